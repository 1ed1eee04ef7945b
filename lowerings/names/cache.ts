import type { Context } from "./model/definitions.js";

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrCreate<Key, Value>(store: Store<Key, Value>, key: Key, create: () => Value): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = create()));
  return value;
}

/** Answers kept for each view of a module and each template instance, for as long as that lives. */
export class ContextCache<Key, Value> {
  readonly #stores = new WeakMap<object, Map<Key, Value>>();

  keep(context: Context, key: Key, compute: () => Value): Value {
    return getOrCreate(this.#storeOf(context), key, compute);
  }

  /** For an answer that may rest on itself. While it is computed, and if it can't be, it is `unknown`. */
  resolve(context: Context, key: Key, unknown: Value, compute: () => Value): Value {
    const store = this.#storeOf(context);
    return (
      store.get(key) ??
      context.module.program.nested(() => {
        let value: Value | undefined;
        store.set(key, unknown);
        try {
          return (value = compute());
        } finally {
          if (value === undefined) store.delete(key);
          else store.set(key, value);
        }
      }, unknown)
    );
  }

  #storeOf({ module, bindings }: Context): Map<Key, Value> {
    return getOrCreate(this.#stores, bindings ?? module, () => new Map<Key, Value>());
  }
}
