import type { Node, Term } from "../../grammar/index.js";
import { call, detached, member, parenthesized, typeOf } from "../build.js";
import type { Context } from "../context.js";
import { bindArguments, isSameDefinition } from "../names/index.js";
import type { CalleeParameter, Candidate } from "../names/index.js";
import type { Path } from "../path.js";
import { mentionedIn } from "../support/mentions.js";
import { DEFAULTS } from "./helpers/index.js";
import type { Match } from "./site.js";
import { isBare, spellTypeOf, typeOfParameter } from "./templates.js";
import { transplant, type Destination } from "./transplant.js";

interface Place {
  /** The instance. */
  readonly path: Path;
  readonly context: Context;
}

/** A template argument that the names pass over: what the call would deduce, or else a copy of the default. */
export function skippedArgument(
  parameter: CalleeParameter,
  template: Candidate,
  destination: Destination,
): Term | undefined {
  const { path, context } = destination;
  const refusal = (reason: string) => {
    const message = `the template parameter \`${parameter.name}\` ${reason}; pass it`;
    const notes = template.definition && [
      { ...template.definition.location, message: "the template is declared here" },
    ];
    return context.error(path, "missing-argument", message, { notes });
  };
  const deduction = deductionOf(parameter, template, destination);
  if (deduction === "unclear") throw refusal("comes before a named one, so the call can't deduce it");
  if (deduction) return deduction;
  const { defaultValue } = parameter;
  if (!defaultValue) throw refusal("has no default");
  const copy = transplant(defaultValue, {
    ...destination,
    substitutes: convertedSubstitutes(defaultValue, destination),
  });
  // As a symbol, a constant that a helper reaches would make another instance than its value does.
  const isValue = parameter.path.is("TemplateParameter") && parameter.path.node.role === "value";
  const isInstance = (copy?.kind === "MemberExpression" ? copy.member : copy)?.kind === "TemplateInstance";
  return copy && isValue && isInstance ? parenthesized(copy) : copy;
}

/** Inside a larger default, a value argument has its parameter's type: `n - 1` is `size_t(2) - 1`. */
function convertedSubstitutes(defaultValue: Path, { substitutes = new Map() }: Destination): Map<Node, Term> {
  const converted = [...substitutes].flatMap(([parameter, value]): [Node, Term][] => {
    const type = parameter.kind === "TemplateParameter" && parameter.role === "value" ? parameter.type : undefined;
    const isNumber = type?.kind === "FundamentalType" || (type?.kind === "Identifier" && type.name === "size_t");
    const isInt =
      type?.kind === "FundamentalType" && type.name === "int" && value.kind === "Literal" && /^\d+$/.test(value.text);
    return [[parameter, isNumber && !isInt && !defaultValue.is("Identifier") ? call(detached(type), [value]) : value]];
  });
  return new Map(converted);
}

/** `typeof(x)` for the `T` of `f(T x)`. There is no result if no argument of the call bears on the parameter. */
function deductionOf(
  { path: declaration }: CalleeParameter,
  template: Candidate,
  place: Place,
): Term | "unclear" | undefined {
  const { context, path } = place;
  const calls = callsOf(template, place);
  const node: Node = declaration.node;
  if (!calls || node.kind !== "TemplateParameter") return undefined;
  const uses = calls.matches.flatMap(({ candidate, binding }) =>
    binding.mismatch
      ? []
      : binding.parameterOf.flatMap((index, argument) => {
          const parameter = index === undefined ? undefined : candidate.parameters[index];
          return parameter && mentionedIn(typeOfParameter(parameter), [node]).length > 0
            ? { parameter, written: calls.written[argument] }
            : [];
        }),
  );
  const use = uses.at(0);
  if (!use) return undefined;
  if (uses.length > 1 || node.specialization || !isBare(use.parameter) || use.written.count !== 1) return "unclear";
  const { value } = use.written;
  const spelled = spellTypeOf(value, context.index);
  if (spelled || use.parameter.passing !== "value") return spelled ?? typeOf(value.node);
  return member(typeOf(call(context.helper(DEFAULTS, "__deduce", path), [value.node])), "list");
}

/** Whether the arguments of the call around an instance, if there is one, leave a template in the running. */
export function mayTakeCall(template: Candidate, place: Place): boolean {
  const matches = callsOf(template, place)?.matches ?? [];
  return matches.length === 0 || matches.some(({ binding }) => !binding.mismatch);
}

function callsOf({ definition }: Candidate, { path, context }: Place) {
  const callee = path.key === "member" && path.parent ? path.parent : path;
  if (!definition || callee.key !== "callee" || !callee.parent?.is("CallExpression")) return undefined;
  const { candidates, arguments: written } = context.index.resolveCall(callee.parent);
  const matches = candidates
    .filter(({ definition: own }) => own && [own, own.template].some((one) => one && isSameDefinition(one, definition)))
    .map((candidate): Match => ({ candidate, binding: bindArguments(candidate, written) }));
  return { matches, written };
}
