/** What declared types prove about overload resolution. Where they prove nothing, the compiler is asked. */

import type { Term } from "../../grammar/index.js";
import { call, identifier, fundamentalType } from "../build.js";
import { bindArguments, isSameDefinition, isSameType, isSameUnqualified } from "../names/index.js";
import type { CalleeParameter, Candidate, NameIndex, TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import type { Slot } from "./arrangement.js";
import type { Arranged } from "./positional.js";
import { isForwarded, type CallSite, type Match } from "./site.js";
import { mentionedIn, templateParametersOf, typeOfParameter } from "./templates.js";

const FLOATING = ["float", "double", "real"];
const MAY_BE_SIZE = ["size_t", "uint", "ulong"];

/** Whether the types let a candidate take the named call. */
export function mayTake({ candidate, binding }: Match, { call: { arguments: written }, context }: CallSite): boolean {
  return !binding.parameterOf.some(
    (parameter, argument) =>
      parameter !== undefined && refuses(candidate.parameters[parameter], written[argument].value, context.index),
  );
}

/** The overloads that the names rule out, but that might take the positional call. */
export function rivalsOf(chosen: Arranged, viable: readonly Match[], site: CallSite): Candidate[] {
  const others = site.matches.filter((match) => !viable.includes(match)).map(({ candidate }) => candidate);
  if (others.length === 0) return [];
  const sources = chosen.slots.map((slot) => sourceOf(slot, chosen, site));
  const counts = chosen.slots.map((slot) => {
    return {
      count:
        slot.kind === "argument" ? site.call.arguments[slot.argument].count : slot.kind === "default" ? 1 : undefined,
    };
  });
  return others.filter((other) => {
    const { mismatch, parameterOf } = bindArguments(other, counts);
    const isRefused = (parameter: number | undefined, place: number) =>
      parameter !== undefined && refuses(other.parameters[parameter], sources[place], site.context.index);
    return !mismatch && !parameterOf.some(isRefused) && !outranks(chosen, other, site);
  });
}

/** A function that takes the arguments, however loosely, beats a template beside it that has to deduce a type. */
function outranks({ candidate, binding }: Match, rival: Candidate, site: CallSite): boolean {
  const [own, other] = [candidate.definition, rival.definition];
  if (!own || !other || candidate.isTemplate || isForwarded(candidate) || !binding.exact) return false;
  const isBeside = own.name === other.name && own.path.parent?.node === other.path.parent?.node;
  const free = templateParametersOf(rival).filter(({ specialization }) => !specialization);
  const deduces = rival.parameters.some((one) => !one.optional && mentionedIn(typeOfParameter(one), free).length > 0);
  const isTaken = (parameter: number | undefined, argument: number) =>
    parameter !== undefined &&
    accepts(candidate.parameters[parameter], site.context.index.typeOf(site.call.arguments[argument].value));
  return isBeside && deduces && binding.parameterOf.every(isTaken);
}

/** Whether an argument of this type surely converts to a parameter. */
function accepts({ type: to, passing, arity }: CalleeParameter, from: TypeInfo): boolean {
  if (arity !== "one" || passing !== "value") return false;
  if (from.kind !== "array" || to.kind !== "array") return to.kind === "fundamental" && isSameUnqualified(from, to);
  const addsConst = to.element.qualifiers.join() === "const" && !from.element.qualifiers.includes("shared");
  return (addsConst ? isSameUnqualified : isSameType)(from.element, to.element);
}

/** `wait(seconds: 2)` → `wait(double(2))`: an exact match wins over rivals that would have to convert a number. */
export function exactArguments(
  chosen: Arranged,
  rivals: readonly Candidate[],
  values: readonly Term[],
  site: CallSite,
): Term[] | undefined {
  const { parameters, isTemplate } = chosen.candidate;
  const given = parameters.slice(0, chosen.slots.length);
  const isPlain = (slot: Slot, place: number) =>
    slot.kind !== "remainder" && slot.parameter === place && given.at(place)?.arity === "one";
  const converts = (rival: Candidate) =>
    !rival.isTemplate &&
    given.some(({ type }, place) => areOtherNumbers(type, rival.parameters.at(place)?.type)) &&
    rival.parameters.every(({ arity }) => arity === "one");
  if (isTemplate || isForwarded(chosen.candidate) || !chosen.slots.every(isPlain) || !rivals.every(converts))
    return undefined;

  const exact = chosen.slots.map((slot, place) => {
    const { type, passing } = given[place];
    const source = sourceOf(slot, chosen, site);
    const value = values[place - site.receiverCount] as Term | undefined;
    if (source && isSameUnqualified(type, site.context.index.typeOf(source))) return value ?? site.valueAt(0);
    if (!value || type.kind !== "fundamental" || passing !== "value") return undefined;
    return call(type.name === "size_t" ? identifier(type.name) : fundamentalType(type.name), [value]);
  });
  return exact.every((value) => value !== undefined) ? exact.slice(site.receiverCount) : undefined;
}

function sourceOf(slot: Slot, { candidate }: Arranged, site: CallSite): Path | undefined {
  if (slot.kind === "argument") return site.call.arguments[slot.argument].value;
  // Any other default may be passed in its parameter's type, and not in its own.
  const value = slot.kind === "default" ? candidate.parameters[slot.parameter].defaultValue : undefined;
  return value?.is("Literal", "KeywordExpression") ? value : undefined;
}

function areOtherNumbers(left: TypeInfo, right: TypeInfo | undefined): boolean {
  if (left.kind !== "fundamental" || right?.kind !== "fundamental" || left.name === right.name) return false;
  const names = [left.name, right.name];
  return !(names.includes("size_t") && names.every((name) => MAY_BE_SIZE.includes(name)));
}

/** Whether an argument surely does not convert to a parameter. */
function refuses(parameter: CalleeParameter, argument: Path | undefined, index: NameIndex): boolean {
  if (!argument || parameter.arity !== "one") return false;
  const { type: to } = parameter;
  const from = index.typeOf(argument);
  if (to.kind === "fundamental" && to.name === "void") return false;
  switch (from.kind) {
    case "fundamental":
      if (to.kind === "fundamental") return FLOATING.includes(from.name) && !/float|double|real/.test(to.name);
      return ["aggregate", "enum", "pointer", "array", "associativeArray", "callable", "tuple"].includes(to.kind);
    case "array":
      if (to.kind === "pointer") return to.target.kind === "aggregate";
      return ["fundamental", "aggregate", "callable", "tuple"].includes(to.kind);
    case "aggregate": {
      const isOther = to.kind === "aggregate" && !isSameDefinition(from.definition, to.definition);
      const differs = to.kind === "fundamental" || to.kind === "array" || (isOther && from.keyword === "struct");
      return differs && index.aliasThisOf(from) === undefined;
    }
    default:
      return false;
  }
}
