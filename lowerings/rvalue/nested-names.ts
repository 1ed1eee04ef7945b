import type { Identifier } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { hasKeyword } from "../names/index.js";
import type { Path } from "../path.js";
import { nameOfNested } from "./forwarder.js";
import { markedAmong, mayNameMarked } from "./marked-function.js";

/** `&split` → `&__splitRef`, and likewise `typeof(split)` and `map!split`. */
export function lowerNestedName(node: Identifier, path: Path<Identifier>, context: Context): Identifier | undefined {
  const use = mayNameMarked(node, context) ? useOf(path) : undefined;
  if (!use) return undefined;
  const { index } = context;
  const nested = markedAmong(index.resolve(path).definitions, index).find(({ home }) => home === "function");
  if (!nested || nested.isTemplate) return undefined;
  // Another template can call a nested template only if that needs no context.
  if (use === "templateArgument" && hasKeyword(nested, "static")) return undefined;
  context.explain("Names the `ref` function, whose forwarder has taken its name.");
  return nameOfNested(nested, context);
}

function useOf({ parent, key }: Path): "symbol" | "templateArgument" | undefined {
  if (!parent) return undefined;
  const { node } = parent;
  if (node.kind === "ParenthesizedExpression") return useOf(parent);
  if (node.kind === "TemplateInstance") return key === "arguments" ? "templateArgument" : undefined;
  if (node.kind === "TraitsExpression") {
    return key === "arguments" && !["identifier", "compiles"].includes(node.name.name) ? "symbol" : undefined;
  }
  const isAddress = node.kind === "UnaryExpression" && node.operator === "&";
  return isAddress || node.kind === "TypeofExpression" ? "symbol" : undefined;
}
