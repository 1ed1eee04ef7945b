/** What the place of a term says about it. */

import type { NodeOf } from "../../grammar/index.js";
import { wholeChoice } from "../ascent.js";
import type { Context } from "../context.js";
import type { TypeInfo } from "../names/index.js";
import { insideParentheses } from "../parentheses.js";
import type { Path } from "../path.js";

export function isInFunctionBody(path: Path): boolean {
  return path.closest("BlockStatement", "DeclarationBlock")?.node.kind === "BlockStatement";
}

/** The function that a term is the result of, after `return` or `=>`. */
export function functionReturning(term: Path): Path<NodeOf<"FunctionDeclaration" | "FunctionLiteral">> | undefined {
  const isResult = term.parent?.is("ReturnStatement", "ArrowBody", "ShortenedBody");
  return isResult ? term.closest("FunctionDeclaration", "FunctionLiteral") : undefined;
}

/** Whether an expression is evaluated for its effects alone. */
export function isDiscarded(term: Path, context: Context): boolean {
  const { parent, key, index } = term;
  if (!parent) return false;
  const { node } = parent;
  switch (node.kind) {
    case "ExpressionStatement":
      return true;
    case "ForStatement":
      return key === "step";
    case "CastExpression":
      return node.type?.kind === "FundamentalType" && node.type.name === "void";
    case "CommaExpression":
      return index !== node.expressions.length - 1 || isDiscarded(parent, context);
    case "TupleLiteral":
      return isCommaExpression(parent as Path<typeof node>, context);
    case "ParenthesizedExpression":
    case "Expansion":
      return isDiscarded(parent, context);
    case "ConditionalExpression":
      return key !== "condition" && isDiscarded(wholeChoice(term), context);
    case "BinaryExpression":
      return index === node.operators.length && isLogical(node.operators[0]) && isDiscarded(parent, context);
    default: {
      const returnType = functionReturning(term)?.node.returnType;
      return returnType?.kind === "FundamentalType" && returnType.name === "void";
    }
  }
}

/** Whether `(a, b)` is plain D, which takes a comma expression whose value is discarded or is `void`. */
export function isCommaExpression(list: Path<NodeOf<"TupleLiteral">>, context: Context): boolean {
  const { elements, end } = list.node;
  if (elements.length < 2 || !(isDiscarded(list, context) || endsInVoid(list, context))) return false;
  const { tokens } = context.file;
  const hasTrailingComma = tokens.is(tokens.indexAt(end) - 2, ",");
  return !hasTrailingComma && !elements.some(({ kind }) => kind === "Expansion" || kind === "RestMarker");
}

function endsInVoid(list: Path<NodeOf<"TupleLiteral">>, context: Context): boolean {
  const last = insideParentheses(list.at("elements", list.node.elements.length - 1));
  if (last.is("AssertExpression")) return true;
  return last.is("CallExpression", "CastExpression") && mayBeVoid(list) && isVoid(context.index.typeOf(last));
}

/** Whether a `void` expression could stand here: as a result, or as a `lazy` argument. */
export function mayBeVoid(term: Path): boolean {
  const { parent } = term;
  if (parent?.is("ParenthesizedExpression", "ConditionalExpression")) return mayBeVoid(wholeChoice(parent));
  if (parent?.is("BinaryExpression")) return isLogical(parent.node.operators[0]) && mayBeVoid(parent);
  return parent?.is("ReturnStatement", "ArrowBody", "ShortenedBody", "CallExpression") ?? false;
}

function isVoid(type: TypeInfo): boolean {
  return type.kind === "fundamental" && type.name === "void";
}

function isLogical(operator: string): boolean {
  return operator === "&&" || operator === "||";
}
