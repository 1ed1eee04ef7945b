import { targetOf } from "../lookup/aliases.js";
import { conclude, findingsOf, merge, under, withoutRepeats, type Findings } from "../lookup/findings.js";
import { argumentsOfName, resolveName } from "../meaning/resolve.js";
import { bindTemplate, eponymousMembers } from "../meaning/templates.js";
import type { Call } from "../model/calls.js";
import type { Definition, Doubt } from "../model/definitions.js";
import type { TypeInfo } from "../model/meanings.js";
import { templateParametersOf } from "../scopes/structure.js";
import { functionCandidate } from "./candidates.js";

/** A call without its arguments. `constructed` is the type of an `S(…)`. */
export interface Callees extends Omit<Call, "arguments"> {
  readonly constructed?: TypeInfo;
}

/** Puts functions in the place of the eponymous templates and the aliases of instances that stand for them. */
export function withFunctionsRevealed(findings: Findings): Findings {
  if (findings.definitions.every(({ kind }) => kind === "function")) return findings;
  const { definitions, doubt } = merge(withoutRepeats(findings.definitions).map(reveal));
  return { definitions, doubt: findings.doubt ?? doubt, settled: findings.settled };
}

function reveal(definition: Definition): Findings {
  const itself = findingsOf([definition]);
  if (definition.kind === "template" && !definition.isInstantiated) {
    const members = eponymousMembers({ ...bindTemplate(definition, [], definition), isInstantiated: false });
    return members.definitions.some(({ kind }) => kind === "function") ? members : itself;
  }
  const target = definition.kind === "alias" ? targetOf(definition) : undefined;
  if (!target || !argumentsOfName(target) || (templateParametersOf(definition.path) && !definition.isInstantiated))
    return itself;
  const instance = definition.module.attempt(() => withFunctionsRevealed(resolveName(target, definition)), itself);
  return instance.definitions.some(({ kind }) => kind === "function") ? under(definition.branches, instance) : itself;
}

export function functionsOf(form: Call["form"], findings: Findings): Callees {
  const { definitions, doubt } = conclude(withFunctionsRevealed(findings));
  const candidates = definitions.flatMap((definition) =>
    definition.kind === "function" ? functionCandidate(definition) : [],
  );
  const isComplete = candidates.length > 0 && candidates.length === definitions.length;
  const isExplained = isComplete || (doubt !== undefined && doubt.reason !== "conditional");
  return { form, candidates, doubt: isExplained ? doubt : { reason: "computed" } };
}

export function unknownCallees(form: Call["form"], type: TypeInfo): Callees {
  const doubt: Doubt = (type.kind === "unknown" && type.doubt) || { reason: "type" };
  return { form, candidates: [], doubt };
}
