import type { Range } from "../source.js";
import type { FieldsOf, Node, NodeKind, NodeOf } from "./nodes.js";

/**
 * The key under which a parsed node points at itself. A copy made with `{ ...node, field }` takes the pointer along,
 * which is all that tells an edited node from an untouched one.
 */
export const ORIGIN = Symbol("origin");

/** The key under which a node that was put in another's place holds that one's range. */
export const REPLACES = Symbol("replaces");

/** Nodes never change, so trees may share them. A node that no source holds has -1 for `start` and `end`. */
export interface NodeOfKind<Kind extends string> extends Range {
  readonly kind: Kind;
  readonly [ORIGIN]?: Node;
  readonly [REPLACES]?: Range;
}

/** V8 fills an instance three times as fast as it spreads into a literal, and gives all nodes of a kind one shape. */
class NodeRecord {
  declare kind: string;
  declare start: number;
  declare end: number;
  declare [ORIGIN]: unknown;

  constructor(kind: string, start: number, end: number, isParsed: boolean) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this[ORIGIN] = isParsed ? this : undefined;
  }
}

/** A node for a range of the source, or with the range -1 a generated one. */
export function nodeAt<Kind extends NodeKind>(
  kind: Kind,
  start: number,
  end: number,
  fields: FieldsOf<Kind>,
): NodeOf<Kind> {
  return Object.assign(new NodeRecord(kind, start, end, start >= 0), fields) as unknown as NodeOf<Kind>;
}

/** `{ ...node, ...fields }`, for code that copies nodes of any kind. V8 spreads those slowly. */
export function copyOf<N extends Node>(node: N, fields?: object): N {
  return Object.assign(new NodeRecord(node.kind, -1, -1, false), node, fields);
}

/** The parsed node that this one is, or is an edited copy of. */
export function originOf<N extends Node>(node: N): N | undefined {
  return node[ORIGIN] as N | undefined;
}

/** Whether the node and all below it are just as they were parsed. */
export function isUntouched(node: Node): boolean {
  return node[ORIGIN] === node;
}

/** The range of the source that the node holds or stands in for. A generated node inside another has none. */
export function anchorOf(node: Node): Range | undefined {
  return node[REPLACES] ?? node[ORIGIN];
}

/** A copy that stands in for a range of the source, or for none but its own. */
export function replacing<N extends Node>(node: N, range: Range | undefined): N {
  const copy = copyOf(node);
  (copy as { [REPLACES]?: Range })[REPLACES] = range;
  return copy;
}
