import { forEachNode, type Node, type TemplateParameter } from "../../grammar/index.js";

/** The template parameters whose names stand in a piece of the signature. */
export function mentionedIn(code: Node | undefined, parameters: readonly TemplateParameter[]): TemplateParameter[] {
  const names = new Set<string>();
  if (code) forEachNode(code, (node) => void (node.kind === "Identifier" && names.add(node.name)));
  return parameters.filter(({ name }) => names.has(name.name));
}
