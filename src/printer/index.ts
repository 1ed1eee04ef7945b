import type { Node } from "../../grammar/index.js";
import type { Doc } from "./doc.js";
import { GeneratedPrinter, type FollowsHeading, type Keep } from "./generated-printer.js";
import { printNode } from "./node.js";
import type { Style } from "./style.js";

export { type Doc, renderDoc } from "./doc.js";
export { type BraceStyle, completeStyle, DEFAULT_STYLE, type Style } from "./style.js";

/** Prints a tree that lowerings built. `keep` is asked about each node below the root before it is looked into. */
export function printGenerated(node: Node, style: Style, keep: Keep, followsHeading?: FollowsHeading): Doc {
  return printNode(new GeneratedPrinter(style, keep, followsHeading), node);
}
