/** What the name index knows of the values that are unpacked. */

import type { Node } from "../../../grammar/index.js";
import type { Context } from "../../context.js";
import { TypeFacts } from "../../support/type-facts.js";
import { getOrCreate } from "../../support/cache.js";
import { hasKeyword, typeIn, UNKNOWN, UNKNOWN_TYPE, type Meaning, type TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";

/** Inside a `...` pattern, a sequence's name means one of its elements. */
export function meaningAt(term: Path, { index }: Context): Meaning {
  if (term.is("Expansion")) return { kind: "sequence" };
  return term.closest("Expansion", "Fold") ? UNKNOWN : index.meaningOf(term);
}

/** What is unpacked is no array, so `t[1 .. $]` and `t.expand` are sequences even if `t` is unknown. */
export function meaningOfSource(source: Path, context: Context): Meaning {
  const meaning = meaningAt(source, context);
  return meaning.kind === "unknown" && isViewOfElements(source.node) ? { kind: "sequence" } : meaning;
}

function isViewOfElements(node: Node): boolean {
  if (node.kind === "IndexExpression") return node.arguments.every(({ kind }) => kind === "Interval");
  return node.kind === "MemberExpression" && node.member.kind === "Identifier" && node.member.name === "expand";
}

/** The types of the elements of a tuple or of an `alias this` sequence, if their number is known. */
export function elementTypes(type: TypeInfo, { index }: Context): readonly TypeInfo[] | undefined {
  return index.elementsOf(type)?.elements?.map(typeIn);
}

/** The type of an lvalue. A setter or an `opIndexAssign` may take any. */
export function storedType(target: Path, context: Context): TypeInfo {
  const isOverloaded = target.is("IndexExpression") && context.index.typeOf(target.get("object")).kind === "aggregate";
  const meaning = isOverloaded || target.is("TupleLiteral") ? UNKNOWN : meaningAt(target, context);
  return meaning.kind === "value" ? meaning.type : UNKNOWN_TYPE;
}

/** Whether a term can be written several times at no cost and with no effect. */
export function isVariable(term: Path, context: Context): boolean {
  if (term.is("KeywordExpression")) return true;
  if (term.is("IndexExpression")) {
    return meaningAt(term, context).kind === "sequence" && isVariable(term.get("object"), context);
  }
  if (term.is("MemberExpression")) {
    const object = term.get("object");
    const { kind } = context.index.meaningOf(object);
    if (kind !== "module" && kind !== "type" && !isVariable(object, context)) return false;
  } else if (!term.is("Identifier", "ModuleScopedName", "TemplateInstance")) {
    return false;
  }
  const { status, definitions } = context.index.resolve(term);
  if (definitions.some((one) => one.kind === "function" || hasKeyword(one, "lazy"))) return false;
  if (meaningOfSource(term, context).kind === "sequence") return true;
  return status === "found" && definitions.every(({ kind }) => kind !== "alias" && kind !== "template");
}

const typeFacts = new WeakMap<Context, TypeFacts>();

/** Whether moving a value of the type surely gains nothing over copying it. */
export function isPlainData(type: TypeInfo, context: Context): boolean {
  return getOrCreate(typeFacts, context, () => new TypeFacts(context.index)).isElaborate(type) === false;
}

/** False for the types whose declarations show that they have no elements to unpack. */
export function mayHaveElements(type: TypeInfo, { index }: Context): boolean {
  if (type.kind === "aggregate") return index.aliasThisOf(type) !== undefined;
  return type.kind !== "fundamental" && !("element" in type);
}
