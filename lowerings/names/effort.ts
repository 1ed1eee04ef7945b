import { SourceError, type Source } from "../../grammar/index.js";

/** How deep one question may lead into others, and how many it may lead to. Recursive templates have no other end. */
const MAXIMUM_DEPTH = 200;
const MAXIMUM_STEPS = 50_000;

/** Bounds the work on each question about one file. What lies beyond the bounds is unknown. */
export class Effort {
  #depth = 0;
  #steps = 0;

  constructor(readonly source: Source) {}

  /** Whether an answer found now is as good as one found with all the effort still to spend. */
  get isFresh(): boolean {
    return this.#depth < MAXIMUM_DEPTH / 2 && this.#steps <= MAXIMUM_STEPS;
  }

  /** Runs a step that may lead back to itself, or into an imported declaration that is not valid D. */
  attempt<Result>(step: () => Result, unknown: Result): Result {
    if (this.#depth === 0) this.#steps = 0;
    if (this.#depth >= MAXIMUM_DEPTH || ++this.#steps > MAXIMUM_STEPS) return unknown;
    this.#depth++;
    try {
      return step();
    } catch (error) {
      if (error instanceof SourceError && error.diagnostic.source !== this.source) return unknown;
      throw error;
    } finally {
      this.#depth--;
    }
  }
}
