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
  readonly leading: readonly Expression[];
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

/** In `a || xs || ...` and in `ys || ... || xs || ...`, the pattern is only the last of the operands on the left. */
export function followsOperands(fold: Fold): boolean {
  const { left, operator } = fold;
  if (left.kind === "Fold") return isLogical(fold) && left.operator === operator && left.right !== undefined;
  return isLogical(fold) && left.kind === "BinaryExpression" && left.operators[0] === operator;
}

export function operandsOf(node: Fold, path: Path<Fold>, context: Context): FoldOperands {
  const leftPath = path.get("left");
  const rightPath = path.get("right");
  const last = node.right && rightPath && { node: node.right, path: rightPath };
  const ending = isEnclosed(path.node, context) ? { right: last } : { following: last };
  if (!followsOperands(path.node)) return { leading: [], left: { node: node.left, path: leftPath }, ...ending };
  const run = node.left.kind === "BinaryExpression" ? node.left.operands : [];
  const [pattern] = leftPath.children().slice(-1);
  // An inner fold is still here while a pattern around it is searched, and after an error.
  const left = { node: run.at(-1) ?? (pattern.node as Expression), path: pattern };
  return { leading: run.slice(0, -1), left, ...ending };
}

/** Whether the fold fills its parentheses, or its place in a list. The source tells, as a lowering may have moved it. */
function isEnclosed(fold: Fold, { file: { tokens } }: Context): boolean {
  const written = originOf(fold);
  if (!written) return true;
  const { first, limit } = tokens.spanOf(written);
  return OPENS[tokens.kinds[first - 1]] === 1 && CLOSES[tokens.kinds[limit]] === 1;
}
