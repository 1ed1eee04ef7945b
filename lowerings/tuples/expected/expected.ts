/** A type that the source states for some place, and how to write it down again at that place. */

import { mapChildren } from "../../../grammar/index.js";
import type { Expression, Node, NodeOf, Type } from "../../../grammar/index.js";
import { detached, fundamentalType, index, make, member, typeOf } from "../../build.js";
import type { Context } from "../../context.js";
import {
  isSameDefinition,
  isSameUnqualified,
  UNKNOWN_TYPE,
  type Definition,
  type TypeInfo,
} from "../../names/index.js";
import type { Path } from "../../path.js";
import { qualifiedType, tupleType } from "../library.js";

/**
 * Where a type is written.
 * - `here`: in the same declaration, so its names mean the same
 * - `around`: in the enclosing function's signature, so a local may hide a name
 * - `elsewhere`: in another declaration, whose template parameters may stand for anything
 */
type Origin = "here" | "around" | "elsewhere";

export interface Expected {
  readonly type: TypeInfo;
  /** The type as the source has it, or a pattern that has types. */
  readonly written?: Path;
  readonly origin: Origin;
  /** Has the compiler name the type, as `typeof(return)` does. */
  readonly derive?: () => Type | undefined;
  /** The type that this one is a part of, and how to get from a value of that to the part. */
  readonly whole?: { readonly expected: Expected; readonly select: (value: Expression) => Expression };
}

/** What a type, or the types in a pattern, state. */
export function stated(written: Path | undefined, origin: Origin, context: Context): Expected {
  return { type: typeStatedBy(written, context), written, origin };
}

function typeStatedBy(written: Path | undefined, context: Context): TypeInfo {
  if (!written?.is("TuplePattern")) return written ? context.index.typeOf(written) : UNKNOWN_TYPE;
  if (written.node.elements.some(({ rest }) => rest)) return UNKNOWN_TYPE;
  const elements = written.all("elements").map((binding) => typeStatedBy(writtenIn(binding), context));
  return { kind: "tuple", elements, qualifiers: [] };
}

/** What several overloads expect, if that is one type. */
export function agreedAmong([first, ...others]: readonly (Expected | undefined)[]): Expected | undefined {
  return first && others.every((other) => other && isSameUnqualified(first.type, other.type)) ? first : undefined;
}

export function writtenIn(holder: Path<NodeOf<"Binding" | "Parameter">>): Path | undefined {
  return holder.get("type") ?? holder.get("pattern");
}

/** What is expected of one of a literal's elements, unless a sequence on either side shifts the places. */
export function elementOf(tuple: Expected, place: number, count: number): Expected | undefined {
  const types = tuple.type.kind === "tuple" ? tuple.type.elements : undefined;
  const written = unqualified(tuple.written);
  const isListed = written?.is("TupleType", "TuplePattern") && written.node.elements.length === count;
  if (types ? types.length !== count : !isListed || tuple.type.kind !== "tuple") return undefined;
  let element: Path | undefined = isListed ? written.at("elements", place) : undefined;
  if (element?.is("Binding")) element = writtenIn(element);
  return partOf(tuple, types?.[place] ?? UNKNOWN_TYPE, element, (value) => index(value, place));
}

/** What is expected of the elements of an array, or of the values of an associative one. */
export function itemOf(array: Expected): Expected | undefined {
  const written = unqualified(array.written);
  const element = written?.is("ArrayType") ? written.get("element") : undefined;
  if (!("element" in array.type)) {
    // The index can't tell the `T[]` of an unknown `T` from a sequence.
    const isSlice = written?.is("ArrayType") && !written.node.index;
    return isSlice ? partOf(array, UNKNOWN_TYPE, element, (value) => index(value, 0)) : undefined;
  }
  const isAssociative = array.type.kind === "associativeArray";
  return partOf(array, array.type.element, element, (value) =>
    index(isAssociative ? member(value, "values") : value, 0),
  );
}

export function keyOf(array: Expected): Expected | undefined {
  if (array.type.kind !== "associativeArray") return undefined;
  const written = unqualified(array.written);
  const key = written?.is("ArrayType") ? written.get("index") : undefined;
  return partOf(array, array.type.key, key, (value) => index(member(value, "keys"), 0));
}

function partOf(
  whole: Expected,
  type: TypeInfo,
  written: Path | undefined,
  select: (value: Expression) => Expression,
): Expected {
  return { type, written, origin: whole.origin, whole: { expected: whole, select } };
}

function unqualified(written: Path | undefined): Path | undefined {
  return written?.is("QualifiedType") ? unqualified(written.get("type")) : written;
}

/** The type as it can be written at `at`. A tuple loses its qualifiers, since `Tuple` has no constructor for them. */
export function spell(expected: Expected, at: Path, context: Context): Type | undefined {
  const { type, origin, whole } = expected;
  const written = type.kind === "tuple" ? unqualified(expected.written) : expected.written;
  const copy = written && portableCopy(written, origin, at, context);
  if (copy) return copy;
  const builtIn = builtInType(type);
  if (builtIn || type.qualifiers.some((qualifier) => qualifier !== "const")) return builtIn;
  if (!whole) return expected.derive?.();
  const outer = spell(whole.expected, at, context);
  return outer && typeOf(whole.select(member(outer, "init")));
}

/** A type that needs no name from any module, such as `ubyte` or `immutable(char)[]`, without its outer qualifiers. */
function builtInType(type: TypeInfo): Type | undefined {
  if (type.kind === "fundamental") return fundamentalType(type.name);
  if (type.kind !== "array" || type.qualifiers.length > 0) return undefined;
  const element = builtInType(type.element);
  return element && make("ArrayType", { element: qualifiedType(element, type.element.qualifiers) });
}

/** A lowered copy of a written type, if that means the same at `at`. */
export function portableCopy(written: Path, origin: Origin, at: Path, context: Context): Type | undefined {
  const lower = (node: Node): Node => {
    const copy = mapChildren(node, lower);
    if (copy.kind === "Binding") return copy.type ?? copy.pattern ?? copy;
    const isTuple = copy.kind === "TupleType" || copy.kind === "TupleLiteral" || copy.kind === "TuplePattern";
    return isTuple ? tupleType(copy.elements as Type[], at, context) : copy;
  };
  return isPortable(written, origin, at, context) ? (detached(lower(written.node)) as Type) : undefined;
}

/** Whether a copy of a written type would mean the same at `at`. */
function isPortable(written: Path, origin: Origin, at: Path, context: Context): boolean {
  const holds = (part: Path | undefined) => part !== undefined && isPortable(part, origin, at, context);
  if (written.is("TuplePattern")) return written.all("elements").every((binding) => holds(writtenIn(binding)));
  // Only the visitor can tell whether a literal in a template argument is a type.
  if (written.is("TupleLiteral")) return written.parent?.is("ArrayType") === true && written.children().every(holds);
  if (origin === "here") return written.children().every(holds);
  if (written.is("MemberExpression")) return written.node.member.kind === "Identifier" && holds(written.get("object"));
  if (written.is("Identifier")) {
    const [there, here] = [written, at].map((place) => context.index.lookup(written.node.name, place));
    const isSame = (definition: Definition, place: number) =>
      isSameDefinition(definition, here.definitions[place]) && (origin === "around" || !definition.owner);
    const areFound = there.status === "found" && here.status === "found";
    return areFound && there.definitions.length === here.definitions.length && there.definitions.every(isSame);
  }
  return written.isOneOf(PORTABLE_KINDS) && written.children().every(holds);
}

// prettier-ignore
const PORTABLE_KINDS = [
  "FundamentalType", "QualifiedType", "PointerType", "ArrayType", "IndexExpression", "TemplateInstance", "TupleType",
  "Literal",
] as const;
