/**
 * Nearley's answer depends on nothing but the symbols of an item, and real code repeats few shapes: `a = b + 1;` reads
 * like `x = y - "s";`. So the answers for short items are kept, up to a bound.
 */

import { TABLES } from "../generated/tables.js";
import type { Steps } from "./replay.js";
import type { StartSymbol } from "./rule-tables.js";
import type { View } from "./view.js";

const LONGEST_SHAPE = 100;
const MOST_SHAPES = 40_000;

/** Replaces each symbol by the one that stands for all that the grammar can't tell from it. */
export function generalize({ input, firstTokens }: View): void {
  const { alike } = TABLES;
  for (let place = firstTokens.length - 2; place >= 0; place--) input[place] = alike.charCodeAt(input[place]);
}

interface Shape {
  readonly start: StartSymbol;
  readonly symbols: readonly number[];
  readonly steps: Steps;
}

export class Shapes {
  /** Of two shapes with one hash, the later is kept. */
  readonly #byHash = new Map<number, Shape>();

  get(start: StartSymbol, view: View): Steps | undefined {
    const shape = this.#byHash.get(hashOf(start, view));
    if (shape?.start !== start || shape.symbols.length !== view.firstTokens.length - 1) return undefined;
    for (let place = 0; place < shape.symbols.length; place++) {
      if (shape.symbols[place] !== view.input[place]) return undefined;
    }
    return shape.steps;
  }

  set(start: StartSymbol, view: View, steps: Steps): void {
    const length = view.firstTokens.length - 1;
    if (length > LONGEST_SHAPE) return;
    if (this.#byHash.size >= MOST_SHAPES) this.#byHash.clear();
    const symbols = new Array<number>(length);
    for (let place = 0; place < length; place++) symbols[place] = view.input[place];
    this.#byHash.set(hashOf(start, view), { start, symbols, steps });
  }
}

/** Small enough for V8 to hold without a box. */
function hashOf(start: StartSymbol, { input, firstTokens }: View): number {
  let hash = start.length;
  for (let place = firstTokens.length - 2; place >= 0; place--) hash = Math.imul(hash ^ input[place], 0x01000193);
  return hash >> 2;
}
