/** What a call shows of a function template's arguments. */

import { TYPE_QUALIFIERS } from "../../grammar/index.js";
import type { Node, NodeOf, TemplateParameter, Term } from "../../grammar/index.js";
import { fundamentalType, identifier, instance, make, typeOf } from "../build.js";
import { countOf, hasKeyword, type CalleeParameter, type Candidate, type NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import { mentionedIn } from "../support/mentions.js";
import { valueOf, type CallSite, type Match } from "./site.js";

/** Those that a call deduces: the function's own, or else those of the template that it is the eponymous member of. */
export function templateParametersOf({ definition }: Candidate): readonly TemplateParameter[] {
  if (definition?.kind !== "function") return [];
  const list = definition.path.node.templateParameters ?? definition.template?.path.node.templateParameters;
  return list?.parameters ?? [];
}

export function constraintOf({ definition }: Candidate): NodeOf<"Constraint"> | undefined {
  if (definition?.kind !== "function") return undefined;
  const { templateParameters, constraint } = definition.path.node;
  return templateParameters ? constraint : definition.template?.path.node.constraint;
}

/** Whether it is a template inside its eponymous template, so that `f!(…)` instantiates the outer one. */
export function isInnerTemplate({ definition }: Candidate): boolean {
  return definition?.kind === "function" && !!definition.template && !!definition.path.node.templateParameters;
}

export function typeOfParameter({ path: { node } }: CalleeParameter): Term | undefined {
  return node.kind === "Parameter" ? node.type : undefined;
}

/** The arguments after the `!` of `f!(…)`, `.f!(…)` or `x.f!(…)`. */
export function explicitArguments(callee: Term | undefined): Term[] {
  const name = callee && lastName(callee);
  return name?.kind === "TemplateInstance" ? name.arguments.map(valueOf) : [];
}

function lastName(callee: Term): Node {
  if (callee.kind === "MemberExpression") return callee.member;
  return callee.kind === "ModuleScopedName" ? callee.name : callee;
}

/** The same name with other template arguments. */
export function withTemplateArguments(callee: Term, list: readonly Term[]): Term | undefined {
  const name = lastName(callee);
  if (name.kind !== "Identifier" && name.kind !== "TemplateInstance") return undefined;
  const instantiated = instance(name.kind === "Identifier" ? name : name.name, list);
  if (callee.kind === "MemberExpression") return { ...callee, member: instantiated };
  return callee.kind === "ModuleScopedName" ? make("ModuleScopedName", { name: instantiated }) : instantiated;
}

/** The template arguments that are written, and the types that are plainly deduced: `T` from `T x` and an `int`. */
export function knownTemplateArguments(match: Match, site: CallSite): Map<TemplateParameter, Term> {
  const { candidate } = match;
  const known = new Map<TemplateParameter, Term>();
  const explicit = candidate.isInstantiated ? writtenTemplateArguments(candidate, site) : [];
  if (!explicit || !match.binding.exact) return known;
  for (const [place, parameter] of templateParametersOf(candidate).entries()) {
    if (parameter.specialization || parameter.role === "sequence") continue;
    const argument = explicit.at(place) ?? deducedType(parameter, match, site);
    if (argument) known.set(parameter, argument);
  }
  return known;
}

/** There are none if an alias holds them, or if one may be a sequence. */
export function writtenTemplateArguments(
  { definition }: Candidate,
  { path, callee, context }: CallSite,
): Term[] | undefined {
  let name: Path | undefined = path.is("CallExpression") ? path.get("callee") : undefined;
  if (name?.is("MemberExpression")) name = name.get("member");
  if (!name?.is("TemplateInstance") || name.node.name.name !== definition?.name) return undefined;
  const areSingle = name.all("arguments").every((argument) => countOf(context.index.meaningOf(argument)) === 1);
  return areSingle ? explicitArguments(callee) : undefined;
}

function deducedType(parameter: TemplateParameter, { candidate, binding }: Match, site: CallSite): Term | undefined {
  const uses = binding.parameterOf.flatMap((place, argument) => {
    const given = place === undefined ? undefined : candidate.parameters[place];
    return given && mentionedIn(typeOfParameter(given), [parameter]).length > 0 ? { given, argument } : [];
  });
  const types = uses.map(({ given, argument }) => {
    const { value, count } = site.call.arguments[argument];
    return isBare(given) && count === 1 ? spellTypeOf(value, site.context.index) : undefined;
  });
  const [first] = types;
  const isSame = (other: Term | undefined) =>
    other === first || (other && first && "name" in other && "name" in first && other.name === first.name);
  return types.every(isSame) ? first : undefined;
}

/** Whether a parameter is just `T x`, so that `T` is its argument's type. */
export function isBare(parameter: CalleeParameter): boolean {
  const { node } = parameter.path;
  if (node.kind !== "Parameter" || node.variadic) return false;
  return node.type?.kind === "Identifier" && !hasKeyword(node, ...TYPE_QUALIFIERS, "in");
}

/** `int`, `string` or `typeof(x)`, where that is what a template deduces from the value. */
export function spellTypeOf(value: Path, index: NameIndex): Term | undefined {
  if (value.is("Literal") && value.node.category === "string") {
    return /[wd]$/.test(value.node.text) ? undefined : identifier("string");
  }
  const meaning = index.meaningOf(value);
  // Deduction drops the outer `const` of an array or a pointer.
  if (meaning.kind !== "value" || meaning.type.kind === "unknown" || meaning.type.qualifiers.length > 0)
    return undefined;
  if (meaning.type.kind === "fundamental" && meaning.type.name !== "size_t") return fundamentalType(meaning.type.name);
  return value.is("Identifier") && meaning.type.kind !== "templateParameter" ? typeOf(value.node) : undefined;
}
