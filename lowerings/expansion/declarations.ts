import { isUntouched } from "../../grammar/index.js";
import type { Expression, Node, Statement, VariableDeclaration } from "../../grammar/index.js";
import { alias, instance, quoted, statement, string, variable } from "../build.js";
import type { Context } from "../context.js";
import type { Replacement } from "../lowering.js";
import type { Path } from "../path.js";
import { helper } from "./helpers.js";
import { patternOf } from "./lists.js";
import type { Pattern } from "./pattern.js";
import { placeOf } from "./places.js";
import { mixedInCode, mixIn, textOf } from "./quotation.js";

export function lowerDeclaration(
  node: VariableDeclaration,
  path: Path<VariableDeclaration>,
  context: Context,
): Replacement {
  if (node.declarators.some(({ initializer }) => initializer && quotesInitializer(initializer))) {
    context.explain("Only a declaration can hold this array literal, so all of it is mixed in.");
    return statement(mixIn(node, { path, context }));
  }
  const [declarator] = node.declarators;
  const written = path.at("declarators", 0).get("initializer");
  if (declarator.kind !== "Declarator" || !declarator.name || !declarator.initializer) return undefined;
  const pattern = written && placeOf(written) === "variables" && patternOf(declarator.initializer, written, context);
  if (!pattern) return undefined;
  // Front end 2.100 never destroys a variable that is a sequence, if a function has made it.
  context.explain("Each element gets a variable, and the name stands for them all.");
  const [declarations, sequence] = writtenVariables(pattern, node) ?? mixedInVariables(pattern, node);
  return [...declarations, alias(declarator.name, sequence)];
}

/** `auto ys = f(xs)...;` → `auto __value1 = f(xs[0]); auto __value2 = f(xs[1]);` and `AliasSeq!(__value1, __value2)` */
function writtenVariables(
  pattern: Pattern,
  { attributes }: VariableDeclaration,
): [Statement[], Expression] | undefined {
  const { context, path } = pattern;
  const copies = pattern.writtenOut() as Expression[] | undefined;
  if (!copies) return undefined;
  const names = copies.map(() => context.temporary("value", path));
  const variables = copies.map((copy, place) => variable(names[place], copy, { attributes }));
  return [variables, instance(context.library("std.meta", "AliasSeq", path), names)];
}

/** `auto ys = f(xs)...;` → `mixin(__variables!("auto", "__values1", "f(xs", xs.length, ")"));` and `__values1` */
function mixedInVariables(pattern: Pattern, { attributes }: VariableDeclaration): [Statement[], Expression] {
  const name = pattern.context.temporary("values", pattern.path);
  const storage = attributes.flatMap((one) => (one.kind === "KeywordAttribute" ? one.keyword : [])).join(" ");
  const text = helper("__variables", [string(storage), string(name.name), quoted(pattern.cut())], pattern);
  return [[statement(mixIn(textOf([text]), pattern))], name];
}

/** Whether a mixin in an initializer holds a `{ … }` or an `index: value`, which are no expressions. */
function quotesInitializer(node: Node, isQuoted = false): boolean {
  if (!isQuoted && isUntouched(node)) return false;
  const code = mixedInCode(node);
  if (code) return quotesInitializer(code, true);
  switch (node.kind) {
    case "ArrayLiteral":
      return node.elements.some((element) => quotesInitializer(element, isQuoted));
    case "StructInitializer":
      return isQuoted || node.items.nodes.some((item) => quotesInitializer(item));
    case "KeyValue":
      return isQuoted || quotesInitializer(node.value);
    case "NamedArgument":
      return quotesInitializer(node.value);
    default:
      return false;
  }
}
