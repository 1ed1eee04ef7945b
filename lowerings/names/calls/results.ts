import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { resultOf, withDeducedArguments } from "../meaning/definitions.js";
import { meaningOf, typeOfTerm } from "../meaning/terms.js";
import { agreedType, sequenceOf, typeIn, UNKNOWN_TYPE, unknownType } from "../meaning/types.js";
import type { Candidate } from "../model/calls.js";
import type { Context } from "../model/definitions.js";
import type { TypeInfo } from "../model/meanings.js";
import { bindArguments } from "./bind-arguments.js";
import { argumentsOf } from "./call.js";
import { calleesOf } from "./callees.js";
import { resultOfFunction } from "./returns.js";

export function resultOfCall(call: Path<NodeOf<"CallExpression">>, context: Context): TypeInfo {
  const { form, candidates, doubt, constructed } = calleesOf(call, context);
  if (constructed) return constructed;
  if (candidates.length === 0 || (doubt && doubt.reason !== "conditional")) return unknownType(doubt);
  if (form === "indirect") {
    const callee = typeOfTerm(call.get("callee"), context);
    return callee.kind === "callable" ? resultOf(callee.path, callee.context) : UNKNOWN_TYPE;
  }
  if (form === "function" && candidates.every(isStandardTuple)) {
    const { elements } = sequenceOf(call.all("arguments").map((argument) => meaningOf(argument, context)));
    return { kind: "tuple", elements: elements?.map(typeIn), qualifiers: [] };
  }
  return commonResult(candidates, argumentsOf(call, form, context));
}

/** The result of the candidates that could take the arguments, if they agree. */
export function commonResult(candidates: readonly Candidate[], written: Parameters<typeof bindArguments>[1]): TypeInfo {
  const fitting =
    candidates.length > 1 ? candidates.filter((one) => !bindArguments(one, written).mismatch) : candidates;
  return agreedType(fitting, ({ definition }) =>
    definition?.kind === "function" ? resultOfFunction(withDeducedArguments(definition)) : UNKNOWN_TYPE,
  );
}

/** `tuple(a, b)`, without names. */
function isStandardTuple({ definition }: Candidate): boolean {
  return (
    definition?.name === "tuple" && definition.module.name === "std.typecons" && !definition.template?.isInstantiated
  );
}
