import { type Node, type Term } from "../../grammar/index.js";
import { binary, call, instance, integer, keyword, make, typeOf } from "../build.js";
import type { CalleeParameter } from "../names/index.js";
import type { Path } from "../path.js";
import { mentionedIn } from "../support/mentions.js";
import { DEFAULTS } from "./helpers/index.js";
import type { Arranged } from "./positional.js";
import { isForwarded, type CallSite, type Match } from "./site.js";
import { explicitArguments, knownTemplateArguments, templateParametersOf } from "./templates.js";
import { isInnerTemplate, typeOfParameter, withTemplateArguments } from "./templates.js";
import { reach, transplant } from "./transplant.js";

/** What stands for a skipped parameter: a copy of a constant, or else `__default!(f, 1)()`. */
export function defaultOf(place: number, chosen: Arranged, site: CallSite): Term | undefined {
  const parameter = chosen.candidate.parameters[place];
  const { defaultValue } = parameter;
  if (!defaultValue) return undefined;
  if (defaultValue.is("KeywordExpression") && defaultValue.node.keyword === "__LINE__") {
    return lineOfCall(place, chosen, site);
  }
  // `__default` can't read a `lazy` one in `@nogc` code, nor pass on a struct that can't be copied at compile time.
  const prefersCopy = () =>
    parameter.passing === "lazy" ||
    (defaultValue.is("CallExpression") && parameter.type.kind === "aggregate" && parameter.type.keyword === "struct");
  return (
    copyOf(parameter, chosen, site, true) ??
    (prefersCopy() ? copyOf(parameter, chosen, site, false) : undefined) ??
    evaluated(place, chosen, site) ??
    copyOf(parameter, chosen, site, false)
  );
}

/** `__LINE__` counts at the call's `(`, from which the arguments before it may have led some lines down. */
function lineOfCall(place: number, { slots }: Arranged, site: CallSite): Term {
  const { source } = site.context.file;
  const end = slots.findIndex((slot) => slot.kind === "default" && slot.parameter === place);
  const lines = slots.slice(site.receiverCount, end).reduce((sum, slot) => {
    const range = slot.kind === "argument" ? site.context.locate(site.call.arguments[slot.argument].value) : undefined;
    return range ? sum + source.line(range.end) - source.line(range.start) : sum;
  }, 0);
  return binary("-", [keyword("__LINE__"), ...(lines > 0 ? [integer(lines)] : [])]);
}

function copyOf(parameter: CalleeParameter, match: Match, site: CallSite, onlyConstants: boolean): Term | undefined {
  const { path, context } = site;
  const own = templateParametersOf(match.candidate);
  const substitutes = knownTemplateArguments(match, site);
  const type = typeOfParameter(parameter);
  const value = parameter.defaultValue;
  // A value argument converts to its template parameter's type, which a copy of it would not.
  if (!value || mentionedIn(value.node, own).some(({ role }) => role === "value")) return undefined;
  const stated = isInnerTemplate(match.candidate) ? 0 : explicitArguments(site.callee).length;
  const deduced = mentionedIn(type, own.slice(stated));
  if (deduced.length === 0) return transplant(value, { path, context, substitutes, onlyConstants });

  // As an argument, the default takes part in deduction, so it must have the type that the others give.
  const exactType =
    type?.kind === "Identifier" && parameter.passing === "value" ? substitutes.get(deduced[0]) : undefined;
  if (exactType?.kind !== "FundamentalType") return undefined;
  const copy = transplant(value, { path, context, substitutes, onlyConstants });
  const isLimit = copy?.kind === "MemberExpression" && copy.object === exactType && isTypedAsOwner(copy.member);
  return isLimit ? copy : copy && call(exactType, [copy]);
}

function isTypedAsOwner(property: Node): boolean {
  return property.kind === "Identifier" && ["init", "min", "max"].includes(property.name);
}

function evaluated(place: number, match: Match, site: CallSite): Term | undefined {
  const { context, path } = site;
  const { parameters } = match.candidate;
  if (parameters.slice(0, place).some(({ arity }) => arity !== "one")) return undefined;
  const callee = functionName(match, site);
  return callee && call(instance(context.helper(DEFAULTS, "__default", path), [callee, integer(place)]));
}

/** A name for exactly the function that the call runs, to pass as an `alias`. */
export function functionName(match: Match, site: CallSite): Term | undefined {
  const { candidate } = match;
  // A function with `@rvalue` parameters loses defaults to its forwarder.
  if (site.matches.length > 1 || isForwarded(candidate)) return undefined;
  if (!candidate.isTemplate) return overloadSetName(match, site);
  if (isInnerTemplate(candidate)) return undefined;

  const known = knownTemplateArguments(match, site);
  const list = templateParametersOf(candidate).flatMap((parameter) => known.get(parameter) ?? []);
  const isComplete = list.length === templateParametersOf(candidate).length;
  // Only a call can instantiate a template with `auto ref` parameters.
  if (!isComplete || candidate.parameters.some(({ passing }) => passing === "autoRef")) return undefined;
  const name = overloadSetName(match, site);
  return name && withTemplateArguments(name, list);
}

function overloadSetName({ candidate: { definition } }: Match, site: CallSite): Term | undefined {
  const { callee, context, path, call: resolved } = site;
  const written: Path | undefined = path.is("CallExpression") ? path.get("callee") : undefined;
  if (resolved.form === "function" || resolved.form === "indirect")
    return callee && isName(callee) ? callee : undefined;
  if (resolved.form === "ufcs") return callee?.kind === "MemberExpression" ? freeName(callee.member, site) : undefined;
  if (resolved.form === "method" && callee?.kind === "MemberExpression" && written?.is("MemberExpression")) {
    const receiver = context.index.meaningOf(written.get("object"));
    const isOwn = receiver.kind === "value" && receiver.type.kind === "aggregate";
    const hasAliasThis =
      isOwn && receiver.type.kind === "aggregate" && context.index.aliasThisOf(receiver.type) !== undefined;
    if (isOwn && !hasAliasThis && isName(callee.object))
      return make("MemberExpression", { object: typeOf(callee.object), member: callee.member });
  }
  return definition && reach(definition, { path, context });
}

/** The name by which the functions that `value.name` means can be had without a receiver. */
export function freeName(name: Node, { context, path }: CallSite): Term | undefined {
  if (name.kind !== "Identifier" && name.kind !== "TemplateInstance") return undefined;
  const spelling = name.kind === "Identifier" ? name.name : name.name.name;
  const free = context.index.lookupUfcs(spelling, path).definitions;
  const plain = context.index.lookup(spelling, path);
  // UFCS passes over locals and members, but not over a local import, which `.name` would.
  const isHidden = plain.definitions.some((one) => !free.some(({ path: { node } }) => node === one.path.node));
  const mayBeHidden =
    plain.doubt?.reason === "type" && free.some(({ module }) => module.source === context.file.source);
  return isHidden || mayBeHidden ? make("ModuleScopedName", { name }) : name;
}

/** Whether repeating it evaluates nothing. */
function isName(term: Term): boolean {
  if (term.kind === "MemberExpression") return isName(term.object);
  return ["Identifier", "TemplateInstance", "ModuleScopedName", "KeywordExpression"].includes(term.kind);
}
