/** No D value carries a list of lvalues, so the expression that holds such a list is mixed in together with it. */

import { childrenAt, nodesOf } from "../../grammar/index.js";
import type {
  AssignExpression,
  MemberExpression,
  Node,
  PostfixExpression,
  UnaryExpression,
} from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Replacement } from "../lowering.js";
import type { Path } from "../path.js";
import { isText, mixedInCode, mixIn } from "./quotation.js";

/** `g(0, f(args)...)` → `mixin("g(0, ", __list!("f(args", args.length, ")"), ")")` */
export function lowerHost(node: Node, path: Path, context: Context): Replacement {
  const list = nodesOf(childrenAt(node, node.kind === "ArrayLiteral" ? "elements" : "arguments"));
  const holdsText = list.some((item) => isText(item.kind === "NamedArgument" ? item.value : item));
  return holdsText ? mixInHost(node, path, context) : undefined;
}

/** `a[(i + 1)...] = v` is mixed in whole, since it is one call of `opIndexAssign`. So is `-a[(i + 1)...]`. */
export function lowerIndexOperator(
  node: AssignExpression | UnaryExpression | PostfixExpression,
  path: Path,
  context: Context,
): Replacement {
  let target: Node = node.kind === "AssignExpression" ? node.left : node.operand;
  while (target.kind === "ParenthesizedExpression" || target.kind === "IndexExpression")
    target = target.kind === "IndexExpression" ? target.object : target.inner;
  return mixedInCode(target)?.kind === "IndexExpression" ? mixInHost(node, path, context) : undefined;
}

/** `outer.new Inner(f(args)...)` is mixed in whole, since no mixin can follow a dot. */
export function lowerInnerNew(node: MemberExpression, path: Path, context: Context): Replacement {
  return mixedInCode(node.member) && mixInHost(node, path, context);
}

function mixInHost(node: Node, path: Path, context: Context): Node {
  context.explain("The list is built as text, so the expression around it is mixed in.");
  return mixIn(node, { path, context });
}
