import type { AssignExpression, Expression, ExpressionStatement, Statement } from "../../grammar/index.js";
import { assign, call, lambda, statement } from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { scopedBlock } from "../support/scoped-block.js";
import { isDiscarded, mayBeVoid } from "./positions.js";
import { readPattern, withoutParentheses } from "./unpacking/pattern.js";
import { unpackSource } from "./unpacking/sources.js";

/** `(a, b) = (b, a);` → `{ auto v1 = b; auto v2 = a; a = v1; b = v2; }` */
export function lowerAssignmentStatement(
  { expression }: ExpressionStatement,
  path: Path<ExpressionStatement>,
  context: Context,
): Statement | undefined {
  const written: Path = path.get("expression");
  if (expression.kind !== "AssignExpression" || !written.is("AssignExpression")) return undefined;
  const stores = storesOf(expression, written, context);
  return stores && scopedBlock(stores, path);
}

/** Inside an expression the same block is `() { … }()`. A statement avoids that, since it could not initialize `const` fields. */
export function lowerAssignment(
  node: AssignExpression,
  path: Path<AssignExpression>,
  context: Context,
): Expression | undefined {
  const stores = path.parent?.is("ExpressionStatement") ? undefined : storesOf(node, path, context);
  if (!stores) return undefined;
  if (!isDiscarded(path, context) && !mayLackValue(path)) {
    throw context.error(path, "tuple-assignment", "a tuple assignment has no value; make it a statement of its own");
  }
  return call(lambda(stores));
}

/** A result, a `lazy` argument and the operand of `typeof` or `__traits(compiles)` may be `void`. */
function mayLackValue(path: Path): boolean {
  return mayBeVoid(path) || path.parent?.is("TypeofExpression", "TraitsExpression") === true;
}

function storesOf(node: AssignExpression, path: Path<AssignExpression>, context: Context): Statement[] | undefined {
  const left = withoutParentheses({ node: node.left, path: path.get("left") });
  if (left.node.kind !== "TupleLiteral") return undefined;
  if (node.operator !== "=") {
    throw context.error(path, "tuple-assignment", `only \`=\` assigns to several targets, not \`${node.operator}\``);
  }
  context.explain("The whole right side is evaluated first, and then each target is stored.");
  const right = { node: node.right, path: path.get("right") };
  const steps = unpackSource(readPattern(left), right, { phase: "run", captures: true }, context);
  // The end of the block destroys what is discarded.
  return steps.flatMap((step) => {
    if (step.action === "bind") return statement(assign(step.target, step.value));
    return step.action === "prepare" ? step.statement : [];
  });
}
