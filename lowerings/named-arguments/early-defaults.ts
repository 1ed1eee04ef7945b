import type { Attribute, NodeOf, Parameter, ParameterList, TuplePattern, Type } from "../../grammar/index.js";
import { identifier, keyword, lambda, make, member } from "../build.js";
import { isSpelled } from "../support/parameter-marks.js";
import type { CalleeParameter, Candidate } from "../names/index.js";
import type { Path } from "../path.js";

/** The parameter that holds a moved default. The D helpers look for this name, in every module. */
const HOLDER = "__skipped";
const KEPT_KEYWORDS = ["const", "immutable", "shared", "inout", "in", "lazy"];

/** `(int a = 1, int b)` → `(@(function (int __skipped = 1) {}) int a, int b)` */
export function moveEarlyDefaults(node: ParameterList, path: Path<ParameterList>): ParameterList | undefined {
  const firstDefault = node.parameters.findIndex(({ defaultValue }) => defaultValue);
  if (firstDefault < 0) return undefined;
  // A variadic part may be left out, so the defaults before it must go on working in a positional call.
  const completed = node.parameters.map((parameter, index) =>
    index > firstDefault && !parameter.defaultValue ? withEmptyDefault(parameter, path) : parameter,
  );
  const lastRequired = completed.findLastIndex(
    ({ defaultValue, variadic, type }) => !defaultValue && !(variadic && !type),
  );
  const parameters = completed.map((parameter, index) =>
    index < lastRequired ? withDefaultMoved(node.parameters[index]) : parameter,
  );
  return parameters.some((parameter, index) => parameter !== node.parameters[index])
    ? { ...node, parameters }
    : undefined;
}

function withEmptyDefault(parameter: Parameter, list: Path): Parameter {
  const { type, variadic } = parameter;
  const isSlice =
    (type?.kind === "ArrayType" && !type.index) || (type?.kind === "Identifier" && /^[wd]?string$/.test(type.name));
  if (variadic && isSlice) return { ...parameter, defaultValue: keyword("null") };
  const last = list.parent?.is("FunctionDeclaration")
    ? list.parent.node.templateParameters?.parameters.at(-1)
    : undefined;
  const isSequence = last?.role === "sequence" && type?.kind === "Identifier" && type.name === last.name.name;
  return isSequence ? { ...parameter, defaultValue: member(identifier(type.name), "init") } : parameter;
}

function withDefaultMoved(parameter: Parameter): Parameter {
  const { defaultValue, attributes, pattern } = parameter;
  if (!defaultValue) return parameter;
  const type = pattern ? typeOfPattern(pattern) : parameter.type;
  // Without a type there is nothing to evaluate the default as, and no call can tell the parameter's name.
  if (!type) return { ...parameter, defaultValue: undefined };
  const holder = make("Parameter", {
    attributes: holderAttributes(attributes),
    type,
    name: identifier(HOLDER),
    defaultValue,
    variadic: false,
  });
  const attribute = make("AtAttributeList", { arguments: [{ ...lambda([], [holder]), keyword: "function" }] });
  return { ...parameter, attributes: [attribute, ...attributes], defaultValue: undefined };
}

/** The default of an `auto ref` or `@rvalue` parameter may be an rvalue, so only a plain `ref` or `out` stays one. */
function holderAttributes(attributes: readonly Attribute[]): Attribute[] {
  const keywords = attributes.flatMap((one) => (one.kind === "KeywordAttribute" ? one.keyword : []));
  const takesRvalues = keywords.includes("auto") || attributes.some((one) => isSpelled(one, "rvalue"));
  const kept = takesRvalues ? KEPT_KEYWORDS : [...KEPT_KEYWORDS, "ref", "out"];
  return attributes.filter((one) => one.kind === "KeywordAttribute" && kept.includes(one.keyword));
}

function typeOfPattern({ elements }: TuplePattern): Type | undefined {
  const types = elements.flatMap(({ pattern, type }) => (pattern ? typeOfPattern(pattern) : type) ?? []);
  return types.length === elements.length ? make("TupleType", { elements: types }) : undefined;
}

/** A candidate from a module that is lowered already, as it was written. */
export function withMovedDefaults(candidate: Candidate): Candidate {
  const moved = candidate.parameters.map(movedDefaultOf);
  if (!moved.some(Boolean)) return candidate;
  const parameters = candidate.parameters.map((parameter, index): CalleeParameter => {
    const { name, path, passing, arity, type } = parameter;
    return moved[index] ? { name, path, passing, arity, type, defaultValue: moved[index], optional: true } : parameter;
  });
  return { ...candidate, parameters };
}

function movedDefaultOf(parameter: CalleeParameter): CalleeParameter["defaultValue"] {
  const path: Path = parameter.path;
  const attribute: Path | undefined = path.is("Parameter") ? path.all("attributes").at(0) : undefined;
  const literal: Path | undefined = attribute?.is("AtAttributeList") ? attribute.all("arguments").at(0) : undefined;
  const holder: Path<NodeOf<"Parameter">> | undefined = literal?.is("FunctionLiteral")
    ? literal.get("parameters")?.all("parameters").at(0)
    : undefined;
  return holder?.node.name?.name === HOLDER ? holder.get("defaultValue") : undefined;
}
