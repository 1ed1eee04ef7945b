/** Evaluates the right side of a declaration or an assignment, each operand once. */

import type { Attribute, Expression, Type } from "../../../grammar/index.js";
import { fundamentalType, variable } from "../../build.js";
import type { Context } from "../../context.js";
import { isSameType, type TypeInfo } from "../../names/index.js";
import { typeIn } from "../../names/meaning/types.js";
import type { Path } from "../../path.js";
import { tupleValue } from "../library.js";
import { elementsOf, withoutParentheses, type Lowered, type Part, type Pattern } from "./pattern.js";
import { isPlainData, isVariable, meaningAt, meaningOfSource, storedType } from "./shapes.js";
import { discard, findRest, prepare, take, takesPlainData, unpack, type Step, type Whole } from "./steps.js";

export type Timing =
  /** Each part is bound as soon as its value is there. */
  | { readonly kind: "direct" }
  /** Binding a part may change what the right side means, so only the preparing steps read it. */
  | { readonly kind: "captured" }
  /** There are no variables at compile time. A temporary would be a constant with these attributes. */
  | { readonly kind: "constant"; readonly attributes: readonly Attribute[]; readonly holdsAnyType: boolean };

export function unpackSource(pattern: Pattern, written: Lowered, timing: Timing, context: Context): Step[] {
  const source = withoutParentheses(written);
  // The visitor has replaced every literal that can't be taken apart.
  if (source.node.kind === "TupleLiteral") return unpackLiteral(pattern, elementsOf(source), timing, context);
  const { steps, whole } = hold(source, timing, context);
  return [...steps, ...unpack(pattern, whole, context)];
}

/** Makes a value fit to be indexed several times. */
function hold({ node, path }: Lowered, timing: Timing, context: Context): { steps: Step[]; whole: Whole } {
  const value = node as Expression;
  const meaning = meaningOfSource(path, context);
  const isSequence = meaning.kind === "sequence";
  const shape = isSequence ? { elements: meaning.elements?.map(typeIn) } : { type: typeIn(meaning) };
  if (timing.kind !== "captured" && isVariable(path, context)) return { steps: [], whole: { ...shape, value } };

  // Front end 2.100 never destroys a variable that is a sequence.
  const single = isSequence ? tupleValue([value], path, context) : value;
  if (timing.kind === "constant" && !timing.holdsAnyType && !fitsEnum(typeIn(meaning))) {
    return { steps: [], whole: { ...shape, value: single } };
  }
  const owner = context.temporary("tuple", path);
  if (timing.kind === "constant") {
    return { steps: [prepare(variable(owner, single, timing))], whole: { ...shape, value: owner } };
  }
  // The elements of `f().expand` can be moved if the temporary holds `f()` itself.
  if (isSequence && "object" in value && isViewOfRvalue(path, context)) {
    const view = { ...value, object: owner };
    return { steps: [prepare(variable(owner, value.object as Expression))], whole: { ...shape, value: view, owner } };
  }
  return { steps: [prepare(variable(owner, single))], whole: { ...shape, value: owner, owner } };
}

/** An `enum` can't hold a reference to a class object or a struct. */
function fitsEnum(type: TypeInfo): boolean {
  if (type.kind === "tuple") return type.elements?.every(fitsEnum) ?? false;
  return (
    type.kind === "fundamental" || ("element" in type && type.kind !== "associativeArray" && fitsEnum(type.element))
  );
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
    if (part.pattern) return unpackSource(part.pattern, taken[0], timing, context);
    if (!target) {
      const effects = taken.filter(({ path }) => timing.kind !== "constant" && !isInert(path, context));
      return effects.map(({ node }) => prepare(discard(node as Expression)));
    }
    const values = taken.map(({ node }) => node as Expression);
    const value = part.isRest ? tupleValue(values, path, context) : values[0];
    if (timing.kind !== "captured" || taken.every((element) => isConstant(element.path, part))) {
      return [{ action: "bind", part, target, value }];
    }
    const types = taken.map((element) => typeIn(meaningAt(element.path, context)));
    const isPlain = types.every((type) => isPlainData(type, context)) || takesPlainData(part, context);
    const held = context.temporary("value", path);
    return [
      prepare(variable(held, value, { type: part.isRest ? undefined : heldType(part, types[0], context) })),
      { action: "bind", part, target, value: isPlain ? held : take(held, undefined, part, context) },
    ];
  });
}

/** `n & 0xFF` fits a `ubyte`, but an `int` variable that holds it does not. */
function heldType(part: Part, given: TypeInfo, context: Context): Type | undefined {
  if (part.path.is("Binding")) return part.type;
  const stored = storedType(part.path, context);
  return stored.kind === "fundamental" && !isSameType(stored, given) ? fundamentalType(stored.name) : undefined;
}

function isInert(value: Path, context: Context): boolean {
  return value.is("Literal") || isVariable(value, context);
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
