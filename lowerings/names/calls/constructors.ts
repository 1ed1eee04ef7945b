import { fieldsOf } from "../lookup/fields.js";
import { isEmpty, NOTHING, type Findings } from "../lookup/findings.js";
import { searchAggregate, searchBody } from "../lookup/aggregates.js";
import { typeOfTerm } from "../meaning/terms.js";
import { isSameUnqualified } from "../meaning/types.js";
import type { Candidate } from "../model/calls.js";
import { isSameDefinition, type Context } from "../model/definitions.js";
import type { TypeInfo, TypeOf } from "../model/meanings.js";
import type { ModuleView } from "../program.js";
import { SPECIAL_NAMES } from "../scopes/keys.js";
import { bindArguments } from "./bind-arguments.js";
import { argumentsOf } from "./call.js";
import type { CallPath } from "./callees.js";
import { literalCandidate } from "./candidates.js";
import { functionsOf, unknownCallees, type Callees } from "./functions.js";

/** `S(…)` is a constructor if there is one, else an `opCall`, else a literal. */
export function calleesOfType(type: TypeInfo, user: ModuleView): Callees {
  if (type.kind !== "aggregate") {
    return {
      ...unknownCallees("constructor", type),
      constructed: type.kind === "templateParameter" ? undefined : type,
    };
  }
  const isClass = type.keyword === "class" || type.keyword === "interface";
  const constructors = isClass ? NOTHING : constructorFindings(type);
  const operators = constructors.settled ? NOTHING : searchAggregate(type.definition, user, { name: "opCall" });
  if (!isClass && operators.definitions.length === 0) {
    const callees = constructorsOf(type);
    return operators.doubt
      ? { ...callees, form: "constructor", doubt: operators.doubt }
      : { ...callees, constructed: type };
  }
  const callees = functionsOf("opCall", operators);
  const isSure = isClass || (operators.settled && isEmpty(constructors));
  return isSure ? callees : { ...callees, doubt: { reason: "computed" } };
}

function constructorFindings({ definition }: TypeOf<"aggregate">): Findings {
  return searchBody(definition, definition.module, { name: SPECIAL_NAMES.constructor });
}

export function constructorsOf(type: TypeInfo): Callees {
  if (type.kind !== "aggregate") return unknownCallees("constructor", type);
  const constructors = constructorFindings(type);
  if (type.keyword !== "class" && isEmpty(constructors)) return literalOf(type);
  const callees = functionsOf("constructor", constructors);
  if (type.keyword === "class" || constructors.settled) return callees;
  // In a build without these constructors, the call is a literal.
  return { ...callees, doubt: constructors.doubt ?? { reason: "computed" } };
}

function literalOf({ definition }: TypeOf<"aggregate">): Callees {
  const { fields, doubt } = fieldsOf(definition);
  return { form: "literal", candidates: [literalCandidate(definition, fields)], doubt };
}

/** A struct whose only constructors copy still has its literal, for any first argument but another such struct. */
export function unlessOnlyCopying(
  callees: Callees,
  type: TypeInfo | undefined,
  call: CallPath,
  context: Context,
): Callees {
  if (type?.kind !== "aggregate" || type.keyword === "class" || callees.form !== "constructor") return callees;
  const copying = callees.candidates.filter((candidate) => isCopyConstructor(candidate, type));
  // A constructor that surely exists and does not copy rules the literal out.
  if (callees.candidates.some((one) => !copying.includes(one) && one.definition?.branches.length === 0)) return callees;
  if (callees.doubt)
    return copying.length > 0 && callees.doubt.reason === "conditional"
      ? { ...callees, doubt: { reason: "computed" } }
      : callees;
  const written = argumentsOf(call, "constructor", context);
  const source =
    written.length > 0 && copying.some((one) => !bindArguments(one, written).mismatch)
      ? typeOfTerm(written[0].value, context)
      : undefined;
  if (!source || isOtherType(source, type)) return { ...callees, ...literalOf(type) };
  return isSameUnqualified(source, type) ? callees : { ...callees, doubt: { reason: "type" } };
}

function isCopyConstructor({ isTemplate, parameters }: Candidate, type: TypeOf<"aggregate">): boolean {
  const [source, ...rest] = parameters;
  if (isTemplate || parameters.length === 0 || source.passing !== "ref" || rest.some(({ optional }) => !optional))
    return false;
  return source.type.kind === "aggregate" && isSameDefinition(source.type.definition, type.definition);
}

function isOtherType(type: TypeInfo, struct: TypeOf<"aggregate">): boolean {
  if (type.kind === "aggregate") return !isSameDefinition(type.definition, struct.definition);
  return type.kind !== "unknown" && type.kind !== "templateParameter";
}
