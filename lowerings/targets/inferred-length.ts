import type { Expression, Literal, Term, Type, VariableDeclaration } from "../../grammar/index.js";
import { index, make, member, typeOf } from "../build.js";
import type { Context } from "../context.js";
import type { Lowering, Replacement } from "../lowering.js";
import type { Path } from "../path.js";
import { isGuarded } from "./guards.js";
import { lengthOf } from "./literal-length.js";

function infersLength(type: Type): boolean {
  if (type.kind === "QualifiedType") return infersLength(type.type);
  if (type.kind === "PointerType") return infersLength(type.target);
  return type.kind === "ArrayType" && (isDollar(type) || infersLength(type.element));
}

function isDollar({ index }: Extract<Type, { kind: "ArrayType" }>): boolean {
  return index?.kind === "KeywordExpression" && index.keyword === "$";
}

/** `int[$] a = [1, 2], b = [3];` → `int[2] a = [1, 2]; int[1] b = [3];` */
function lowerDeclaration(node: VariableDeclaration, path: Path<VariableDeclaration>, context: Context): Replacement {
  const { type } = node;
  if (!type || !infersLength(type) || isGuarded(path, context)) return undefined;
  return path.all("declarators").map((declarator, place) => {
    const counted = withLengths(type, declarator.get("initializer"), declarator, context);
    if (node.declarators.length === 1) return { ...node, type: counted };
    return make("VariableDeclaration", {
      attributes: node.attributes,
      type: counted,
      declarators: [node.declarators[place]],
    });
  });
}

function withLengths(type: Type, value: Path<Term> | undefined, at: Path, context: Context): Type {
  if (type.kind === "FundamentalType" && type.name === "auto" && value?.parent)
    return typeOf(index(value.parent.node as Term, 0));
  if (!infersLength(type)) return type;
  if (type.kind === "QualifiedType") return { ...type, type: withLengths(type.type, value, at, context) };
  if (type.kind === "ArrayType" && value?.is("ArrayLiteral")) {
    const first = value.node.elements.length > 0 ? value.at("elements", 0) : undefined;
    const element = withLengths(
      type.element,
      first?.is("KeyValue") ? first.get("value") : (first as Path<Term> | undefined),
      at,
      context,
    );
    return { ...type, element, index: isDollar(type) ? lengthOf(value, context) : type.index };
  }
  if (type.kind === "ArrayType" && value?.is("Literal") && value.node.category === "string" && isDollar(type)) {
    return { ...type, index: member(inCodeUnitsOf(type.element, value, context), "length") };
  }
  throw refusal(value ?? at, context);
}

function refusal(at: Path, context: Context): Error {
  const message =
    "an inferred array length (`[$]`) needs front end 2.113 or later, unless the initializer is a literal; write the length";
  return context.error(at, "needs-newer-target", message);
}

/** A string has as many elements as it has code units of the array's type. */
function inCodeUnitsOf(element: Type, literal: Path<Literal>, context: Context): Expression {
  const unqualified = element.kind === "QualifiedType" ? element.type : element;
  const suffix =
    unqualified.kind === "FundamentalType" ? { char: "", wchar: "w", dchar: "d" }[unqualified.name] : undefined;
  if (suffix === undefined) throw refusal(literal, context);
  const { text } = literal.node;
  return suffix === "" || /[cwd]$/.test(text)
    ? literal.node
    : make("Literal", { category: "string", text: text + suffix });
}

export const inferredLength: Lowering = {
  name: "inferred array lengths",
  example: "int[$] a = [1, 2];",
  description: "Counts the initializer's elements and writes the length.",
  since: 2113,
  triggers: [{ token: "$", test: (tokens, at) => tokens.is(at - 1, "[") && tokens.is(at + 1, "]") }],
  visitor: { VariableDeclaration: lowerDeclaration },
};
