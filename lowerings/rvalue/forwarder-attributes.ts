import type { Attribute, FunctionDeclaration } from "../../grammar/index.js";
import { attribute, make } from "../build.js";
import { hasKeyword, ownerOf, type NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import type { MarkedFunction } from "./marked-function.js";
import { isKeyword, QUALIFIERS } from "./signatures.js";

const VISIBILITIES = ["private", "package", "protected", "public", "export"];
const OF_THIS = [...QUALIFIERS, "return", "scope"];
const REPEATED_KEYWORDS = [...VISIBILITIES, ...OF_THIS, "static", "deprecated", "auto", "ref"];
/** Without its own `@system`, a forwarder would take the `@safe` of a label. */
const REPEATED_NAMES = ["property", "disable", "system"];

/** What a forwarder can't infer. Labels and blocks reach it as they reach its function. */
export function leadingAttributes(node: FunctionDeclaration, marked: MarkedFunction, index: NameIndex): Attribute[] {
  const kept = node.attributes.filter((one) => isRepeated(one, node));
  const needsAuto = node.role === "function" && !node.returnType && !hasKeyword(node, "auto");
  const isShared = hasKeyword({ attributes: [...node.attributes, ...node.trailingAttributes] }, "shared");
  const isSynchronized = hasKeyword(node, "synchronized") && !hasKeyword(marked, "static");
  return [
    ...(mayHaveLinkage(marked.path, index) ? [make("LinkageAttribute", { language: "D", arguments: [] })] : []),
    ...kept,
    ...(isSynchronized && !isShared ? [attribute("shared")] : []),
    ...(needsAuto ? [attribute("auto")] : []),
  ];
}

export function trailingAttributes(node: FunctionDeclaration): Attribute[] {
  return node.trailingAttributes.filter((one) => isRepeated(one, node));
}

function isRepeated(one: Attribute, { role }: FunctionDeclaration): boolean {
  // Only a constructor that is declared `pure` can make an `immutable` object.
  if (isKeyword(one, "pure")) return role === "constructor";
  if (one.kind !== "AtAttribute") return isKeyword(one, ...REPEATED_KEYWORDS);
  return one.value.kind === "Identifier" && REPEATED_NAMES.includes(one.value.name);
}

/** A linkage reaches into aggregates, templates and what they mix in, but not into a function's body. */
function mayHaveLinkage(declaration: Path, index: NameIndex): boolean {
  if (index.attributesOf(declaration).some(({ kind }) => kind === "LinkageAttribute")) return true;
  const owner = ownerOf(declaration);
  if (!owner?.is("AggregateDeclaration", "TemplateDeclaration")) return false;
  const { node } = owner;
  return (node.kind === "TemplateDeclaration" && node.isMixin) || mayHaveLinkage(owner, index);
}
