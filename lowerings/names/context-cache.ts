import { getOrCreate } from "../support/cache.js";
import type { Context } from "./model/definitions.js";

/** Answers kept for each view of a module and each template instance, for as long as that lives. */
export class ContextCache<Key, Value> {
  readonly #stores = new WeakMap<object, Map<Key, Value>>();

  keep(context: Context, key: Key, compute: () => Value): Value {
    return getOrCreate(this.#storeOf(context), key, compute);
  }

  /** For an answer that may rest on itself, or be out of reach. While it is computed, it is `meanwhile`. */
  resolve(context: Context, key: Key, compute: () => Value, unknown: Value, meanwhile = unknown): Value {
    const { effort } = context.module.program;
    const store = this.#storeOf(context);
    const computeAndKeep = () => {
      store.set(key, meanwhile);
      let value: Value;
      try {
        value = compute();
      } finally {
        store.delete(key);
      }
      if (effort.isFresh) store.set(key, value);
      return value;
    };
    return store.get(key) ?? effort.attempt(computeAndKeep, unknown);
  }

  has(context: Context, key: Key): boolean {
    return this.#storeOf(context).has(key);
  }

  #storeOf({ module, bindings }: Context): Map<Key, Value> {
    return getOrCreate(this.#stores, bindings ?? module, () => new Map<Key, Value>());
  }
}
