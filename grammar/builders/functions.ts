import { nodeAt } from "../tree/index.js";
import type * as Tree from "../tree/index.js";
import { node, type Group, type Token, type Unfinished } from "./node.js";
import { block } from "./statements.js";

type Fields<Keys extends keyof Tree.FunctionDeclaration> = Pick<Tree.FunctionDeclaration, Keys>;
type FunctionBody = Fields<"contracts" | "bodyKeyword" | "body">;
type FunctionTail = FunctionBody & Fields<"trailingAttributes" | "constraint">;
type Signature = FunctionTail & Fields<"templateParameters" | "parameters">;
type ParameterHead = Partial<Pick<Tree.Parameter, "attributes" | "type" | "name" | "pattern">>;
type LambdaHead = Partial<Pick<Tree.FunctionLiteral, "keyword" | "attributes" | "returnType" | "parameters">>;
type LambdaBody = Pick<Tree.FunctionLiteral, "contracts" | "bodyKeyword" | "body">;

export function functionDeclaration(
  role: Tree.FunctionDeclaration["role"],
  name: Tree.Identifier,
  { templateParameters, parameters, trailingAttributes, constraint, contracts, bodyKeyword, body }: Signature,
  returnType?: Tree.Type,
): Tree.FunctionDeclaration {
  return node("FunctionDeclaration", {
    attributes: [],
    role,
    returnType,
    name,
    templateParameters,
    parameters,
    trailingAttributes,
    constraint,
    contracts,
    bodyKeyword,
    body,
  });
}

export function functionTail(
  trailingAttributes: Tree.Attribute[],
  constraint: Tree.Constraint | undefined,
  { contracts, bodyKeyword, body }: FunctionBody,
): FunctionTail {
  return { trailingAttributes, constraint, contracts, bodyKeyword, body };
}

export function keywordBody(
  contracts: Tree.Contract[],
  keyword: Token<"do" | "body">,
  body: Tree.BlockStatement,
): LambdaBody {
  return { contracts, bodyKeyword: keyword.text, body };
}

export function parameterList(parameters: Tree.Parameter[], parenthesized = true): Tree.ParameterList {
  return node("ParameterList", { parameters, parenthesized });
}

export function parameter(
  { attributes = [], type, name, pattern }: ParameterHead,
  defaultValue?: Tree.Expression,
  variadic = false,
): Tree.Parameter {
  return node("Parameter", { attributes, type, name, pattern, defaultValue, variadic });
}

export function loneParameter(name: Tree.Identifier): Tree.ParameterList {
  return parameterList([parameter({ name })], false);
}

export function lambdaHead(
  keyword: Token<"function" | "delegate">,
  attributes: Tree.Attribute[] | undefined,
  parameters: Tree.ParameterList | undefined,
  returnType?: Tree.Type,
): LambdaHead {
  return { keyword: keyword.text, attributes, returnType, parameters };
}

export function lambda(
  { keyword, attributes = [], returnType, parameters }: LambdaHead,
  trailingAttributes: Tree.Attribute[],
  { contracts, bodyKeyword, body }: LambdaBody,
): Tree.FunctionLiteral {
  return node("FunctionLiteral", {
    keyword,
    attributes,
    returnType,
    parameters,
    trailingAttributes,
    contracts,
    bodyKeyword,
    body,
  });
}

/** The lone `{…}`s that were read as function literals, though an initializer may turn out to hold them. */
const loneBraces = new WeakMap<Tree.Node, Group>();

export function bareLambda(group: Group): Tree.FunctionLiteral {
  const literal = lambda({}, [], { contracts: [], body: block(group) });
  loneBraces.set(literal, group);
  return literal;
}

/** In an initializer, and in the array literals of one, braces without a statement are a struct initializer. */
export function initializer(value: Tree.Expression): Tree.Expression {
  if (value.kind === "ArrayLiteral") {
    const elements = value.elements as (Tree.Expression | Unfinished<Tree.KeyValue>)[];
    for (const [index, element] of elements.entries()) {
      if (element.kind === "KeyValue") element.value = initializer(element.value);
      else elements[index] = initializer(element);
    }
  }
  const group = value.kind === "FunctionLiteral" && loneBraces.get(value);
  if (!group || group.holdsStatements()) return value;
  return nodeAt("StructInitializer", value.start, value.end, { items: group.elements("FieldInitializer") });
}
