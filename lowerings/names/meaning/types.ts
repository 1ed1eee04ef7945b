import { TYPE_QUALIFIERS, type Attribute } from "../../../grammar/index.js";
import { isSameDefinition, type Doubt } from "../model/definitions.js";
import type { Meaning, Qualifier, TypeInfo } from "../model/meanings.js";

const UNQUALIFIED: readonly Qualifier[] = [];

export const UNKNOWN: Meaning = { kind: "unknown" };
export const UNKNOWN_TYPE: TypeInfo = { kind: "unknown", qualifiers: [] };
export const SOME_TYPE: Meaning = { kind: "type", type: UNKNOWN_TYPE };
export const SOME_VALUE: Meaning = { kind: "value", type: UNKNOWN_TYPE };
export const SIZE_T = fundamental("size_t");

export function fundamental(name: string): TypeInfo {
  return { kind: "fundamental", name, qualifiers: UNQUALIFIED };
}

export function arrayOf(element: TypeInfo): TypeInfo {
  return { kind: "array", element, qualifiers: [] };
}

export function stringOf(character: string): TypeInfo {
  return arrayOf(qualified(fundamental(character), ["immutable"]));
}

export function valueOf(type: TypeInfo): Meaning {
  return { kind: "value", type };
}

export function asType(type: TypeInfo): Meaning {
  return { kind: "type", type };
}

/** The type that a meaning is or has. */
export function typeIn(meaning: Meaning): TypeInfo {
  if ("type" in meaning) return meaning.type;
  return meaning.kind === "unknown" && meaning.doubt ? unknownType(meaning.doubt) : UNKNOWN_TYPE;
}

export function unknownType(doubt: Doubt | undefined): TypeInfo {
  return { kind: "unknown", doubt, qualifiers: [] };
}

/** The same meaning as a type or as a value: what `typeof` does, and what declaring a variable does. */
export function inRole(
  kind: "type" | "value",
  meaning: Meaning,
  qualifiers: readonly Qualifier[] = UNQUALIFIED,
): Meaning {
  if (meaning.kind === "unknown") return meaning;
  if (meaning.kind !== "sequence") return { kind, type: qualified(typeIn(meaning), qualifiers) };
  return {
    kind: "sequence",
    holds: kind,
    elements: meaning.elements?.map((element) => inRole(kind, element, qualifiers)),
  };
}

/** What a meaning is, or for a sequence what all of its elements are, if that is known. */
export function elementKindOf(meaning: Meaning): Exclude<Meaning["kind"], "sequence"> | undefined {
  return meaning.kind === "sequence" ? meaning.holds : meaning.kind;
}

/** A sequence of the parts, which spread if they are sequences themselves. */
export function sequenceOf(parts: readonly Meaning[]): Extract<Meaning, { kind: "sequence" }> {
  const role = parts.length > 0 ? elementKindOf(parts[0]) : undefined;
  const holds =
    (role === "type" || role === "value") && parts.every((part) => elementKindOf(part) === role) ? role : undefined;
  if (parts.some((part) => countOf(part) === undefined)) return { kind: "sequence", elements: undefined, holds };
  const elements = parts.some(({ kind }) => kind === "sequence")
    ? parts.flatMap((part) => (part.kind === "sequence" ? (part.elements ?? []) : part))
    : parts;
  return { kind: "sequence", elements, holds };
}

/** How many places of a list it fills. There is no result if that is not known. */
export function countOf(meaning: Meaning): number | undefined {
  if (meaning.kind === "sequence") return meaning.elements?.length;
  return meaning.kind === "unknown" ? undefined : 1;
}

export function qualifiersIn(attributes: readonly Attribute[]): readonly Qualifier[] {
  if (attributes.length === 0) return UNQUALIFIED;
  const has = (keyword: string) => attributes.some((one) => one.kind === "KeywordAttribute" && one.keyword === keyword);
  return TYPE_QUALIFIERS.filter((qualifier) => has(qualifier) || (qualifier === "const" && has("in")));
}

/** Qualifiers are transitive, and `immutable` takes the place of all others. */
export function qualified(type: TypeInfo, added: readonly Qualifier[]): TypeInfo {
  if (added.length === 0) return type;
  const all = TYPE_QUALIFIERS.filter((qualifier) => type.qualifiers.includes(qualifier) || added.includes(qualifier));
  const qualifiers: Qualifier[] = all.includes("immutable") ? ["immutable"] : all;
  if ("element" in type) return { ...type, qualifiers, element: qualified(type.element, added) };
  if (type.kind === "pointer") return { ...type, qualifiers, target: qualified(type.target, added) };
  if (type.kind === "tuple")
    return { ...type, qualifiers, elements: type.elements?.map((element) => qualified(element, added)) };
  return { ...type, qualifiers };
}

/** Whether two types are surely the same, qualifiers included. `false` also stands for "not known". */
export function isSameType(left: TypeInfo, right: TypeInfo): boolean {
  return left.qualifiers.join() === right.qualifiers.join() && isSameUnqualified(left, right);
}

/** As `isSameType`, but without the outermost qualifiers. */
export function isSameUnqualified(left: TypeInfo, right: TypeInfo): boolean {
  switch (left.kind) {
    case "fundamental":
      return right.kind === left.kind && left.name === right.name;
    case "aggregate":
    case "enum":
    case "templateParameter":
      return (
        right.kind === left.kind && isSameDefinition(left.definition, right.definition) && isSameInstance(left, right)
      );
    case "pointer":
      return right.kind === left.kind && isSameType(left.target, right.target);
    case "array":
      return right.kind === left.kind && isSameType(left.element, right.element);
    case "staticArray":
      return (
        right.kind === left.kind &&
        left.length !== undefined &&
        left.length === right.length &&
        isSameType(left.element, right.element)
      );
    case "associativeArray":
      return right.kind === left.kind && isSameType(left.key, right.key) && isSameType(left.element, right.element);
    case "tuple":
      return (
        right.kind === left.kind && !left.hasNames && !right.hasNames && areSameTypes(left.elements, right.elements)
      );
    case "callable":
    case "unknown":
      return false;
  }
}

function areSameTypes(left: readonly TypeInfo[] | undefined, right: readonly TypeInfo[] | undefined): boolean {
  return (
    left !== undefined && left.length === right?.length && left.every((type, index) => isSameType(type, right[index]))
  );
}

type NamedType = Extract<TypeInfo, { definition: unknown }>;

function isSameInstance({ definition: left }: NamedType, { definition: right }: NamedType): boolean {
  if (left.mixedInBy?.path.node !== right.mixedInBy?.path.node) return false;
  if (left.bindings === right.bindings) return true;
  if (!left.bindings || left.bindings.arguments.size !== right.bindings?.arguments.size) return false;
  return [...left.bindings.arguments].every(([parameter, argument]) => {
    const other = right.bindings?.arguments.get(parameter);
    return other !== undefined && areSameTypes(typesIn(argument()), typesIn(other()));
  });
}

function typesIn(meaning: Meaning): TypeInfo[] | undefined {
  const { elements, holds } = sequenceOf([meaning]);
  return holds === "type" ? elements?.map(typeIn) : undefined;
}

/** The type that all of the items have. It asks no further once that is unknown, or overloads would multiply the work. */
export function agreedType<Item>(items: readonly Item[], typeOf: (item: Item) => TypeInfo): TypeInfo {
  if (items.length === 0) return UNKNOWN_TYPE;
  const first = typeOf(items[0]);
  const agrees = (item: Item) => first.kind !== "unknown" && isSameType(typeOf(item), first);
  return items.slice(1).every(agrees) ? first : UNKNOWN_TYPE;
}
