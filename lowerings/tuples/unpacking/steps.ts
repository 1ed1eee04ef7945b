/** Takes a value apart by indexing it. What becomes of each element is up to the construct that holds the pattern. */

import { TYPE_QUALIFIERS, type Expression, type Statement, type Type } from "../../../grammar/index.js";
import * as build from "../../build.js";
import type { Context } from "../../context.js";
import { hasKeyword, isSameType, UNKNOWN_TYPE, type TypeInfo } from "../../names/index.js";
import { HELPERS, tupleValue } from "../library.js";
import { isReference, withoutKeywords, type Part, type Pattern } from "./pattern.js";
import { elementTypes, isPlainData, mayHaveElements, storedType } from "./shapes.js";

/** A value that may be indexed again and again. */
export interface Whole {
  /** What is indexed: `t`, `t[1]`, `t.tupleof`. */
  readonly value: Expression;
  /** A sequence has none. */
  readonly type?: TypeInfo;
  /** The types of the elements, where the type does not tell them. */
  readonly elements?: readonly TypeInfo[];
  /** The temporary that holds the elements, if they may be moved out of it. */
  readonly owner?: Expression;
}

export type Step =
  /** Declares a temporary or checks a count. */
  | { readonly action: "prepare"; readonly statement: Statement }
  /** Destroys what no part takes, sooner than the end of its temporary would. */
  | { readonly action: "drop"; readonly statement: Statement }
  /** For a `ref` part, the value is a slice of one element. */
  | { readonly action: "bind"; readonly part: Part; readonly target: Expression; readonly value: Expression };

export function prepare(statement: Statement): Step {
  return { action: "prepare", statement };
}

/** `cast(void) value;` */
export function discard(value: Expression): Statement {
  return build.statement(build.cast(build.fundamentalType("void"), value));
}

export function unpack(pattern: Pattern, whole: Whole, context: Context): Step[] {
  const { parts, path } = pattern;
  const rest = findRest(pattern, context);
  const { type, owner } = whole;
  if (type && !mayHaveElements(type, context)) {
    throw context.error(path, "tuple-source", "only a tuple, a sequence or a struct that aliases one can be unpacked");
  }
  const types = whole.elements ?? (type && elementTypes(type, context));
  // The `alias this` of a `Tuple` with names is a cast, which compile-time evaluation refuses.
  const value = type?.kind === "tuple" && type.hasNames ? build.member(whole.value, "expand") : whole.value;
  // Without the `[]`, a field named `length` would answer.
  const sequence = type ? build.make("IndexExpression", { object: value, arguments: [] }) : value;
  const steps = checkCount(pattern, sequence, types?.length, context);

  for (const [place, part] of parts.entries()) {
    const remaining = parts.length - place;
    const isCountedBack = rest !== undefined && place > rest;
    const start = isCountedBack ? fromEnd(remaining) : build.integer(place);
    const end = isCountedBack || part.isRest ? fromEnd(remaining - 1) : build.integer(place + 1);
    const slice = build.slice(value, start, end);
    if (part.isRest) {
      const isPlain = types?.slice(place, types.length - remaining + 1).every((one) => isPlainData(one, context));
      steps.push(...gather(part, slice, isPlain ? undefined : owner, context));
    } else {
      const element = {
        value: build.index(value, start),
        type: types?.at(isCountedBack ? -remaining : place) ?? UNKNOWN_TYPE,
      };
      steps.push(...deliver(part, { ...element, owner, slice }, context));
    }
  }
  return steps;
}

/** The place of the rest, of which there is at most one. */
export function findRest({ parts }: Pattern, context: Context): number | undefined {
  const [first, second]: (Part | undefined)[] = parts.filter(({ isRest }) => isRest);
  if (second)
    throw context.error(second.path, "tuple-rest", "a pattern may have only one `...` in a pair of parentheses");
  return first && parts.indexOf(first);
}

/** `$ - distance` */
function fromEnd(distance: number): Expression {
  const dollar = build.keyword("$");
  return distance === 0 ? dollar : build.binary("-", [dollar, build.integer(distance)]);
}

function checkCount({ parts, path }: Pattern, value: Expression, count: number | undefined, context: Context): Step[] {
  const isOpen = parts.some(({ isRest }) => isRest);
  const needed = parts.length - (isOpen ? 1 : 0);
  const wanted = `${isOpen ? "at least " : ""}${needed} element${needed === 1 ? "" : "s"}`;
  if (count !== undefined) {
    if (isOpen ? count >= needed : count === needed) return [];
    throw context.error(path, "tuple-count", `this pattern unpacks ${wanted}, but the value has ${count}`);
  }
  const length = build.member(value, "length");
  const holds = build.binary(isOpen ? ">=" : "==", [length, build.integer(needed)]);
  return [prepare(build.staticAssert(holds, `expected ${wanted} to unpack`))];
}

/** `__take(element, owner)` */
export function take(element: Expression, owner: Expression | undefined, at: Part, context: Context): Expression {
  return build.call(context.helper(HELPERS, "__take", at.path), owner ? [element, owner] : [element]);
}

/** Whether a part's own type shows that moving gains nothing. It might even do harm, as in `int fd = handle;`. */
export function takesPlainData(part: Part, context: Context): boolean {
  const type = part.path.is("Binding", "Parameter") ? typeWrittenFor(part, context) : storedType(part.path, context);
  return type !== undefined && isPlainData(type, context);
}

function typeWrittenFor({ path }: Part, context: Context): TypeInfo | undefined {
  const written = path.is("Binding", "Parameter") ? path.get("type") : undefined;
  return written && context.index.typeOf(written);
}

interface Element extends Whole {
  readonly type: TypeInfo;
  readonly slice: Expression;
}

function deliver(part: Part, { value, type, owner, slice }: Element, context: Context): Step[] {
  const { target, pattern } = part;
  if (target && isReference(part)) {
    return [...checkReference(part, { value, type }, context), { action: "bind", part, target, value: slice }];
  }
  const moves = owner && !isPlainData(type, context) && !(target && takesPlainData(part, context));
  if (target) return [{ action: "bind", part, target, value: moves ? take(value, owner, part, context) : value }];
  if (!moves) return pattern ? unpack(pattern, { value, type }, context) : [];
  if (!pattern) return [{ action: "drop", statement: discard(take(value, owner, part, context)) }];

  // Whether the inner elements may move depends on both structs, so each level has a temporary of its own.
  const inner = context.temporary("tuple", part.path);
  const holder = build.variable(inner, take(value, owner, part, context));
  return [prepare(holder), ...unpack(pattern, { value: inner, type, owner: inner }, context)];
}

/** A loop would bind `ref long n` to a converted copy of an `int`, and the writes would be lost. */
function checkReference(part: Part, element: Pick<Element, "value" | "type">, context: Context): Step[] {
  const written = typeWrittenFor(part, context);
  if (!part.type || !written || hasKeyword(part, ...TYPE_QUALIFIERS) || isSameType(written, element.type)) return [];
  const pointerTo = (target: Type) => build.make("PointerType", { target });
  const holds = build.make("IsExpression", {
    type: pointerTo(build.typeOf(element.value)),
    relation: ":",
    specialization: pointerTo(part.type),
    parameters: [],
  });
  return [prepare(build.staticAssert(holds, "a `ref` part must have the type of its element"))];
}

/** `tuple` copies what it is given, so the originals are dropped afterwards. */
function gather(part: Part, slice: Expression, owner: Expression | undefined, context: Context): Step[] {
  const { target, path } = part;
  if (target && isReference(part) && !hasKeyword(part, "const", "immutable")) {
    throw context.error(path, "tuple-ref", "a rest is a new tuple and can't be `ref`; mark the other parts one by one");
  }
  const copy = { ...part, attributes: withoutKeywords(part.attributes, "ref") };
  const steps: Step[] = target
    ? [{ action: "bind", part: copy, target, value: tupleValue([slice], path, context) }]
    : [];
  if (!owner) return steps;
  const left = context.temporary("left", path);
  const variables = [build.binding(left, [build.attribute("ref")])];
  const body = discard(take(left, owner, part, context));
  const statement = build.make("ForeachStatement", { keyword: "foreach", variables, aggregate: slice, body });
  return [...steps, { action: "drop", statement }];
}
