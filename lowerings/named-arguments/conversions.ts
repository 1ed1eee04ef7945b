/** What declared types prove about passing an argument. `false` always stands for "not known" too. */

import type { Node } from "../../grammar/index.js";
import { isStandardFlag } from "../names/calls/flags.js";
import { isSameDefinition, isSameType, isSameUnqualified } from "../names/index.js";
import type { CalleeParameter, Definition, NameIndex, TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { isStruct } from "../support/type-facts.js";

const FLOATING = ["float", "double", "real"];

/** Whether an argument surely does not convert to a parameter. */
export function refuses(parameter: CalleeParameter, argument: Path | undefined, index: NameIndex): boolean {
  if (!argument || parameter.arity !== "one") return false;
  const from = index.typeOf(argument);
  return isInconvertible(from, parameter.type, index) || (from.kind === "array" && isHandle(parameter.path, index));
}

function isInconvertible(from: TypeInfo, to: TypeInfo, index: NameIndex): boolean {
  if (to.kind === "fundamental" && to.name === "void") return false;
  switch (from.kind) {
    case "fundamental":
      if (to.kind === "fundamental") return FLOATING.includes(from.name) && !/float|double|real/.test(to.name);
      return ["aggregate", "enum", "pointer", "array", "associativeArray", "callable", "tuple"].includes(to.kind);
    case "array":
      // The elements of a literal convert one by one.
      if (to.kind === "array") return isInconvertible(from.element, to.element, index);
      if (to.kind === "pointer") return to.target.kind === "aggregate";
      return ["fundamental", "aggregate", "enum", "associativeArray", "callable", "tuple"].includes(to.kind);
    case "aggregate": {
      const isOther = to.kind === "aggregate" && !isSameDefinition(from.definition, to.definition);
      const differs = to.kind === "fundamental" || to.kind === "array" || (isOther && [from, to].some(isStruct));
      return differs && index.aliasThisOf(from) === undefined;
    }
    default:
      return false;
  }
}

/** Whether a parameter points at an aggregate in every build, though perhaps at another in each, as a `FILE*` does. */
function isHandle(parameter: Path, index: NameIndex): boolean {
  const type: Path | undefined = parameter.is("Parameter") ? parameter.get("type") : undefined;
  return !!type?.is("PointerType") && namesAggregate(type.get("target"), index, new Set());
}

function namesAggregate(type: Path, index: NameIndex, seen: Set<Node>): boolean {
  if (type.is("QualifiedType")) return namesAggregate(type.get("type"), index, seen);
  if (!type.is("Identifier") || seen.has(type.node)) return false;
  seen.add(type.node);
  const { definitions, doubt } = index.resolve(type);
  const isAggregate = ({ kind, path }: Definition) =>
    kind === "aggregate" ||
    (path.is("AliasBinding", "TargetFirstAlias") && namesAggregate(path.get("target"), index, seen));
  return definitions.length > 0 && (!doubt || doubt.reason === "conditional") && definitions.every(isAggregate);
}

/** Whether an argument surely converts to a parameter. */
export function accepts(parameter: CalleeParameter, argument: Path | undefined, index: NameIndex): boolean {
  const { type: to, passing, arity } = parameter;
  if (!argument || arity !== "one" || (passing !== "value" && passing !== "in")) return false;
  const from = index.typeOf(argument);
  if (from.kind !== "array" || to.kind !== "array")
    return ["fundamental", "enum"].includes(to.kind) && isSameUnqualified(from, to);
  const addsConst = to.element.qualifiers.join() === "const" && !from.element.qualifiers.includes("shared");
  return (addsConst ? isSameUnqualified : isSameType)(from.element, to.element);
}

/** Whether a parameter is of an enum, and the argument of that enum or of another instance of its template. */
export function isOfEnum({ type: to }: CalleeParameter, argument: Path | undefined, index: NameIndex): boolean {
  if (!argument || to.kind !== "enum") return false;
  if (isStandardFlag(argument, (term) => index.meaningOf(term)))
    return to.definition.name === "Flag" && to.definition.module.name === "std.typecons";
  const from = index.typeOf(argument);
  return from.kind === "enum" && isSameDefinition(from.definition, to.definition);
}
