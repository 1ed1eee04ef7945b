import { getOrCreate } from "../support/cache.js";
import type { Context } from "./model/definitions.js";

let cacheCount = 0;

/** Answers kept for each view of a module and each template instance, for as long as that lives. */
export class ContextCache<Key, Value> {
  readonly #place = cacheCount++;

  keep(context: Context, key: Key, compute: () => Value): Value {
    return getOrCreate(this.#storeOf(context), key, compute);
  }

  /** For an answer that may rest on itself, or be out of reach. While it is computed, it is `meanwhile`. */
  resolve(context: Context, key: Key, compute: () => Value, unknown: Value, meanwhile = unknown): Value {
    const store = this.#storeOf(context);
    return (
      store.get(key) ??
      context.module.attempt(() => {
        let isKept = false;
        try {
          store.set(key, meanwhile);
          const value = compute();
          isKept = context.module.program.effort.isFresh;
          if (isKept) store.set(key, value);
          return value;
        } finally {
          if (!isKept) store.delete(key);
        }
      }, unknown)
    );
  }

  get(context: Context, key: Key): Value | undefined {
    return this.#storeOf(context).get(key);
  }

  #storeOf({ module, bindings }: Context): Map<Key, Value> {
    return ((bindings ?? module).answers[this.#place] ??= new Map()) as Map<Key, Value>;
  }
}
