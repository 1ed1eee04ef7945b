import type { ArrayType, FunctionType, QualifiedType } from "../../../grammar/index.js";
import { concat, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printTrailingAttributes } from "./attributes.js";

export function printQualifiedType(printer: Printer, { qualifier, type, parenthesized }: QualifiedType): Doc {
  return concat(printer.token(qualifier), parenthesized ? printer.parenthesized(type) : printer.afterSpace(type));
}

export function printArrayType(printer: Printer, { element, index }: ArrayType): Doc {
  return concat(printer.print(element), printer.token("["), printer.maybe(index), printer.token("]"));
}

export function printFunctionType(printer: Printer, node: FunctionType): Doc {
  return concat(
    printer.print(node.returnType),
    node.keyword ? concat(printer.space(), printer.token(node.keyword)) : "",
    printer.print(node.parameters),
    printTrailingAttributes(printer, node.trailingAttributes),
  );
}
