import type { FunctionLiteral, Identifier } from "../../grammar/index.js";
import { attribute, call, make, parameterList } from "../build.js";
import type { Replacement } from "../lowering.js";
import type { Context } from "../context.js";
import { hasKeyword } from "../names/index.js";
import type { Path } from "../path.js";
import { nameOfNested } from "./forwarder.js";
import { passEach } from "./forwarder-body.js";
import { markedAmong, mayNameMarked, type MarkedFunction } from "./marked-function.js";

/** `&split` → `&__splitRef`, and likewise `typeof(split)` and `Parameters!split`. */
export function lowerNestedName(node: Identifier, path: Path<Identifier>, context: Context): Replacement {
  const use = mayNameMarked(node, context) ? useOf(path) : undefined;
  if (!use) return undefined;
  const { index } = context;
  const nested = markedAmong(index.resolve(path).definitions, index).find(({ home }) => home === "function");
  if (!nested || nested.isTemplate) return undefined;
  // Another template can call a nested template only if that needs no context.
  if (use === "templateArgument" && hasKeyword(nested, "static")) return undefined;
  if (use === "templateArgument" && isOnlyCalled(path, context) && fitsLambda(nested))
    return lambdaFor(nested, path, context);
  context.explain("Names the `ref` function, whose forwarder has taken its name.");
  return nameOfNested(nested, context);
}

/** Whether it is the argument of one of Phobos's range algorithms, which do nothing with a function but call it. */
function isOnlyCalled({ parent }: Path, { index }: Context): boolean {
  const definitions = parent?.is("TemplateInstance") ? index.resolve(parent.get("name")).definitions : [];
  return definitions.length > 0 && definitions.every(({ module }) => /^std\.(?:algorithm|range)\b/.test(module.name));
}

/** A lambda of front end 2.100 has a fixed number of parameters, and no `auto ref` result. */
function fitsLambda(nested: MarkedFunction): boolean {
  const { parameters } = nested.path.node.parameters;
  return !hasKeyword(nested, "ref") && parameters.every((one) => !one.variadic && !one.defaultValue);
}

/** `map!split` → `map!((auto ref __argument1) => split(__passEach!__argument1))` */
function lambdaFor(nested: MarkedFunction, at: Path<Identifier>, context: Context): FunctionLiteral {
  context.explain("Another template can't call a nested forwarder, so a lambda does.");
  const names = nested.marks.map(() => context.temporary("argument", at));
  const attributes = [attribute("auto"), attribute("ref")];
  return make("FunctionLiteral", {
    attributes: [],
    parameters: parameterList(names.map((name) => make("Parameter", { attributes, name, variadic: false }))),
    trailingAttributes: [],
    contracts: [],
    body: make("ArrowBody", { value: call(at.node, [passEach(names, at, context)]) }),
  });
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
