/** The general form is text, mixed in. A quotation takes in those inside it, so that no string is escaped twice. */

import { forEachNode, isUntouched, mapChildren } from "../../grammar/index.js";
import type { MixinExpression, Node, NodeKind, Term, Unquote } from "../../grammar/index.js";
import { make, mixin, parenthesized, quoted } from "../build.js";
import { helper, type Site } from "./helpers.js";

/** Marks the nodes made here. Unlike a node's identity, a key survives the copies that a walk makes. */
const OURS = Symbol("expansion");

/** What is inside these may need their names, or may be meant to fail, so it can't be measured outside them. */
const BARRIERS = new Set<NodeKind>([
  "FunctionLiteral",
  "NewAnonymousClass",
  "IsExpression",
  "TraitsExpression",
  "InterpolatedString",
  "QuotedCode",
]);

function marked<N extends Node>(node: N): N {
  return { ...node, [OURS]: true };
}

/** Computed text, after the quoted `code` if there is any. It must end up inside a quotation. */
export function textOf(values: readonly Term[], code?: Node): Unquote {
  return marked(make("Unquote", { code, values }));
}

export function isText(node: Node): boolean {
  return node.kind === "Unquote" && OURS in node;
}

/** `f(‹text›)` → `mixin(__thisLine!(), "f(", text, ")")` */
export function mixIn(code: Node, site: Site): MixinExpression {
  return marked(mixin([helper("__thisLine", [], site), quoted(merged(code))]));
}

/** What `mixIn` was given, if the node is its result. */
export function mixedInCode(node: Node): Node | undefined {
  const quotation = node.kind === "MixinExpression" && OURS in node ? node.arguments[1] : undefined;
  return quotation?.kind === "QuotedCode" ? quotation.code : undefined;
}

/** A part of a quotation, made fit to stand outside it. */
export function standalone(node: Term, site: Site): Term {
  let hasText = false;
  forEachNode(node, (part) => {
    hasText ||= isText(part);
    return part.kind !== "QuotedCode";
  });
  return hasText ? mixIn(node, site) : node;
}

/** Is given each node with its parts done, and the number of quotations that it is in within the whole. */
export type Cutter = (before: Node, after: Node, passes: number) => Node;

/** Code that is about to be quoted, with the text of its mixins in their place. */
export function merged(code: Node, cut?: Cutter): Node {
  const visit = (node: Node, parent: Node | undefined, passes: number, mayMerge: boolean): Node => {
    if (!cut && (isUntouched(node) || !mayMerge)) return node;
    const inside = mayMerge ? mixedInCode(node) : undefined;
    if (inside) {
      const text = cut ? visit(inside, node, passes, true) : inside;
      // The text of a fold has operators that the tree does not show.
      const needsParentheses = text.kind === "Unquote" && parent?.kind !== "ParenthesizedExpression";
      return needsParentheses ? parenthesized(text) : text;
    }
    const after = mapChildren(node, (child, key) =>
      node.kind === "Unquote" && key === "values"
        ? child
        : visit(child, node, passes + Number(node.kind === "QuotedCode"), mayMerge && !BARRIERS.has(node.kind)),
    );
    return cut ? cut(node, after, passes) : after;
  };
  return visit(code, undefined, 0, true);
}
