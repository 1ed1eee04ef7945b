/** Evaluates the right side of a declaration or an assignment, each operand once. */

import type { Expression, Identifier, Statement, Type } from "../../../grammar/index.js";
import { attribute, fundamentalType, lambda, make, traits, typeOf, variable } from "../../build.js";
import type { Context } from "../../context.js";
import { isSameType, type TypeInfo } from "../../names/index.js";
import { typeIn } from "../../names/meaning/types.js";
import type { Path } from "../../path.js";
import { portableCopy } from "../expected/expected.js";
import { tupleValue } from "../library.js";
import { isInFunctionBody } from "../positions.js";
import { elementsOf, withoutParentheses, type Lowered, type Part, type Pattern } from "./pattern.js";
import { isPlainData, isVariable, meaningAt, meaningOfSource, storedType } from "./shapes.js";
import { discard, findRest, prepare, take, takesPlainData, unpack, type Step, type Whole } from "./steps.js";

export type Timing =
  /** Each part is bound as soon as its value is there. */
  | { readonly kind: "direct" }
  /** Binding a part may change what the right side means, so only the preparing steps read it. */
  | { readonly kind: "captured" }
  /** Outside functions, and for `static` and `enum`, the value is computed at compile time. */
  | { readonly kind: "constant"; readonly isManifest: boolean }
  /** A mixin template is evaluated at run time in a function, and at compile time anywhere else. */
  | { readonly kind: "mixedIn" };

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
  // An `enum` can't hold a reference to an object. Computing the value for each name can't be observed.
  if (timing.kind === "constant" && !timing.isManifest && !holdsNoObject(typeIn(meaning))) {
    return { steps: [], whole: { ...shape, value: single } };
  }
  const owner = context.temporary("tuple", path);
  if (timing.kind === "constant" || timing.kind === "mixedIn") {
    const holder = (timing.kind === "constant" ? constant : constantIfPossible)(owner, single, path);
    return { steps: [prepare(holder)], whole: { ...shape, value: owner } };
  }
  // The elements of `f().expand` can be moved if the temporary holds `f()` itself.
  if (isSequence && "object" in value && isViewOfRvalue(path, context)) {
    const view = { ...value, object: owner };
    return { steps: [prepare(variable(owner, value.object as Expression))], whole: { ...shape, value: view, owner } };
  }
  return { steps: [prepare(variable(owner, single))], whole: { ...shape, value: owner, owner } };
}

/** `private enum name = value;`, which adds no field to an aggregate. */
function constant(name: Identifier, value: Expression, at: Path): Statement {
  const keywords = isInFunctionBody(at) ? ["enum"] : ["private", "enum"];
  return variable(name, value, { attributes: keywords.map(attribute) });
}

/** `static if (__traits(compiles, () { enum name = value; })) private enum name = value; else auto name = value;` */
function constantIfPossible(name: Identifier, value: Expression, at: Path): Statement {
  const attempt = lambda([variable(name, value, { attributes: [attribute("enum")] })]);
  return make("ConditionalCompilation", {
    attributes: [],
    condition: make("StaticIfCondition", { test: traits("compiles", [attempt]) }),
    consequent: constant(name, value, at),
    alternative: variable(name, value),
  });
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
    if (part.pattern) return unpackSource(part.pattern, taken[0], timing, context);
    if (!target) return taken.flatMap((element) => evaluateForEffects(element, timing, context));
    const values = taken.map(({ node }) => node as Expression);
    const value = part.isRest ? tupleValue(values, path, context) : values[0];
    if (timing.kind !== "captured" || taken.every((element) => isConstant(element.path, part))) {
      return [{ action: "bind", part, target, value }];
    }
    const types = taken.map((element) => typeIn(meaningAt(element.path, context)));
    const isPlain = types.every((type) => isPlainData(type, context)) || takesPlainData(part, context);
    const held = context.temporary("value", path);
    return [
      prepare(variable(held, value, { type: part.isRest ? undefined : heldType(part, taken[0].path, context) })),
      { action: "bind", part, target, value: isPlain ? held : take(held, undefined, part, context) },
    ];
  });
}

function evaluateForEffects({ node, path }: Lowered, { kind }: Timing, context: Context): Step[] {
  if (kind === "constant" || path.is("Literal") || isVariable(path, context)) return [];
  const value = node as Expression;
  // A template holds no statements.
  return [
    prepare(kind === "mixedIn" ? constantIfPossible(context.temporary("value", path), value, path) : discard(value)),
  ];
}

/** `n & 0xFF` converts to `ubyte` and `[n]` to `long[]`, but a variable of their own type would not. */
function heldType({ path, type }: Part, value: Path, context: Context): Type | undefined {
  if (path.is("Binding")) return type;
  const stored = storedType(path, context);
  if (isSameType(stored, typeIn(meaningAt(value, context)))) return undefined;
  if (stored.kind === "fundamental") return fundamentalType(stored.name);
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
