/**
 * A forwarder could outrank a template of the user's, so its constraint asks whether that one takes the call. Where
 * another forwarder might answer instead, it asks a copy of the template's heading, which has a name of its own.
 */

import { mapChildren } from "../../grammar/index.js";
import type { FunctionDeclaration, Identifier, Node, TemplateDeclaration } from "../../grammar/index.js";
import { attribute, detached, fundamentalType } from "../build.js";
import type { Context } from "../context.js";
import { isInMixinTemplate } from "../mixin-templates.js";
import { ownerOf, type Definition, type NameIndex, type TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { getOrCreate } from "../support/cache.js";
import { areDifferent, isStruct } from "../support/type-facts.js";
import { asMarked, markedAmong, markedNames, type MarkedFunction } from "./marked-function.js";
import { overloadsOf, rivalsOf } from "./overloads.js";
import { isKeyword, QUALIFIERS } from "./signatures.js";

type Template = FunctionDeclaration | TemplateDeclaration;

/** What a forwarder's constraint calls. There is no result if it needs none. */
export function whomToAsk(marked: MarkedFunction, { index, file }: Context): "overloads" | "headings" | undefined {
  const { path, isTemplate } = marked;
  const { functions, templates } = rivalsOf(marked, index);
  if (isTemplate || templates.length === 0) return undefined;
  const isAlone = functions.every((rival) => !asMarked(rival.path, index) || refuses(rival.path, path, index));
  if (isAlone && !isInMixinTemplate(path)) return "overloads";
  const isBeside = (rival: Definition) =>
    rival.module.source === file.source && rival.owner?.node === marked.owner?.node && !asMarked(rival.path, index);
  return templates.some(isBeside) ? "headings" : undefined;
}

export function nameOfHeadings({ name }: Template, context: Context): Identifier {
  return context.freshName(`${name.name}Template`);
}

/** `int f(T)(const T value) { … }` → the same, and `private void __fTemplate(T)(const T value);` */
export function addHeading(node: Template, path: Path<Template>, context: Context): Template[] | undefined {
  const isRival = node.templateParameters && markedNames(context).has(node.name.name);
  if (!isRival || !path.isAmongDeclarations()) return undefined;
  const owner = ownerOf(path)?.node;
  const isAsked = markedAmong(overloadsOf(path, context.index).definitions, context.index).some(
    (marked) => marked.owner?.node === owner && whomToAsk(marked, context) === "headings",
  );
  if (!isAsked) return undefined;
  context.explain("Repeats the template's heading, so that the forwarders can ask whether it takes a call.");
  const name = nameOfHeadings(node, context);
  const heading = node.kind === "FunctionDeclaration" ? headingOf(node, name) : renamed(node, name);
  return [node, detached({ ...heading, attributes: [attribute("private"), ...heading.attributes] })];
}

function headingOf(node: FunctionDeclaration, name: Identifier): FunctionDeclaration {
  const bearsOnCalls = (one: Template["attributes"][number]) => isKeyword(one, "static", ...QUALIFIERS);
  return {
    ...node,
    role: "function",
    attributes: node.attributes.filter(bearsOnCalls),
    returnType: fundamentalType("void"),
    name,
    trailingAttributes: node.trailingAttributes.filter(bearsOnCalls),
    contracts: [],
    bodyKeyword: undefined,
    body: undefined,
  };
}

/** `template f(T) { int f(T value) { … } }` → `template __fTemplate(T) { void __fTemplate(T value); }` */
function renamed(template: TemplateDeclaration, name: Identifier): TemplateDeclaration {
  const visit = (node: Node): Node => {
    if (node.kind === "FunctionDeclaration")
      return node.name.name === template.name.name ? headingOf(node, name) : node;
    if (node.kind === "AliasBinding") return node.name.name === template.name.name ? { ...node, name } : node;
    const holdsMembers = ["DeclarationBlock", "ConditionalCompilation", "StaticForeach", "AliasDeclaration"];
    return holdsMembers.includes(node.kind) ? mapChildren(node, visit) : node;
  };
  return { ...template, attributes: [], name, body: mapChildren(template.body, visit) };
}

/** Each overload is compared with each other. */
const typesByFunction = new WeakMap<Path, TypeInfo[]>();

/** Whether a function surely can't be called with the parameters of another, since only one has some struct there. */
export function refuses(
  callee: Path<FunctionDeclaration>,
  caller: Path<FunctionDeclaration>,
  index: NameIndex,
): boolean {
  const [taken, given] = [callee, caller].map((one) =>
    getOrCreate(typesByFunction, one, () => leadingTypes(one, index)),
  );
  return given.slice(0, taken.length).some((type, place) => {
    const mayConvert = type.kind === "aggregate" && index.aliasThisOf(type) !== undefined;
    return !mayConvert && (isStruct(type) || isStruct(taken[place])) && areDifferent(type, taken[place]);
  });
}

/** The types of the parameters before the first that may take more than one value. */
function leadingTypes(declaration: Path<FunctionDeclaration>, index: NameIndex): TypeInfo[] {
  const types: TypeInfo[] = [];
  for (const parameter of declaration.get("parameters").all("parameters")) {
    const written = parameter.node.variadic ? undefined : parameter.get("type");
    const meaning = written && index.meaningOf(written);
    if (meaning?.kind !== "type" || meaning.type.kind === "staticArray") break;
    types.push(meaning.type);
  }
  return types;
}
