import type { Input } from "../../files/inputs.js";
import { MAXIMUM_FILE_SIZE } from "../../files/read.js";
import { tuneForLongRun } from "../engine.js";
import { ranOutOfStack, type Outcome, type Recipe } from "./outcome.js";
import { createQueue, take } from "./queue.js";
import { Transformer } from "./transformer.js";

/** A thread must warm up by itself, so it pays only if it gets this many bytes. */
const BYTES_PER_THREAD = { parsing: 500_000, scanning: 4_000_000 };
/** Each thread keeps its own grammar tables and imported modules, so more of them must be asked for. */
const DEFAULT_MOST_THREADS = 2;
/** A larger file could use up the heap, which the main thread would not survive. */
const LARGEST_SAFE_SIZE = 8_000_000;
const LARGEST_SHORT_RUN = 400_000;

/** Gives each input's outcome, in the order of the inputs however many threads work on them. */
export async function* transformAll(
  inputs: readonly Input[],
  recipe: Recipe,
  jobs?: number,
): AsyncGenerator<[Input, Outcome]> {
  const queue = createQueue(inputs, recipe);
  const outcomes = new Map<number, Outcome>();
  const shares = sharesOf(inputs, recipe);
  if (sizeOf(inputs) > LARGEST_SHORT_RUN) tuneForLongRun();
  const workers = shares > 1 ? Math.min(shares, jobs ?? (await defaultJobs())) - 1 : 0;
  const crew = workers > 0 ? new (await import("./crew.js")).Crew(queue, workers, outcomes) : undefined;
  const transformer = new Transformer(recipe);
  const apart = async (input: Input) => (await import("./crew.js")).transformApart(input, recipe);

  async function here(input: Input): Promise<Outcome> {
    if (input.size > LARGEST_SAFE_SIZE && input.size <= MAXIMUM_FILE_SIZE) return apart(input);
    const outcome = await transformer.transform(input);
    return ranOutOfStack(outcome) ? apart(input) : outcome;
  }

  async function outcomeAt(wanted: number): Promise<Outcome> {
    for (;;) {
      // Lets deliveries and interrupts in.
      if (inputs.length > 1) await new Promise(setImmediate);
      const outcome = outcomes.get(wanted);
      if (outcome) return outcome;
      const index = take(queue);
      if (index !== undefined) outcomes.set(index, await here(inputs[index]));
      else if (crew?.isWorking) await crew.news();
      else return apart(inputs[wanted]);
    }
  }

  try {
    for (const [index, input] of inputs.entries()) {
      yield [input, await outcomeAt(index)];
      outcomes.delete(index);
    }
  } finally {
    crew?.dismiss();
  }
}

/** How many threads the work could keep busy. */
function sharesOf(inputs: readonly Input[], { format, lowering }: Recipe): number {
  const share = BYTES_PER_THREAD[format || lowering?.fullParse || lowering?.moveLastUse ? "parsing" : "scanning"];
  return Math.min(inputs.length, Math.floor(sizeOf(inputs) / share));
}

async function defaultJobs(): Promise<number> {
  return Math.min((await import("node:os")).availableParallelism(), DEFAULT_MOST_THREADS);
}

function sizeOf(inputs: readonly Input[]): number {
  return inputs.reduce((sum, input) => sum + input.size, 0);
}
