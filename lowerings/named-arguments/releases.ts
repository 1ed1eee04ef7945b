/** The calls that front end 2.108 parses but can't compile. */

import { mentionedIn } from "../support/mentions.js";
import { passesVariadic } from "./positional.js";
import type { CallSite, Match } from "./site.js";
import { explicitArguments, templateParametersOf, typeOfParameter } from "./templates.js";

/** `const S(a: 1)` */
export function isQualifiedLiteral({ node }: CallSite): boolean {
  return node.kind === "CallExpression" && node.callee.kind === "QualifiedType";
}

export function isUnreleased(site: CallSite): boolean {
  const { fitting } = site;
  return fitting.length > 0 && fitting.every((match) => passesVariadic(match) || skipsUndeduced(match, site));
}

/** Whether a skipped default needs a template argument that the compiler has not settled when it gets there. */
function skipsUndeduced({ candidate, binding }: Match, site: CallSite): boolean {
  const open = templateParametersOf(candidate).slice(explicitArguments(site.callee).length);
  const given = new Set(binding.parameterOf);
  const last = Math.max(...binding.parameterOf.map((parameter) => parameter ?? 0));
  const deduced = new Set<unknown>();
  return candidate.parameters.slice(0, last).some((parameter, place) => {
    const inType = mentionedIn(typeOfParameter(parameter), open);
    if (given.has(place)) inType.forEach((one) => deduced.add(one));
    if (given.has(place) || !parameter.defaultValue) return false;
    return inType.some((one) => !deduced.has(one)) || mentionedIn(parameter.defaultValue.node, open).length > 0;
  });
}
