import type {
  Attribute,
  DeclaringCondition,
  Tokens,
  Type,
  UnaryExpression,
  VariableDeclaration,
} from "../../grammar/index.js";
import { detached, typeOf } from "../build.js";
import type { Context } from "../context.js";
import { insideParentheses } from "../parentheses.js";
import type { Path } from "../path.js";
import { getOrCreate } from "../support/cache.js";
import { markedAmong, mayNameMarked, type MarkedFunction } from "./marked-function.js";
import { isKeyword } from "./signatures.js";

const addressedTemplates = new WeakMap<Tokens, ReadonlySet<string>>();

const WHY_TYPED = "States the pointer's type, since newer compilers count the forwarder as an overload.";

/** `auto p = &f, n = 1;` → `typeof(&f) p = &f; auto n = 1;` */
export function statePointerTypes(
  node: VariableDeclaration,
  path: Path<VariableDeclaration>,
  context: Context,
): VariableDeclaration[] | undefined {
  if (node.type) return undefined;
  const types = path.all("declarators").map((declarator) => {
    const initializer = declarator.get("initializer");
    return initializer && pointerType(initializer, context);
  });
  if (!types.some(Boolean)) return undefined;
  context.explain(WHY_TYPED);
  return node.declarators.map((declarator, place) => {
    const type = types[place];
    const attributes = type ? withoutAuto(node.attributes) : node.attributes;
    return { ...node, attributes, type, declarators: [declarator] };
  });
}

/** `if (auto p = &f)` → `if (typeof(&f) p = &f)` */
export function stateConditionType(
  node: DeclaringCondition,
  path: Path<DeclaringCondition>,
  context: Context,
): DeclaringCondition | undefined {
  const type = node.type ? undefined : pointerType(path.get("initializer"), context);
  if (!type) return undefined;
  context.explain(WHY_TYPED);
  return { ...node, attributes: withoutAuto(node.attributes), type };
}

function pointerType(written: Path, context: Context): Type | undefined {
  const initializer = insideParentheses(written);
  if (!initializer.is("UnaryExpression")) return undefined;
  const isOverloaded = addressedBy(initializer, context).some(({ home }) => home !== "function");
  return isOverloaded ? typeOf(detached(initializer.node)) : undefined;
}

/** The functions with a forwarder whose address the expression may take. */
function addressedBy(path: Path<UnaryExpression>, context: Context): MarkedFunction[] {
  const { index } = context;
  if (path.node.operator !== "&") return [];
  const operand = insideParentheses(path.get("operand"));
  if (!mayNameMarked(operand.node, context)) return [];
  return markedAmong(index.resolve(operand).definitions, index).filter(({ isTemplate }) => !isTemplate);
}

/** Whether the file has `&f!T` or `&x.f!T` for a name. An `auto ref` template has no address, so it needs a forwarder. */
export function isInstanceAddressed(name: string, { file: { tokens } }: Context): boolean {
  const addressed = getOrCreate(addressedTemplates, tokens, () => {
    const names = new Set<string>();
    for (const operator of tokens.indicesOf("&")) {
      let last = operator + (tokens.is(operator + 1, ".") ? 2 : 1);
      while (tokens.is(last + 1, ".")) last += 2;
      if (tokens.is(last + 1, "!") && !tokens.is(tokens.after(last + 2), "(")) names.add(tokens.text(last));
    }
    return names;
  });
  return addressed.has(name);
}

function withoutAuto(attributes: readonly Attribute[]): Attribute[] {
  return attributes.filter((one) => !isKeyword(one, "auto"));
}
