/** Which overloads declarations rule out, for the named call and for the positional one. */

import type { Term } from "../../grammar/index.js";
import { call, identifier, fundamentalType } from "../build.js";
import { bindArguments, isSameUnqualified } from "../names/index.js";
import type { Candidate, TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import type { Slot } from "./arrangement.js";
import { refuses } from "./conversions.js";
import { lacksInstance } from "./deduction.js";
import type { Arranged } from "./positional.js";
import { isOutranked, yieldsTo } from "./ranking.js";
import { isForwarded, type CallSite, type Match } from "./site.js";

const MAY_BE_SIZE = ["size_t", "uint", "ulong"];

/** The overloads among which the compiler would choose for the named call. */
export function viableMatches(site: CallSite): Match[] {
  const { fitting } = site;
  if (fitting.length === 1) return fitting;
  const values = site.call.arguments.map(({ value }) => value);
  const possible = fitting.filter((match) => mayTake(match, values, site));
  return possible.filter((match) => !possible.some((other) => yieldsTo(match, other)));
}

/** The overloads that the names rule out, but that might take the positional call from the viable ones. */
export function rivalsOf(viable: readonly Arranged[], site: CallSite): Candidate[] {
  const others = site.matches.filter((match) => !viable.some(({ candidate }) => candidate === match.candidate));
  if (others.length === 0) return [];
  const [first] = viable;
  const values = first.slots.map((slot) => sourceOf(slot, first, site));
  const counts = first.slots.map((slot) => ({
    count:
      slot.kind === "argument" ? site.call.arguments[slot.argument].count : slot.kind === "default" ? 1 : undefined,
  }));
  const positional = ({ candidate }: Match): Match => ({ candidate, binding: bindArguments(candidate, counts) });
  const contest = { viable: viable.map(positional), values, index: site.context.index };
  return others
    .map(positional)
    .filter((rival) => mayTake(rival, values, site) && !isOutranked(rival, contest))
    .map(({ candidate }) => candidate);
}

function mayTake(match: Match, values: readonly (Path | undefined)[], site: CallSite): boolean {
  const { candidate, binding } = match;
  const isRefused = (parameter: number | undefined, argument: number) =>
    parameter !== undefined && refuses(candidate.parameters[parameter], values[argument], site.context.index);
  return !binding.mismatch && !lacksInstance(match, site) && !binding.parameterOf.some(isRefused);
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
