/** Makes a changed tree read back as itself: parentheses where precedence needs them, braces against a dangling `else`. */

import { isUntouched, NodeList, OPERATOR_PRECEDENCE, Precedence, precedenceOf, REPLACES } from "../../grammar/index.js";
import { anchorOf, childKeys, childrenAt, isNodeArray } from "../../grammar/index.js";
import type { Children, Node, Statement, Term } from "../../grammar/index.js";
import { block, parenthesized } from "../../lowerings/build.js";

export function disambiguate<N extends Node>(node: N): N {
  if (isUntouched(node)) return node;
  let changed: Record<string, Children | boolean> | undefined;
  for (const key of childKeys(node)) {
    const children = childrenAt(node, key);
    let after = children;
    if (children instanceof NodeList) {
      const slots = children.slots.map((slot) => (slot.span ? slot : { node: disambiguate(slot.node) }));
      if (slots.some((slot) => !slot.span)) after = new NodeList(slots);
    } else if (isNodeArray(children)) {
      const nodes = children.map((child, index) => guard(disambiguate(child), node, key, index));
      if (nodes.some((child, index) => child !== children[index])) after = nodes;
    } else if (children) {
      after = guard(disambiguate(children), node, key, 0);
    }
    if (after !== children) (changed ??= {})[key] = after;
  }
  if (lacksParentheses(node)) (changed ??= {}).parenthesized = true;
  return changed ? { ...node, ...changed } : node;
}

function guard(child: Node, parent: Node, key: string, index: number): Node {
  if (rankOf(child) < requiredPrecedence(parent, key, index)) return around(child, parenthesized(child as Term));
  const hasElse = key === "consequent" && "alternative" in parent && parent.alternative !== undefined;
  return hasElse && endsInOpenIf(child) ? around(child, block([child as Statement])) : child;
}

function around(inner: Node, outer: Node): Node {
  return { ...outer, [REPLACES]: anchorOf(inner) };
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
