import type { Term } from "../../../grammar/index.js";
import { ascent, wholeChoice } from "../../ascent.js";
import { spellingOf } from "../../names/index.js";
import { insideParentheses } from "../../parentheses.js";
import type { Path } from "../../path.js";
import type { Mention } from "./variables.js";

/** What a mention names: a variable, or some elements of a sequence. */
export interface Unit {
  readonly path: Path<Term>;
  /** There is no answer if it may be a sequence. */
  readonly isSequence: boolean | undefined;
  /** Whether an expansion or a fold evaluates this very value once for each of its elements. */
  readonly isRepeated: boolean;
}

/** Where a value goes, as a whole. */
export interface Position {
  /** The outermost expression that yields it. */
  readonly whole: Path;
  /** Whether it is one branch of a `?:`, and so takes a type in common with the other. */
  readonly isBranch: boolean;
}

export function unitOf({ path, variable }: Mention): Unit {
  const { isSequence } = variable;
  const expansions = expansionsAround(path);
  const { parent, key } = path;
  // In a pattern the name means one element, but `args...` is just `args`.
  if (isSequence && parent?.is("Expansion")) return { path: parent, isSequence, isRepeated: expansions > 1 };
  if (isSequence && expansions > 0) return { path, isSequence: false, isRepeated: expansions > 1 };
  if (!isSequence || key !== "object" || !parent?.is("IndexExpression"))
    return { path, isSequence, isRepeated: expansions > 0 };
  const isSlice = parent.node.arguments.every(({ kind }) => kind === "Interval");
  return { path: parent, isSequence: isSlice, isRepeated: false };
}

export function expansionsAround(use: Path): number {
  return constructsAround(use).filter((holder) => !holder.is("UnpackDeclarator")).length;
}

const CONSTRUCTS = ["Expansion", "Fold", "UnpackDeclarator"] as const;
const belowConstruct = ascent((path, parent) => !isFullExpression(path) && !parent.isOneOf(CONSTRUCTS));

/** The expansions, folds and unpackings around a use within its full expression, innermost first. */
export function constructsAround(use: Path): Path[] {
  const top = belowConstruct(use);
  return top.parent && !isFullExpression(top) ? [top.parent, ...constructsAround(top.parent)] : [];
}

export const fullExpressionOf = ascent((path) => !isFullExpression(path));

function isFullExpression({ parent }: Path): boolean {
  return !parent || /Statement$|Body$|Declaration$/.test(parent.node.kind);
}

export function positionOf(value: Path): Position {
  const choice = wholeChoice(value);
  const outer = choice.parent?.is("ParenthesizedExpression", "Expansion") ? positionOf(choice.parent) : undefined;
  return { whole: outer?.whole ?? choice, isBranch: choice !== value || outer?.isBranch === true };
}

/** The name of the function that a value is passed to, if the syntax shows one. */
export function calleeNameOf(value: Path): string | undefined {
  const { whole } = positionOf(value);
  const { parent, key } = whole.parent?.is("NamedArgument") ? whole.parent : whole;
  let callee: Path | undefined;
  if (parent?.is("MemberExpression")) callee = parent;
  else if (parent?.is("AssignExpression") && key === "right") callee = parent.get("left");
  else if (parent?.is("CallExpression") && key === "arguments") callee = insideParentheses(parent.get("callee"));
  else if (parent?.is("NewExpression")) callee = parent.get("type");
  else if (parent?.parent?.is("VariableDeclaration")) callee = parent.parent.get("type");
  while (callee?.is("QualifiedType")) callee = callee.get("type");
  return callee?.is("KeywordExpression") ? callee.node.keyword : callee && spellingOf(callee);
}
