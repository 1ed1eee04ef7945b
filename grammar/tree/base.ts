import type { Range } from "../source.js";
import type { Node } from "./nodes.js";

/**
 * The key under which a parsed node points at itself. A copy made with `{ ...node, field }` takes the pointer along,
 * which is all that tells an edited node from an untouched one.
 */
export const ORIGIN = Symbol("origin");

/** Nodes never change, so trees may share them. A node that no source holds has -1 for `start` and `end`. */
export interface NodeOfKind<Kind extends string> extends Range {
  readonly kind: Kind;
  readonly [ORIGIN]?: Node;
}

/** The parsed node that this one is, or is an edited copy of. */
export function originOf<N extends Node>(node: N): N | undefined {
  return node[ORIGIN] as N | undefined;
}

/** Whether the node and all below it are just as they were parsed. */
export function isUntouched(node: Node): boolean {
  return node[ORIGIN] === node;
}
