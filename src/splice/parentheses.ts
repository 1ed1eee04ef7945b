/** Makes a changed tree read back as itself: parentheses where precedence needs them, braces against a dangling `else`. */

import {
  isUntouched,
  NodeList,
  OPERATOR_PRECEDENCE,
  Precedence,
  precedenceOf,
  replacing,
} from "../../grammar/index.js";
import { anchorOf, childKeys, childrenAt, copyOf, isNodeArray, setChildren } from "../../grammar/index.js";
import type { Children, Node, Slot, Statement, Term } from "../../grammar/index.js";
import { block, parenthesized } from "../../lowerings/build.js";

export function disambiguate<N extends Node>(node: N): N {
  if (isUntouched(node)) return node;
  let copy: N | undefined;
  const keys = childKeys(node);
  for (let place = 0; place < keys.length; place++) {
    const key = keys[place];
    const children = childrenAt(node, key);
    if (children === undefined) continue;
    let after: Children;
    if (isNodeArray(children)) after = inArray(children, node, key);
    else if (children instanceof NodeList) after = inList(children);
    else after = guard(disambiguate(children), node, key, 0);
    if (after !== children) setChildren((copy ??= copyOf(node)), key, after);
  }
  return lacksParentheses(node) ? copyOf(copy ?? node, { parenthesized: true }) : (copy ?? node);
}

function inArray(nodes: readonly Node[], parent: Node, key: string): readonly Node[] {
  let after: Node[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = guard(disambiguate(nodes[index]), parent, key, index);
    if (node !== nodes[index]) (after ??= nodes.slice())[index] = node;
  }
  return after ?? nodes;
}

function inList(list: NodeList<Node>): NodeList<Node> {
  const { slots } = list;
  let after: Slot<Node>[] | undefined;
  for (let index = 0; index < slots.length; index++) {
    if (slots[index].span) continue;
    const node = disambiguate(slots[index].node);
    if (node !== slots[index].node) (after ??= slots.slice())[index] = { node };
  }
  return after ? new NodeList(after) : list;
}

function guard(child: Node, parent: Node, key: string, index: number): Node {
  const rank = rankOf(child);
  const isLoose = rank < Precedence.postfix && rank < requiredPrecedence(parent, key, index);
  if (isLoose) return around(child, parenthesized(child as Term));
  const hasElse = key === "consequent" && "alternative" in parent && parent.alternative !== undefined;
  return hasElse && endsInOpenIf(child) ? around(child, block([child as Statement])) : child;
}

function around(inner: Node, outer: Node): Node {
  return replacing(outer, anchorOf(inner));
}

function rankOf(node: Node): number {
  return node.kind === "Unquote" && node.code ? rankOf(node.code) : precedenceOf(node);
}

function requiredPrecedence(parent: Node, key: string, index: number): number {
  switch (parent.kind) {
    case "MemberExpression":
    case "IndexExpression":
    case "CallExpression":
      if (key === "member") return Precedence.comma;
      return key === "arguments" ? Precedence.assignment : Precedence.postfix;
    case "PostfixExpression":
      return Precedence.postfix;
    case "UnaryExpression":
    case "CastExpression":
    case "Expansion":
      return Precedence.unary;
    case "BinaryExpression": {
      const own = OPERATOR_PRECEDENCE[parent.operators[0]];
      if (own === Precedence.power) return index === 0 ? Precedence.postfix : Precedence.unary;
      // D refuses `a == b == c`, and a comparison beside `&`, `|` or `^`.
      const isBitwise = own >= Precedence.or && own <= Precedence.and;
      if (own === Precedence.comparison) return own + 1;
      if (isBitwise && rankOf(parent.operands[index]) === Precedence.comparison) return Precedence.shift;
      return index === 0 ? own : own + 1;
    }
    case "AssignExpression":
      return key === "left" ? Precedence.orOr : Precedence.assignment;
    case "ConditionalExpression":
      if (key === "consequent") return Precedence.comma;
      return key === "condition" ? Precedence.orOr : Precedence.conditional;
    case "Declarator":
    case "ArrayLiteral":
    case "ArrowBody":
    case "TemplateInstance":
      return Precedence.assignment;
    default:
      return Precedence.comma;
  }
}

const SINGLE_TOKENS = new Set(["Identifier", "Literal", "KeywordExpression", "FundamentalType", "InterpolatedString"]);

/** Only one token may follow `!`, and only a lone name may stand before `=>`, without parentheses. */
function lacksParentheses(node: Node): boolean {
  if (node.kind === "TemplateInstance" && !node.parenthesized) {
    return node.arguments.length !== 1 || !SINGLE_TOKENS.has(node.arguments[0].kind);
  }
  if (node.kind !== "ParameterList" || node.parenthesized) return false;
  const [first] = node.parameters;
  return node.parameters.length !== 1 || first.attributes.length > 0 || first.type !== undefined;
}

function endsInOpenIf(statement: Node): boolean {
  for (let node: Node | undefined = statement; node && !isUntouched(statement);) {
    if (node.kind === "IfStatement" || node.kind === "ConditionalCompilation") {
      if (!node.alternative) return true;
      node = node.alternative;
    } else {
      node = "body" in node && node.kind !== "DoStatement" ? node.body : undefined;
    }
  }
  return false;
}
