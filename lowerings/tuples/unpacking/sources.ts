/** Evaluates the right side of a declaration or an assignment, each operand once. */

import type { Expression, Type } from "../../../grammar/index.js";
import { fundamentalType, typeOf, variable } from "../../build.js";
import type { Context } from "../../context.js";
import { isSameType, typeIn, type TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import { portableCopy } from "../expected/expected.js";
import { tupleValue } from "../library.js";
import { elementsOf, withoutParentheses, type Lowered, type Part, type Pattern } from "./pattern.js";
import { isPlainData, isVariable, meaningAt, meaningOfSource, storedType } from "./shapes.js";
import { discard, findRest, prepare, take, takesPlainData, unpack, type Step, type Whole } from "./steps.js";
import { declareTemporary, type Phase } from "./temporaries.js";

export interface Timing {
  readonly phase: Phase;
  /** Whether binding a part may change what the right side means, so that all of it must be read first. */
  readonly captures: boolean;
}

export function unpackSource(pattern: Pattern, source: Lowered, timing: Timing, context: Context): Step[] {
  const steps = stepsFor(pattern, source, timing, context);
  if (!timing.captures) return steps;
  return [...steps.filter(({ action }) => action === "prepare"), ...steps.filter(({ action }) => action !== "prepare")];
}

function stepsFor(pattern: Pattern, written: Lowered, timing: Timing, context: Context): Step[] {
  const source = withoutParentheses(written);
  // The visitor has replaced every literal that can't be taken apart.
  if (source.node.kind === "TupleLiteral") return unpackLiteral(pattern, elementsOf(source), timing, context);
  const { steps, whole } = hold(source, timing, context);
  return [...steps, ...unpack(pattern, whole, context)];
}

/** Makes a value fit to be indexed several times. */
function hold({ node, path }: Lowered, { phase, captures }: Timing, context: Context): { steps: Step[]; whole: Whole } {
  const value = node as Expression;
  const meaning = meaningOfSource(path, context);
  const isSequence = meaning.kind === "sequence";
  const shape = isSequence ? { elements: meaning.elements?.map(typeIn) } : { type: typeIn(meaning) };
  if (!captures && isVariable(path, context)) return { steps: [], whole: { ...shape, value } };

  // The elements of `f().expand` can be moved if the temporary holds `f()` itself.
  if (phase === "run" && isSequence && "object" in value && isViewOfRvalue(path, context)) {
    const owner = context.temporary("tuple", path);
    const steps = [prepare(variable(owner, value.object as Expression))];
    return { steps, whole: { ...shape, value: { ...value, object: owner }, owner } };
  }
  // Front end 2.100 never destroys a variable that is a sequence.
  const single = isSequence ? tupleValue([value], path, context) : value;
  // An `enum` can't hold a reference to an object, and computing a constant once for each name has no effects.
  if (phase === "static" && !captures && !holdsNoObject(typeIn(meaning))) {
    return { steps: [], whole: { ...shape, value: single } };
  }
  const name = context.temporary("tuple", path);
  const steps = [prepare(declareTemporary({ name, value: single }, phase, path))];
  return { steps, whole: { ...shape, value: name, owner: phase === "run" ? name : undefined } };
}

function holdsNoObject(type: TypeInfo): boolean {
  if (type.kind === "tuple") return type.elements?.every(holdsNoObject) ?? false;
  return type.kind === "array" || type.kind === "staticArray"
    ? holdsNoObject(type.element)
    : type.kind === "fundamental";
}

function isViewOfRvalue(view: Path, context: Context): boolean {
  const object = view.is("MemberExpression", "IndexExpression") ? view.get("object") : undefined;
  return object !== undefined && (object.is("CallExpression") || meaningAt(object, context).kind === "function");
}

function unpackLiteral(pattern: Pattern, elements: readonly Lowered[], timing: Timing, context: Context): Step[] {
  const rest = findRest(pattern, context) ?? Infinity;
  const surplus = elements.length - pattern.parts.length;
  return pattern.parts.flatMap((part, place): Step[] => {
    const first = place > rest ? place + surplus : place;
    const taken = elements.slice(first, first + 1 + (part.isRest ? surplus : 0));
    const { target, path } = part;
    if (part.pattern) return stepsFor(part.pattern, taken[0], timing, context);
    if (!target) return taken.flatMap((element) => evaluateForEffects(element, timing, context));
    const values = taken.map(({ node }) => node as Expression);
    const value = part.isRest ? tupleValue(values, path, context) : values[0];
    if (!timing.captures || taken.every((element) => isConstant(element.path, part))) {
      return [{ action: "bind", part, target, value }];
    }
    const isPlain = ({ path }: Lowered) => isPlainData(typeIn(meaningAt(path, context)), context);
    const moves = timing.phase === "run" && !takesPlainData(part, context) && !taken.every(isPlain);
    const name = context.temporary("value", path);
    const type = part.isRest ? undefined : heldType(part, taken[0].path, context);
    return [
      prepare(declareTemporary({ name, value, type }, timing.phase, path)),
      { action: "bind", part, target, value: moves ? take(name, undefined, part, context) : name },
    ];
  });
}

function evaluateForEffects({ node, path }: Lowered, { phase }: Timing, context: Context): Step[] {
  if (phase === "manifest" || phase === "static" || path.is("Literal") || isVariable(path, context)) return [];
  const value = node as Expression;
  if (phase === "run") return [prepare(discard(value))];
  // A template holds no statements.
  return [prepare(declareTemporary({ name: context.temporary("value", path), value }, phase, path))];
}

/** `n & 0xFF` converts to `ubyte` and `[n]` to `long[]`, but a variable of their own type would not. */
function heldType({ path, type }: Part, value: Path, context: Context): Type | undefined {
  if (path.is("Binding")) return type;
  const stored = storedType(path, context);
  // A number's type is as short as `auto`, and writing it spares reading imports for the value's.
  if (stored.kind === "fundamental") return fundamentalType(stored.name);
  if (isSameType(stored, typeIn(meaningAt(value, context)))) return undefined;
  const isSlice = path.is("IndexExpression") && path.node.arguments.every(({ kind }) => kind === "Interval");
  const target =
    "element" in stored && value.is("ArrayLiteral") && !isSlice && portableCopy(path, "here", path, context);
  return target ? typeOf(target) : undefined;
}

/** Such a value is the same at any time, and converts only as it is written: `null`, `[]`, `200`, `x => x`. */
function isConstant(value: Path, part: Part): boolean {
  if (value.is("KeywordExpression")) return !["this", "super"].includes(value.node.keyword);
  // A function literal could name what a declaration's pattern declares.
  if (value.is("FunctionLiteral")) return !part.path.is("Binding");
  const isSigned = value.is("UnaryExpression") && ["-", "+", "~", "!"].includes(value.node.operator);
  const isCompound = isSigned || value.is("ArrayLiteral", "KeyValue", "TupleLiteral", "ParenthesizedExpression");
  return value.is("Literal") || (isCompound && value.children().every((child) => isConstant(child, part)));
}
