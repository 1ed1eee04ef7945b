import type { FunctionLiteral, Node, Parameter, TemplateInstance } from "../../grammar/index.js";
import { make, parameterList } from "../build.js";
import type { Context } from "../context.js";
import { typeIn, UNKNOWN_TYPE, type TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { isUnaryAlgorithm, rangeOf } from "./algorithms.js";
import { unpackOnEntry } from "./entry.js";
import { attributesOfNames, passing } from "./parameters.js";
import { algorithmNamesIn } from "./triggers.js";
import { readBinding } from "./unpacking/pattern.js";
import { meaningAt } from "./unpacking/shapes.js";

/** `map!((a, b) => a + b)` → `map!((p) { auto a = p[0]; auto b = p[1]; return a + b; })` */
export function lowerCallbacks(
  node: TemplateInstance,
  path: Path<TemplateInstance>,
  context: Context,
): TemplateInstance | undefined {
  const isCandidate = node.arguments.some(needsSeveral) && algorithmNamesIn(context.file.tokens).has(node.name.name);
  if (!isCandidate || !isUnaryAlgorithm(path, context)) return undefined;
  context.explain(`\`${node.name.name}\` passes one argument, which the lambda unpacks into its parameters.`);
  const type = elementType(path, context);
  const list = node.arguments.map((argument, index) =>
    needsSeveral(argument)
      ? withOneParameter(argument, path.at("arguments", index) as Path<FunctionLiteral>, type, context)
      : argument,
  );
  return { ...node, arguments: list };
}

/** The `rest...` or `...` of a pattern, which reads as a variadic parameter that has no name. */
function isRest({ variadic, name, type }: Parameter): boolean {
  return variadic && !name && (!type || type.kind === "Identifier");
}

/** `(a, b = 1) => …`, `(a, int[] b...) => …` and `(a, ...) => …` can be called with one argument, and are plain D. */
function needsSeveral(argument: Node): argument is FunctionLiteral {
  const parameters = argument.kind === "FunctionLiteral" ? (argument.parameters?.parameters ?? []) : [];
  if (parameters.some((one) => one.defaultValue ?? (one.variadic && !isRest(one)))) return false;
  const last = parameters.at(-1);
  return parameters.length > (last?.variadic && !last.type ? 2 : 1);
}

function withOneParameter(
  node: FunctionLiteral,
  path: Path<FunctionLiteral>,
  type: TypeInfo,
  context: Context,
): FunctionLiteral {
  const written = path.get("parameters");
  if (!written || !node.parameters) return node;
  const read = (parameter: Parameter, index: number) => {
    const place = written.at("parameters", index);
    const attributes = attributesOfNames(parameter, place, context);
    if (!isRest(parameter)) return readBinding({ node: { ...parameter, attributes }, path: place });
    const name = parameter.type?.kind === "Identifier" ? parameter.type : undefined;
    return readBinding({ node: make("Binding", { attributes, name, rest: true }), path: place });
  };
  const pattern = { path: written, parts: node.parameters.parameters.map(read) };
  const name = context.temporary("arg", path);
  const attributes = passing([], pattern);
  const parameters = parameterList([make("Parameter", { attributes, name, variadic: false })]);
  const argument = { pattern, name, type, isByValue: attributes.length === 0 };
  return unpackOnEntry({ ...node, parameters }, path, [argument], context);
}

function elementType(algorithm: Path, context: Context): TypeInfo {
  const receiver = rangeOf(algorithm);
  const range = receiver && typeIn(meaningAt(receiver, context));
  return range?.kind === "array" ? range.element : UNKNOWN_TYPE;
}
