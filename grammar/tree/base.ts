import type { Range } from "../source.js";
import type { Node } from "./nodes.js";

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
