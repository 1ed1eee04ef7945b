import type { Node, Term } from "../../grammar/index.js";
import { binary, call, instance, integer, member, typeOf } from "../build.js";
import { mentionedIn } from "../support/mentions.js";
import { arrange, type Slot } from "./arrangement.js";
import { defaultOf, functionName } from "./defaults.js";
import { DEFAULTS } from "./helpers/index.js";
import { qualifiedCall } from "./qualified.js";
import { exactArguments, rivalsOf, viableMatches } from "./rivals.js";
import type { CallSite, Match } from "./site.js";
import { templateParametersOf, typeOfParameter } from "./templates.js";
import { closedCallee } from "./variadics.js";

/** One overload with its positional list. */
export interface Arranged extends Match {
  readonly slots: readonly Slot[];
}

/** `f(c: 3, a: 1)` → `f(1, 0, 3)`, if the callee is known and no other overload could take that call. */
export function positionalCall(site: CallSite): Node | undefined {
  const { node } = site;
  const arranged = site.isKnown ? arrangedAlike(viableMatches(site), site) : undefined;
  if (!arranged) return undefined;
  const viable = arranged.length === 1 ? [withoutRivals(arranged[0], site) ?? arranged[0]] : arranged;
  const [chosen] = viable;
  const rivals = rivalsOf(viable, site);
  const values = chosen.slots.slice(site.receiverCount).map((slot) => valueOf(slot, chosen, site));
  if (!values.every((value) => value !== undefined)) return undefined;

  if (viable.some(passesVariadic)) {
    const callee = site.matches.length === 1 ? closedCallee(chosen, site) : undefined;
    return callee && node.kind === "CallExpression" ? { ...node, callee, arguments: values } : undefined;
  }
  if (rivals.length === 0) return { ...node, arguments: values };
  const exact = viable.length === 1 ? exactArguments(chosen, rivals, values, site) : undefined;
  return exact ? { ...node, arguments: exact } : qualifiedCall(viable, rivals, values, site);
}

/** The overloads with their positional lists, if there are some and one list serves them all. */
function arrangedAlike(matches: readonly Match[], { call: resolved, context }: CallSite): Arranged[] | undefined {
  const arranged = matches.flatMap((match) => {
    const slots = arrange(match.candidate.parameters, resolved.arguments, context.index);
    return slots ? { ...match, slots } : [];
  });
  const isComplete = arranged.length > 0 && arranged.length === matches.length;
  return isComplete && arranged.every((other) => areAlike(arranged[0], other)) ? arranged : undefined;
}

/** `enforce(ok, msg: "m")` → `enforce(ok, "m", __FILE__)`: spells out later defaults until no rival takes the list. */
function withoutRivals(chosen: Arranged, site: CallSite): Arranged | undefined {
  const { candidate, binding, slots } = chosen;
  if (rivalsOf([chosen], site).length === 0) return chosen;
  const next = candidate.parameters.at(slots.length);
  const isCounted = binding.exact && site.call.arguments.every(({ count }) => count === 1);
  if (!isCounted || candidate.parameters.some(({ arity }) => arity !== "one") || !next) return undefined;
  const isSpelled = next.defaultValue?.is("Literal", "KeywordExpression");
  const isDeduced = mentionedIn(typeOfParameter(next), templateParametersOf(candidate)).length > 0;
  const longer: Arranged = { ...chosen, slots: [...slots, { kind: "default", parameter: slots.length }] };
  return isSpelled && !isDeduced ? withoutRivals(longer, site) : undefined;
}

/** Whether a parameter after a template's variadic part gets a named argument. */
export function passesVariadic({ candidate, binding }: Match): boolean {
  const sequence = candidate.parameters.findIndex(({ arity }) => arity === "deduced");
  return sequence >= 0 && binding.parameterOf.some((parameter = 0) => parameter > sequence);
}

/** Whether one list serves both overloads. A default must be the same literal, since a name's type may differ. */
function areAlike(left: Arranged, right: Arranged): boolean {
  const spelling = ({ candidate }: Arranged, slot: Slot) => {
    if (slot.kind !== "default") return slot.kind === "argument" ? slot.argument : undefined;
    const value = candidate.parameters[slot.parameter].defaultValue?.node;
    return value?.kind === "Literal" ? value.text : value?.kind === "KeywordExpression" ? value.keyword : undefined;
  };
  const isSame = (slot: Slot, place: number) =>
    spelling(left, slot) !== undefined && spelling(left, slot) === spelling(right, right.slots[place]);
  return left === right || (left.slots.length === right.slots.length && left.slots.every(isSame));
}

function valueOf(slot: Slot, chosen: Arranged, site: CallSite): Term | undefined {
  switch (slot.kind) {
    case "argument":
      return site.valueAt(slot.argument);
    case "default":
      return defaultOf(slot.parameter, chosen, site);
    case "remainder":
      return remainder(slot, chosen, site);
  }
}

/** `f(args, d: 9)` → `f(args, __defaults!(f, typeof(__count(args)).length, 3), 9)` */
function remainder(
  { run, start, end }: Slot & { kind: "remainder" },
  chosen: Arranged,
  site: CallSite,
): Term | undefined {
  const { context, path, call: resolved } = site;
  const callee = functionName(chosen, site);
  if (!callee) return undefined;
  const uncounted = run.filter((argument) => resolved.arguments[argument].count === undefined);
  const known = run.reduce((sum, argument) => sum + (resolved.arguments[argument].count ?? 0), start);
  const probe = call(
    context.helper(DEFAULTS, "__count", path),
    uncounted.map((argument) => site.valueAt(argument)),
  );
  const from = binary("+", [...(known > 0 ? [integer(known)] : []), member(typeOf(probe), "length")]);
  return instance(context.helper(DEFAULTS, "__defaults", path), [callee, from, integer(end)]);
}
