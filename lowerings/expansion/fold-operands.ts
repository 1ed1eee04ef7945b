import { kindSet, originOf } from "../../grammar/index.js";
import type { Expression, Fold } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";

/** A term as this lowering has left it, with the path of what it was before. */
export interface Operand {
  readonly node: Expression;
  readonly path: Path;
}

/** What a `Fold` node holds, which reaches further than the fold itself. */
export interface FoldOperands {
  /** The `a` and `b` of `a || b || xs || ...`, which are outside the fold. */
  readonly leading: readonly Operand[];
  readonly left: Operand;
  /** The `b` of `(a + ... + b)`. */
  readonly right?: Operand;
  /** The `b` of `a + ... + b` without parentheses, which is added to the finished fold. */
  readonly following?: Operand;
}

const OPENS = kindSet("(", "[", ",", ":");
const CLOSES = kindSet(")", "]", ",");

export function isLogical({ operator }: Fold): boolean {
  return operator === "&&" || operator === "||";
}

export function operandsOf(node: Fold, path: Path<Fold>, context: Context): FoldOperands {
  const run = runOf(node, path);
  const rightPath = path.get("right");
  const last = node.right && rightPath && { node: node.right, path: rightPath };
  return {
    leading: run.slice(0, -1),
    left: run[run.length - 1],
    ...(isEnclosed(path.node, context) ? { right: last } : { following: last }),
  };
}

function runOf(node: Fold, path: Path<Fold>): Operand[] {
  const { left } = node;
  const leftPath = path.get("left");
  const isRun = leftPath.is("BinaryExpression") && leftPath.node.operators[0] === node.operator && isLogical(node);
  if (!isRun || left.kind !== "BinaryExpression") return [{ node: left, path: leftPath }];
  return leftPath.all("operands").map((operand, place) => ({ node: left.operands[place], path: operand }));
}

/** Whether the fold fills its parentheses, or its place in a list. The source tells, as a lowering may have moved it. */
function isEnclosed(fold: Fold, { file: { tokens } }: Context): boolean {
  const written = originOf(fold);
  if (!written) return true;
  const { first, limit } = tokens.spanOf(written);
  return OPENS[tokens.kinds[first - 1]] === 1 && CLOSES[tokens.kinds[limit]] === 1;
}
