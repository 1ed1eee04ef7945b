import type * as Tree from "../tree/index.js";
import { node, type Group, type Token } from "./node.js";

export function block(group: Group): Tree.BlockStatement {
  return node("BlockStatement", { items: group.statements() });
}

export function declaringCondition(
  attributes: Tree.Attribute[],
  type: Tree.Type | undefined,
  name: Tree.Identifier,
  initializer: Tree.Expression,
): Tree.DeclaringCondition {
  return node("DeclaringCondition", { attributes, type, name, initializer });
}

export function foreachHead(
  keyword: Token<"foreach" | "foreach_reverse">,
  variables: Tree.Binding[],
  aggregate: Tree.Expression | Tree.Interval,
): Pick<Tree.ForeachStatement, "keyword" | "variables" | "aggregate"> {
  return { keyword: keyword.text, variables, aggregate };
}

export function binding({ attributes = [], type, name, pattern, rest = false }: Partial<Tree.Binding>): Tree.Binding {
  return node("Binding", { attributes, type, name, pattern, rest });
}
