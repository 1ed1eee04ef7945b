/** Builders for the nodes that lowerings make. Parentheses that precedence needs are added when the tree is printed. */

import { copyOf, mapChildren, nodeAt, NodeList, ORIGIN, REPLACES } from "../grammar/index.js";
import type * as Tree from "../grammar/index.js";

type Name = Tree.Identifier | string;

export function make<Kind extends Tree.NodeKind>(kind: Kind, fields: Tree.FieldsOf<Kind>): Tree.NodeOf<Kind> {
  return nodeAt(kind, -1, -1, fields);
}

const DETACHED = { start: -1, end: -1, [ORIGIN]: undefined, [REPLACES]: undefined };

/** A copy that is printed, not taken from the source. A node of another module must pass through this. */
export function detached<N extends Tree.Node>(node: N): N {
  return copyOf(mapChildren(node, detached), DETACHED);
}

export function identifier(name: Name): Tree.Identifier {
  return typeof name === "string" ? { kind: "Identifier", start: -1, end: -1, name } : name;
}

export function keyword(text: string): Tree.KeywordExpression {
  return make("KeywordExpression", { keyword: text });
}

export function fundamentalType(name: string): Tree.FundamentalType {
  return make("FundamentalType", { name });
}

export function integer(value: number): Tree.Literal {
  return make("Literal", { category: "integer", text: String(value) });
}

const ESCAPES: Record<string, string | undefined> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** Control characters, line ends, and the lone surrogates that stand for bytes that are no UTF-8. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}]/u;
const NEEDS_ESCAPE = new RegExp(`["\\\\]|${UNPRINTABLE.source}`, "gu");

/** A literal on one line that has exactly this value. */
export function string(value: string): Tree.Literal {
  const prefersBackquotes = /["\\]/.test(value) && !value.includes("`") && !UNPRINTABLE.test(value);
  return make("Literal", {
    category: "string",
    text: prefersBackquotes ? `\`${value}\`` : `"${escaped(value)}"`,
  });
}

/** What stands for the value between double quotes. */
export function escaped(value: string): string {
  return value.replace(NEEDS_ESCAPE, escape);
}

function escape(character: string): string {
  const code = character.charCodeAt(0);
  const isByte = code < 0x80 || code >= 0xdc00;
  const digits = (isByte ? code & 0xff : code).toString(16).toUpperCase();
  return ESCAPES[character] ?? (isByte ? `\\x${digits.padStart(2, "0")}` : `\\u${digits.padStart(4, "0")}`);
}

export function attribute(text: string): Tree.KeywordAttribute {
  return make("KeywordAttribute", { keyword: text });
}

export function parenthesized(inner: Tree.Term): Tree.ParenthesizedExpression {
  return make("ParenthesizedExpression", { inner });
}

export function call(callee: Tree.Term, list: readonly Tree.Argument[] = []): Tree.CallExpression {
  return make("CallExpression", { callee, arguments: list });
}

export function member(object: Tree.Term, name: Name | Tree.TemplateInstance): Tree.MemberExpression {
  return make("MemberExpression", { object, member: typeof name === "string" ? identifier(name) : name });
}

/** `object[at]` */
export function index(object: Tree.Term, at: Tree.Expression | number): Tree.IndexExpression {
  return make("IndexExpression", { object, arguments: [typeof at === "number" ? integer(at) : at] });
}

export function interval(lower: Tree.Expression, upper: Tree.Expression): Tree.Interval {
  return make("Interval", { lower, upper });
}

/** `object[lower .. upper]` */
export function slice(object: Tree.Term, lower: Tree.Expression, upper: Tree.Expression): Tree.IndexExpression {
  return make("IndexExpression", { object, arguments: [interval(lower, upper)] });
}

/** `name!(list)`, or `name!only` where that is enough. It takes what `context.library` gives. */
export function instance(name: Name, list: readonly Tree.Argument[]): Tree.TemplateInstance;
export function instance(
  name: Name | Tree.ModuleScopedName,
  list: readonly Tree.Argument[],
): Tree.TemplateInstance | Tree.ModuleScopedName;
export function instance(name: Name | Tree.ModuleScopedName, list: readonly Tree.Argument[]): Tree.Term {
  if (typeof name === "string" || name.kind === "Identifier") {
    return make("TemplateInstance", { name: identifier(name), arguments: list, parenthesized: false });
  }
  return make("ModuleScopedName", {
    name: instance(name.name.kind === "Identifier" ? name.name : name.name.name, list),
  });
}

export function unary(operator: Tree.UnaryExpression["operator"], operand: Tree.Expression): Tree.UnaryExpression {
  return make("UnaryExpression", { operator, operand });
}

/** `a op b op c`. One operand is just itself. */
export function binary(operator: Tree.BinaryOperator, operands: readonly Tree.Expression[]): Tree.Expression {
  return operands.length === 1
    ? operands[0]
    : make("BinaryExpression", { operands, operators: operands.slice(1).map(() => operator) });
}

export function assign(left: Tree.Expression, right: Tree.Expression): Tree.AssignExpression {
  return make("AssignExpression", { left, operator: "=", right });
}

export function cast(type: Tree.Type, operand: Tree.Expression): Tree.CastExpression {
  return make("CastExpression", { attributes: [], type, operand });
}

export function typeOf(operand: Tree.Term): Tree.TypeofExpression {
  return make("TypeofExpression", { arguments: [operand] });
}

export function traits(name: string, list: readonly Tree.Argument[]): Tree.TraitsExpression {
  return make("TraitsExpression", { name: identifier(name), arguments: list });
}

export function mixin(list: readonly Tree.Argument[]): Tree.MixinExpression {
  return make("MixinExpression", { arguments: list });
}

export function quoted(code: Tree.Node): Tree.QuotedCode {
  return make("QuotedCode", { code });
}

export function statement(expression: Tree.Expression): Tree.ExpressionStatement {
  return make("ExpressionStatement", { expression });
}

export function returning(value?: Tree.Expression): Tree.ReturnStatement {
  return make("ReturnStatement", { value });
}

export function block(statements: readonly Tree.Statement[]): Tree.BlockStatement {
  return make("BlockStatement", { items: NodeList.of(statements) });
}

/** `auto name = initializer;`, or with the attributes and the type that are given. */
export function variable(
  name: Name,
  initializer: Tree.Expression | undefined,
  { attributes = [], type }: { attributes?: readonly Tree.Attribute[]; type?: Tree.Type } = {},
): Tree.VariableDeclaration {
  return make("VariableDeclaration", {
    attributes: type || attributes.length > 0 ? attributes : [attribute("auto")],
    type,
    declarators: [make("Declarator", { name: identifier(name), initializer })],
  });
}

export function alias(
  name: Name,
  target: Tree.Term,
  attributes: readonly Tree.Attribute[] = [],
): Tree.AliasDeclaration {
  return make("AliasDeclaration", {
    attributes,
    bindings: [make("AliasBinding", { name: identifier(name), targetAttributes: [], target })],
  });
}

export function staticAssert(condition: Tree.Expression, message: string): Tree.StaticAssert {
  return make("StaticAssert", { attributes: [], arguments: [condition, string(message)] });
}

/** A `foreach` variable. */
export function binding(name: Name, attributes: readonly Tree.Attribute[] = [], type?: Tree.Type): Tree.Binding {
  return make("Binding", { attributes, type, name: identifier(name), rest: false });
}

export function staticForeach(
  name: Name,
  aggregate: Tree.Expression | Tree.Interval,
  body: Tree.Statement,
): Tree.StaticForeach {
  return make("StaticForeach", { attributes: [], keyword: "foreach", variables: [binding(name)], aggregate, body });
}

export function parameterList(parameters: readonly Tree.Parameter[]): Tree.ParameterList {
  return make("ParameterList", { parameters, parenthesized: true });
}

/** `(parameters) { statements }` */
export function lambda(
  statements: readonly Tree.Statement[],
  parameters: readonly Tree.Parameter[] = [],
): Tree.FunctionLiteral {
  return make("FunctionLiteral", {
    attributes: [],
    parameters: parameterList(parameters),
    trailingAttributes: [],
    contracts: [],
    body: block(statements),
  });
}
