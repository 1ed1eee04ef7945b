import { fieldsOf } from "../lookup/fields.js";
import { aliasThisOf } from "../lookup/members.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import { arrayOf, inRole, sequenceOf, SIZE_T, SOME_VALUE, stringOf, typeIn, valueOf } from "./types.js";
import { variableMeaning } from "./variables.js";

/** No aggregate may declare these, and a sequence has them too. */
const UNIVERSAL = new Set(["sizeof", "alignof", "mangleof", "stringof", "tupleof", "offsetof"]);

const PROPERTIES: Partial<Record<TypeInfo["kind"], readonly string[]>> = {
  fundamental: ["min", "max", "nan", "infinity", "epsilon", "dig", "mant_dig", "min_normal", "re", "im"],
  enum: ["min", "max"],
  array: ["length", "ptr"],
  staticArray: ["length", "ptr"],
  associativeArray: ["length"],
  callable: ["ptr", "funcptr"],
};

/** Whether the compiler answers `value.name` itself, so that it is no UFCS call. */
export function isBuiltInProperty(type: TypeInfo, name: string): boolean {
  if (type.kind === "associativeArray" && name === "remove") return true;
  return (
    name === "init" ||
    UNIVERSAL.has(name) ||
    (type.kind !== "fundamental" && type.kind !== "enum" && hasProperty(type, name))
  );
}

function hasProperty({ kind }: TypeInfo, name: string): boolean {
  return PROPERTIES[kind]?.includes(name) ?? false;
}

/** What `owner.name` is where no declaration says it. */
export function propertyOf(owner: Meaning, name: string): Meaning | undefined {
  const type = typeIn(owner);
  if (name === "tupleof") return tupleOf(type);
  if (owner.kind === "sequence")
    return name === "length" ? valueOf(SIZE_T) : name === "init" ? inRole("value", owner) : undefined;
  if (owner.kind === "unknown") return undefined;
  if (["sizeof", "alignof", "offsetof"].includes(name)) return valueOf(SIZE_T);
  if (name === "stringof" || name === "mangleof") return valueOf(stringOf("char"));
  if (type.kind === "tuple")
    return name === "expand" ? elementsOf(type) : name === "length" ? valueOf(SIZE_T) : undefined;
  if (name === "init") return "type" in owner && type.kind !== "aggregate" ? valueOf(type) : undefined;
  if ((name === "dup" || name === "idup") && (type.kind === "array" || type.kind === "staticArray")) {
    return type.element.kind === "fundamental"
      ? valueOf(arrayOf({ ...type.element, qualifiers: name === "idup" ? ["immutable"] : [] }))
      : undefined;
  }
  if (!hasProperty(type, name) || type.kind === "enum" || (type.kind === "fundamental" && owner.kind !== "type"))
    return undefined;
  if (name === "length") return valueOf(SIZE_T);
  if (name === "ptr" && "element" in type) return valueOf({ kind: "pointer", target: type.element, qualifiers: [] });
  return name === "min" || name === "max" ? valueOf(type) : SOME_VALUE;
}

function tupleOf(type: TypeInfo): Meaning {
  const fields = type.kind === "aggregate" ? fieldsOf(type.definition) : undefined;
  // An aggregate that is nested in a function may list its context too.
  const isExact = type.kind === "aggregate" && fields && !fields.doubt && !type.definition.owner;
  if (!isExact) return { kind: "sequence", holds: "value" };
  return inRole("value", sequenceOf(fields.fields.map(variableMeaning)), type.qualifiers);
}

/** The sequence that indexing a value reaches: that of a tuple, or an `alias this`. */
export function elementsOf(type: TypeInfo): Extract<Meaning, { kind: "sequence" }> | undefined {
  if (type.kind === "tuple") return { kind: "sequence", holds: "value", elements: type.elements?.map(valueOf) };
  const target = type.kind === "aggregate" ? aliasThisOf(type) : undefined;
  if (target?.meaning.kind !== "sequence" || target.branches.length > 0) return undefined;
  return sequenceOf([inRole("value", target.meaning, type.qualifiers)]);
}
