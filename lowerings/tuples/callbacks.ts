import type { FunctionLiteral, Node, Parameter, TemplateInstance } from "../../grammar/index.js";
import { make, parameterList } from "../build.js";
import type { Context } from "../context.js";
import type { Lookup, TypeInfo } from "../names/index.js";
import { typeIn, UNKNOWN_TYPE } from "../names/meaning/types.js";
import type { Path } from "../path.js";
import { unpackOnEntry } from "./entry.js";
import { attributesOfNames, passing } from "./parameters.js";
import { algorithmNamesIn, UNARY_ALGORITHMS } from "./triggers.js";
import { readBinding } from "./unpacking/pattern.js";
import { meaningAt } from "./unpacking/shapes.js";

/** `map!((a, b) => a + b)` → `map!((p) { auto a = p[0]; auto b = p[1]; return a + b; })` */
export function lowerCallbacks(
  node: TemplateInstance,
  path: Path<TemplateInstance>,
  context: Context,
): TemplateInstance | undefined {
  if (!node.arguments.some(needsSeveral) || !algorithmNamesIn(context.file.tokens).has(node.name.name))
    return undefined;
  if (!isStandardAlgorithm(path, context)) return undefined;
  context.explain(`\`${node.name.name}\` passes one argument, which the lambda unpacks into its parameters.`);
  const type = elementType(path, context);
  const list = node.arguments.map((argument, index) =>
    needsSeveral(argument)
      ? withOneParameter(argument, path.at("arguments", index) as Path<FunctionLiteral>, type, context)
      : argument,
  );
  return { ...node, arguments: list };
}

/** `(a, b = 1) => …` can be called with one argument, and is plain D. */
function needsSeveral(argument: Node): argument is FunctionLiteral {
  const parameters = argument.kind === "FunctionLiteral" ? (argument.parameters?.parameters ?? []) : [];
  return parameters.length > 1 && parameters.every(({ defaultValue, variadic }) => !defaultValue && !variadic);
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
    return readBinding({ node: { ...parameter, attributes }, path: place });
  };
  const pattern = { path: written, parts: node.parameters.parameters.map(read) };
  const name = context.temporary("arg", path);
  const attributes = passing([], pattern);
  const parameters = parameterList([make("Parameter", { attributes, name, variadic: false })]);
  const argument = { pattern, name, type, isByValue: attributes.length === 0 };
  return unpackOnEntry({ ...node, parameters }, path, [argument], context);
}

/** The range that the algorithm is given: before its dot, or as its first argument. */
function receiverOf({ parent, key }: Path): Path | undefined {
  if (key === "member" && parent?.is("MemberExpression")) return parent.get("object");
  return key === "callee" && parent?.is("CallExpression") ? parent.all("arguments").at(0) : undefined;
}

function elementType(algorithm: Path, context: Context): TypeInfo {
  const receiver = receiverOf(algorithm);
  const range = receiver && typeIn(meaningAt(receiver, context));
  return range?.kind === "array" ? range.element : UNKNOWN_TYPE;
}

function isStandardAlgorithm(algorithm: Path<TemplateInstance>, context: Context): boolean {
  const lookup = context.index.resolve(algorithm.get("name"));
  if (!isStandard(lookup) || !lookup.definitions.every(({ name }) => UNARY_ALGORITHMS.has(name))) return false;
  // A receiver of unknown type could have a member of the name, if the program declares one.
  const receiver = algorithm.key === "member" && lookup.doubt ? receiverOf(algorithm) : undefined;
  if (!receiver || !context.index.mayDeclareMember(algorithm.node.name.name, context.file)) return true;
  return context.index.typeOf(receiver).kind === "array" || comesFromPhobos(receiver, context);
}

/** Whether all that a name is seen to mean is Phobos's. Without an installed compiler, the import has to tell. */
function isStandard({ definitions, doubt }: Lookup): boolean {
  if (definitions.length > 0) return definitions.every(({ module }) => module.name.startsWith("std."));
  return doubt?.reason === "missingImport" && doubt.module.startsWith("std.");
}

/** Whether a value is what a function of Phobos returned, or a variable that was set to that. */
function comesFromPhobos(value: Path, context: Context): boolean {
  const name = value.is("CallExpression") ? value.get("callee") : value;
  const lookup = context.index.resolve(name);
  const definition: Path | undefined = lookup.definitions.at(0)?.path;
  const initializer = definition?.is("Declarator") ? definition.get("initializer") : undefined;
  if (initializer) return initializer.node.end <= value.node.start && comesFromPhobos(initializer, context);
  if (!isStandard(lookup)) return false;
  // The name may again be a member of an unknown receiver.
  const receiver = lookup.doubt && name.is("MemberExpression") ? name.get("object") : undefined;
  return !receiver || comesFromPhobos(receiver, context);
}
