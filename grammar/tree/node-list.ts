import type { TokenRun } from "../lexer/tokens.js";
import type { Range } from "../source.js";

/** One item of a list. Reading `node` parses it, once, and may throw a `SourceError`. */
export interface Slot<N> {
  readonly node: N;
  /** Where the item stands, while it is as the source has it. It tells what is in the item without a parse. */
  readonly span?: TokenRun & Range;
}

/** What stands between a pair of braces, or in a module or a `case`. Each item is parsed when it is first read. */
export class NodeList<N> implements Iterable<N> {
  /** The name index's memory of what the items declare. A `WeakMap` of so many keys would slow down the collector. */
  table: object | undefined = undefined;
  #slots: readonly Slot<N>[] | (() => readonly Slot<N>[]);
  #nodes: readonly N[] | undefined;

  constructor(slots: readonly Slot<N>[] | (() => readonly Slot<N>[])) {
    this.#slots = slots;
  }

  static of<N>(nodes: readonly N[]): NodeList<N> {
    return new NodeList(nodes.map((node) => ({ node })));
  }

  get slots(): readonly Slot<N>[] {
    if (typeof this.#slots === "function") this.#slots = this.#slots();
    return this.#slots;
  }

  /** Every item, parsed. Lists nested in them stay unparsed. */
  get nodes(): readonly N[] {
    return (this.#nodes ??= this.slots.map((slot) => slot.node));
  }

  get length(): number {
    return this.slots.length;
  }

  /** This list with more items around it, parsing nothing. */
  between(before: readonly N[], after: readonly N[] = []): NodeList<N> {
    return new NodeList([...NodeList.of(before).slots, ...this.slots, ...NodeList.of(after).slots]);
  }

  [Symbol.iterator](): Iterator<N> {
    return this.nodes[Symbol.iterator]();
  }

  toJSON(): readonly N[] {
    return this.nodes;
  }
}
