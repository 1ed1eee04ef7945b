/** The function templates that a call can't instantiate, whatever the types of its arguments. */

import type { Expression, TemplateParameter } from "../../grammar/index.js";
import type { Candidate } from "../names/index.js";
import { mentionedIn } from "../support/mentions.js";
import type { CallSite, Match } from "./site.js";
import { constraintOf, templateParametersOf, writtenTemplateArguments } from "./templates.js";

export function lacksInstance(match: Match, site: CallSite): boolean {
  const { candidate } = match;
  const stated = candidate.isInstantiated ? writtenTemplateArguments(candidate, site) : [];
  const open = stated ? templateParametersOf(candidate).slice(stated.length) : [];
  return open.some((parameter) => isUndeducible(parameter, candidate)) || isSequenceTooShort(match, site);
}

/** The `fmt` of `format(alias fmt, Args...)(Args args)`: it has no default, and nothing else mentions it. */
function isUndeducible(parameter: TemplateParameter, candidate: Candidate): boolean {
  if (parameter.defaultValue || parameter.role === "sequence" || parameter.role === "this") return false;
  const others = templateParametersOf(candidate).filter((other) => other !== parameter);
  const signature = [...others, ...candidate.parameters.map(({ path }) => path.node)];
  return !signature.some((part) => mentionedIn(part, [parameter]).length > 0);
}

/** Whether the constraint asks for more arguments than the variadic part gets: `if (Needles.length > 1 && …)`. */
function isSequenceTooShort({ candidate, binding }: Match, site: CallSite): boolean {
  const condition = constraintOf(candidate)?.condition;
  const sequence = templateParametersOf(candidate).find(({ role }) => role === "sequence");
  const least = condition && sequence ? leastLength(condition, sequence.name.name) : 0;
  if (least === 0 || !binding.exact || !site.call.arguments.every(({ count }) => count === 1)) return false;
  const place = candidate.parameters.findIndex(({ arity }) => arity === "deduced");
  const isLast = place >= 0 && place === candidate.parameters.length - 1;
  return isLast && binding.parameterOf.filter((parameter) => parameter === place).length < least;
}

function leastLength(condition: Expression, sequence: string): number {
  if (condition.kind !== "BinaryExpression") return 0;
  const { operands, operators } = condition;
  if (operators.every((operator) => operator === "&&"))
    return Math.max(...operands.map((operand) => leastLength(operand, sequence)));
  const [left, right] = operands;
  if (left.kind !== "MemberExpression" || right.kind !== "Literal" || !/^\d+$/.test(right.text)) return 0;
  const { object, member } = left;
  const isLength =
    object.kind === "Identifier" &&
    object.name === sequence &&
    member.kind === "Identifier" &&
    member.name === "length";
  if (!isLength) return 0;
  return operators[0] === ">" ? Number(right.text) + 1 : operators[0] === ">=" ? Number(right.text) : 0;
}
