import { OPERATOR_PRECEDENCE, Precedence, precedenceOf } from "../../grammar/index.js";
import type {
  BinaryExpression,
  BinaryOperator,
  Expression,
  Fold,
  Node,
  ParenthesizedExpression,
  Term,
} from "../../grammar/index.js";
import { binary, keyword, make, parenthesized, quoted, string } from "../build.js";
import type { Context } from "../context.js";
import type { Replacement } from "../lowering.js";
import type { Path } from "../path.js";
import { followsOperands, isLogical, operandsOf, type Operand } from "./fold-operands.js";
import { helper, type Site } from "./helpers.js";
import { leavesOf } from "./leaves.js";
import { checkLeaves, refuse } from "./misuse.js";
import { Pattern } from "./pattern.js";
import { merged, mixedInCode, mixIn, textOf } from "./quotation.js";

interface FoldSite extends Site {
  readonly operator: BinaryOperator;
}

export function lowerFold(node: Fold, path: Path<Fold>, context: Context): Replacement {
  const { operator } = node;
  const site = { path, context, operator };
  const { leading, left, right, following } = operandsOf(node, path, context);
  const fold = right ? withOperand(left, right, site) : alone(left, following, isLogical(node), site);
  return binary(operator, [...leading, fold, ...(following ? [following.node] : [])]);
}

/** `xs + ...` → `xs[0] + xs[1]`, or `mixin(__fold!(" + ", "xs", xs.length))` */
function alone(left: Operand, following: Operand | undefined, isLogical: boolean, site: FoldSite): Expression {
  const { operator, path, context } = site;
  if (following && !hasLeaves(left, context) && hasLeaves(following, context)) {
    const message = "a fold with a first operand needs parentheses around it";
    throw context.error(path, "fold-parentheses", message, { suggestion: `(${textAt(path, context)})` });
  }
  if (!isUnary(left.path)) throw unclearPattern(left.path, site);
  const pattern = new Pattern(left.node, left.path, context);
  checkLeaves(pattern.leaves, site);
  const copies = pattern.writtenOut() as Expression[] | undefined;
  if (copies && copies.length > (isLogical ? 1 : 0)) return binary(operator, copies);
  if (isLogical) return after(keyword(String(operator === "&&")), pattern, site);
  if (copies) refuse(site, "empty-fold", "this `...` fold is empty, and needs one more operand");
  return mixIn(textOf([repeated("__fold", pattern, site)]), site);
}

/** `(a + ... + b)`, of which one side is the pattern. Where both may be, the compiler chooses. */
function withOperand(left: Operand, right: Operand, site: FoldSite): Expression {
  const [first, last] = [left, right].map(({ node, path }) => new Pattern(node, path, site.context));
  if (hasSureLeaf(first) && hasSureLeaf(last))
    refuse(site, "two-patterns", "only one side of this `...` fold may have a sequence");
  checkSide(first, last, site);
  checkSide(last, first, site);

  if (mayBePattern(first) && mayBePattern(last)) {
    const sides = [first, last].map((side) => helper("__Pattern", [quoted(side.cut())], site));
    return mixIn(textOf([helper("__foldEither", [string(` ${site.operator} `), ...sides], site)]), site);
  }
  const pattern = mayBePattern(first) ? first : last;
  checkLeaves(pattern.leaves, site);
  return pattern === first ? before(first, right.node, site) : after(left.node, last, site);
}

/** A side with an operator in it, as in `(0 + ... + 2 * xs)`, can only be the further operand. */
function checkSide(side: Pattern, other: Pattern, site: FoldSite): void {
  const isMeantAsPattern = hasSureLeaf(side) || (side.leaves.length > 0 && !mayBePattern(other));
  if (isMeantAsPattern && !isUnary(side.path)) throw unclearPattern(side.path, site);
}

function hasSureLeaf({ leaves }: Pattern): boolean {
  return leaves.some(({ isSure }) => isSure);
}

function mayBePattern({ path, leaves }: Pattern): boolean {
  return isUnary(path) && leaves.length > 0;
}

/** `(a - ... - xs)` → `a - xs[0] - xs[1]`, or `mixin("a", __eachAfter!(" - ", "xs", xs.length))` */
function after(first: Expression, pattern: Pattern, site: FoldSite): Expression {
  const copies = pattern.writtenOut() as Expression[] | undefined;
  if (copies) return binary(site.operator, [first, ...copies]);
  return mixIn(textOf([repeated("__eachAfter", pattern, site)], asOperand(first, site, 0)), site);
}

/** `(xs - ... - a)` → `xs[0] - xs[1] - a`, or `mixin(__eachBefore!(" - ", "xs", xs.length), "a")` */
function before(pattern: Pattern, last: Expression, site: FoldSite): Expression {
  const copies = pattern.writtenOut() as Expression[] | undefined;
  if (copies) return binary(site.operator, [...copies, last]);
  return mixIn(textOf([repeated("__eachBefore", pattern, site), quoted(merged(asOperand(last, site, 1)))]), site);
}

function repeated(name: string, pattern: Pattern, site: FoldSite): Term {
  return helper(name, [string(` ${site.operator} `), quoted(asOperand(pattern.cut(), site, 1))], site);
}

/** The operator is only text, so no printer would add the parentheses that it needs. */
function asOperand(term: Term, { operator }: FoldSite, side: 0 | 1): Term {
  return precedenceOf(term) < OPERATOR_PRECEDENCE[operator] + side ? parenthesized(term) : term;
}

function isUnary(path: Path): boolean {
  return precedenceOf(path.node) >= Precedence.unary;
}

function hasLeaves({ path }: Operand, context: Context): boolean {
  return leavesOf(path, context).length > 0;
}

function textAt(path: Path, context: Context): string {
  return context.file.source.slice(context.locate(path));
}

function unclearPattern(path: Path, { context }: FoldSite): Error {
  const message =
    "a fold repeats only the one operand beside its `...`; put parentheses around the pattern or the fold";
  return context.error(path, "fold-parentheses", message, { suggestion: `(${textAt(path, context)})` });
}

/** A fold is a postfix form, so `a || xs || ... == b` compares only the fold. The tree has `a` in the comparison too. */
export function regroup(node: BinaryExpression, path: Path<BinaryExpression>): Replacement {
  const [first, ...rest] = node.operands;
  if (first.kind !== "BinaryExpression" || !startsWithRun(path.node, precedenceOf(node))) return undefined;
  const fold = first.operands[first.operands.length - 1];
  const tighter = make("BinaryExpression", { operands: [fold, ...rest], operators: node.operators });
  return binary(first.operators[0], [...first.operands.slice(0, -1), tighter]);
}

/** Whether the leftmost operand is `a || xs || ...`, and binds less tightly than the given precedence. */
function startsWithRun(node: Node, precedence: number): boolean {
  if (node.kind === "BinaryExpression") return startsWithRun(node.operands[0], precedence);
  return node.kind === "Fold" && !node.right && precedenceOf(node) < precedence && followsOperands(node);
}

/** A mixin needs none of the parentheses that the fold did. */
export function ungroup({ inner }: ParenthesizedExpression, path: Path<ParenthesizedExpression>): Replacement {
  const isOwn = path.node.inner.kind === "Fold" && !path.parent?.is("InterpolatedString");
  return isOwn && mixedInCode(inner) ? inner : undefined;
}
