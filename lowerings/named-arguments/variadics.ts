import type { Term } from "../../grammar/index.js";
import { call, instance, member, typeOf } from "../build.js";
import { DEFAULTS } from "./helpers/index.js";
import type { Arranged } from "./positional.js";
import type { CallSite } from "./site.js";
import { isBare, isInnerTemplate, spellTypeOf, templateParametersOf, withTemplateArguments } from "./templates.js";

/**
 * `log(1, "a", suffix: "!")` → `log!(int, string)(1, "a", "", "!")`. With its types stated, the variadic part leaves the
 * later arguments alone. An empty list states nothing, so there the instance is made first.
 */
export function closedCallee({ candidate, slots }: Arranged, site: CallSite): Term | undefined {
  const { callee, context, path } = site;
  const sequence = candidate.parameters.findIndex(({ arity }) => arity === "deduced");
  const isPlain = isBare(candidate.parameters[sequence]) && candidate.parameters[sequence].passing === "value";
  const isCalledByName = ["function", "method", "ufcs"].includes(site.call.form);
  if (!callee || !isCalledByName || !isPlain || candidate.isInstantiated) return undefined;
  if (templateParametersOf(candidate).length !== 1 || isInnerTemplate(candidate)) return undefined;

  const members = slots.flatMap((slot) =>
    slot.kind === "argument" && slot.parameter === sequence ? slot.argument : [],
  );
  if (members.length === 0) {
    const closed = site.call.form === "function" ? withTemplateArguments(callee, []) : undefined;
    return closed && member(instance(context.helper(DEFAULTS, "__Symbol", path), [closed]), "it");
  }
  // A sequence may turn out to be empty.
  if (!members.some((argument) => site.call.arguments[argument].count)) return undefined;
  const types = members.map((argument) => spellTypeOf(site.call.arguments[argument].value, context.index));
  if (types.every((type) => type !== undefined)) return withTemplateArguments(callee, types);
  const probe = call(
    context.helper(DEFAULTS, "__deduce", path),
    members.map((argument) => site.valueAt(argument)),
  );
  return withTemplateArguments(callee, [member(typeOf(probe), "list")]);
}
