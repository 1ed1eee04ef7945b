import type { Input } from "../../files/inputs.js";
import type { Recipe } from "./outcome.js";

/** The files of a run, which any number of threads take in turn. A thread that is busy never keeps another waiting. */
export interface Queue {
  readonly recipe: Recipe;
  readonly inputs: readonly Input[];
  /** How many are taken, in memory that the threads share. */
  readonly taken: Int32Array;
}

export function createQueue(inputs: readonly Input[], recipe: Recipe): Queue {
  return { recipe, inputs, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** The index of an input that no other thread gets, while any is left. */
export function take({ inputs, taken }: Queue): number | undefined {
  const index = Atomics.add(taken, 0, 1);
  return index < inputs.length ? index : undefined;
}
