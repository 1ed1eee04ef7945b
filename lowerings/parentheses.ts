import type { Node } from "../grammar/index.js";
import type { Path } from "./path.js";

/** The `a` of `((a))`. */
export function unparenthesized(node: Node): Node {
  return node.kind === "ParenthesizedExpression" ? unparenthesized(node.inner) : node;
}

/** The path of the `a` of `((a))`. */
export function insideParentheses(path: Path): Path {
  return path.is("ParenthesizedExpression") ? insideParentheses(path.get("inner")) : path;
}

/** The path of the `((a))` around an `a`. */
export function outsideParentheses(path: Path): Path {
  return path.parent?.is("ParenthesizedExpression") ? outsideParentheses(path.parent) : path;
}
