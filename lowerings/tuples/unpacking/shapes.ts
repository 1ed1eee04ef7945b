/** What the name index knows of the values that are unpacked. */

import type { Node } from "../../../grammar/index.js";
import type { Context } from "../../context.js";
import { hasKeyword, type Meaning, type TypeInfo } from "../../names/index.js";
import { typeIn, UNKNOWN, UNKNOWN_TYPE } from "../../names/meaning/types.js";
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

/** Whether moving a value of the type surely gains nothing over copying it. */
export function isPlainData(type: TypeInfo, context: Context): boolean {
  switch (type.kind) {
    case "unknown":
    case "templateParameter":
      return false;
    case "staticArray":
      return isPlainData(type.element, context);
    case "tuple":
      return type.elements?.every((element) => isPlainData(element, context)) ?? false;
    case "aggregate": {
      if (type.keyword === "class" || type.keyword === "interface") return true;
      const { index } = context;
      const { fields, doubt } = index.fieldsOf(type);
      const lacks = (name: string) => index.lookupDeclaredMember(type, name).status === "absent";
      const isShallow = (field: TypeInfo) =>
        field.kind !== "aggregate" &&
        field.kind !== "tuple" &&
        field.kind !== "staticArray" &&
        isPlainData(field, context);
      return (
        !doubt &&
        ["__dtor", "__postblit", "__ctor"].every(lacks) &&
        fields.every((field) => isShallow(index.typeOf(field)))
      );
    }
    default:
      return true;
  }
}
