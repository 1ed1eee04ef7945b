/** A literal that meets a pattern needs no tuple: in `auto (a, b) = (1, 2);` each element goes straight to its part. */

import type { Context } from "../../context.js";
import { getOrCreate } from "../../support/cache.js";
import { insideParentheses } from "../../parentheses.js";
import type { Path } from "../../path.js";
import { readPattern, type Part } from "./pattern.js";
import { meaningAt } from "./shapes.js";

/** Whether a term is the left side of an `=`, or an element of a literal that is. */
export function isTarget({ parent, key }: Path): boolean {
  if (parent?.is("ParenthesizedExpression", "TupleLiteral")) return isTarget(parent);
  return key === "left" && parent?.is("AssignExpression") === true;
}

export function isTakenApart(value: Path, context: Context): boolean {
  return pairingOf(value, context) !== undefined;
}

/** The pattern, or the part of one, that takes a value. */
export function counterpartOf(value: Path, context: Context): Path | undefined {
  const { parent, key, index = 0 } = value;
  if (parent?.is("ParenthesizedExpression")) return counterpartOf(parent, context);
  if (parent?.is("UnpackDeclarator")) return parent.get("pattern");
  if (parent?.is("AssignExpression") && key === "right") {
    const left = insideParentheses(parent.get("left"));
    return left.is("TupleLiteral") ? left : undefined;
  }
  const part = parent?.is("TupleLiteral") ? pairingOf(parent, context)?.[index] : undefined;
  return part?.isRest ? undefined : (part?.pattern?.path ?? part?.path);
}

const pairings = new WeakMap<Path, { parts?: readonly Part[] }>();

/** For each element of a literal the part that takes it, if the source shows that. */
function pairingOf(literal: Path, context: Context): readonly Part[] | undefined {
  if (!literal.is("TupleLiteral")) return undefined;
  return getOrCreate(pairings, literal, () => ({ parts: pair(literal, context) })).parts;
}

function pair(literal: Path, context: Context): Part[] | undefined {
  const path = counterpartOf(literal, context);
  if (!path?.is("TuplePattern", "TupleLiteral")) return undefined;
  const { parts } = readPattern({ node: path.node, path });
  const elements = literal.children();
  const rest = parts.findIndex(({ isRest }) => isRest);
  const surplus = elements.length - parts.length;
  if (rest < 0 ? surplus !== 0 : surplus < -1) return undefined;

  const takers = elements.map((_, index) => parts[rest < 0 || index < rest ? index : Math.max(rest, index - surplus)]);
  // Should an unknown name be a sequence after all, a part that has a type refuses it.
  const isSingle = (element: Path, { type, target }: Part) => {
    const meaning = meaningAt(element, context);
    if (meaning.kind !== "unknown") return meaning.kind !== "sequence";
    return rest < 0 && (type ?? (path.is("TupleLiteral") ? target : undefined)) !== undefined;
  };
  return elements.every((element, index) => isSingle(element, takers[index])) ? takers : undefined;
}
