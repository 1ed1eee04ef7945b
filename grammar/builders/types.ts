import type * as Tree from "../tree/index.js";
import { node, type Token } from "./node.js";

/** Wraps the type on its left, once the rule that holds both has matched. */
type TypeSuffix = (type: Tree.Type) => Tree.Type;

export function qualified(
  qualifier: Token<Tree.QualifiedType["qualifier"]>,
  type: Tree.Type,
  parenthesized = false,
): Tree.Type {
  return node("QualifiedType", { qualifier: qualifier.text, type, parenthesized });
}

export function suffixedType(type: Tree.Type, suffix: TypeSuffix): Tree.Type {
  return suffix(type);
}

export function pointerSuffix(): TypeSuffix {
  return (target) => node("PointerType", { target });
}

export function arraySuffix(index?: Tree.Term | Tree.Interval): TypeSuffix {
  return (element) => node("ArrayType", { element, index });
}

export function functionSuffix(
  keyword: Token<"function" | "delegate">,
  parameters: Tree.ParameterList,
  trailingAttributes: Tree.Attribute[],
): TypeSuffix {
  return (returnType) => node("FunctionType", { returnType, keyword: keyword.text, parameters, trailingAttributes });
}
