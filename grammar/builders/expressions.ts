import { nodeAt } from "../tree/index.js";
import type * as Tree from "../tree/index.js";
import { node, reduction, type Group, type Token } from "./node.js";

export function interpolated(parts: [Token, Tree.ParenthesizedExpression][], tail: Token): Tree.InterpolatedString {
  const texts = [...parts.map(([token]) => token.text), tail.text];
  return node("InterpolatedString", { texts, values: parts.map(([, value]) => value) });
}

export function longArray(group: Group): Tree.ArrayLiteral {
  const { start, end } = reduction;
  return nodeAt("ArrayLiteral", start, end, { elements: [...group.elements("ArrayElement")] });
}

export function isExpression(
  type: Tree.Type,
  name: Tree.Identifier | undefined,
  relation?: Token<":" | "==">,
  specialization?: Tree.IsExpression["specialization"],
  parameters: Tree.TemplateParameter[] = [],
): Tree.IsExpression {
  return node("IsExpression", { type, name, relation: relation?.text, specialization, parameters });
}

export function expansion(pattern: Tree.Term): Tree.Expansion {
  return node("Expansion", { pattern });
}
