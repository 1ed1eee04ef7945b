import type { Expression, ExpressionStatement, Statement } from "../../grammar/index.js";
import {
  binary,
  cast,
  fundamentalType,
  integer,
  interval,
  quoted,
  statement,
  staticAssert,
  staticForeach,
  string,
} from "../build.js";
import type { Context } from "../context.js";
import type { Replacement } from "../lowering.js";
import { unparenthesized } from "../parentheses.js";
import type { Path } from "../path.js";
import { isLoopable, namesTemplate } from "./access.js";
import { helper } from "./helpers.js";
import type { Leaf } from "./leaves.js";
import { patternOf } from "./lists.js";
import { UNEQUAL_LENGTHS } from "./misuse.js";
import type { Pattern } from "./pattern.js";
import { mixedInCode, mixIn, textOf } from "./quotation.js";

export function lowerStatement(
  node: ExpressionStatement,
  path: Path<ExpressionStatement>,
  context: Context,
): Replacement {
  const { expression } = node;
  const pattern = patternOf(expression, path.get("expression"), context);
  if (pattern) return (pattern.isSure ? loopOver(pattern) : undefined) ?? mixedInStatements(pattern);
  // Over no elements a fold may have no effect, which D refuses in a statement.
  if (unparenthesized(path.node.expression).kind === "Fold")
    return { ...node, expression: cast(fundamentalType("void"), expression) };
  // A mixin that is a whole statement needs its `;` inside the string.
  const first = expression.kind === "CommaExpression" ? expression.expressions[0] : expression;
  return mixedInCode(first) && statement(mixIn(node, { path, context }));
}

function loopOver(pattern: Pattern): Replacement {
  const { leaves, context } = pattern;
  const sequences = [...new Map(leaves.map((leaf) => [context.file.source.slice(leaf.path.node), leaf])).values()];
  context.explain("The statement runs once for each element.");
  if (sequences.length === 1 && leaves.every((leaf) => isLoopable(leaf, context))) return elementLoop(pattern);
  return leaves.some(namesTemplate) ? undefined : indexLoop(pattern, sequences);
}

/** `f(args)...;` → `static foreach (__element1; args) f(__element1);` */
function elementLoop(pattern: Pattern): Statement {
  const element = pattern.context.temporary("element", pattern.path);
  const body = statement(pattern.with(() => element) as Expression);
  return staticForeach(element, pattern.sequenceOf(pattern.leaves[0]) as Expression, body);
}

/**
 * `f(a, b)...;` →
 * `static assert(a.length == b.length, "…"); static foreach (__index1; 0 .. a.length) f(a[__index1], b[__index1]);`
 */
function indexLoop(pattern: Pattern, [first, ...others]: readonly Leaf[]): Statement[] {
  const place = pattern.context.temporary("index", pattern.path);
  const comparisons = others
    .filter(({ length }) => length === undefined || length !== first.length)
    .map((other) => binary("==", [pattern.lengthOf(first), pattern.lengthOf(other)]));
  return [
    ...(comparisons.length > 0 ? [staticAssert(binary("&&", comparisons), UNEQUAL_LENGTHS)] : []),
    staticForeach(place, interval(integer(0), pattern.lengthOf(first)), statement(pattern.at(place) as Expression)),
  ];
}

/** `f(xs)...;` → `mixin(__eachBefore!("; ", "f(xs", mixin(__lengthOf!"xs"), ")"));` */
function mixedInStatements(pattern: Pattern): Statement {
  pattern.context.explain("Only the compiler knows the sequences, so the statements are built as text.");
  return statement(mixIn(textOf([helper("__eachBefore", [string("; "), quoted(pattern.cut())], pattern)]), pattern));
}
