import type {
  ArrayLiteral,
  InterpolatedString,
  Node,
  StructInitializer,
  TupleLiteral,
  TuplePattern,
  TupleType,
} from "../../../grammar/index.js";
import { concat, concatAll, type Doc, line, removeLines } from "../doc.js";
import type { Printer } from "../printer.js";
import { layOutElements } from "./arguments.js";
import { readList } from "./lists.js";

export function printArrayLiteral(printer: Printer, { elements }: ArrayLiteral): Doc {
  return layOutElements(printer, elements, readList(printer, "[", elements));
}

export function printStructInitializer(printer: Printer, { items }: StructInitializer): Doc {
  return layOutElements(printer, items.nodes, readList(printer, "{", items.nodes, { padding: line }));
}

export function printTuple(printer: Printer, { elements }: TupleLiteral | TupleType | TuplePattern): Doc {
  return layOutElements(printer, elements, readList(printer, "(", elements, { isTuple: true }));
}

/** `key: value`, `name: value` */
export function printPair(printer: Printer, key: Node, value: Node): Doc {
  return concat(printer.print(key), printer.word(":"), printer.print(value));
}

/** A program can read the text of the values, so they get no line breaks. */
export function printInterpolatedString(printer: Printer, { texts, values }: InterpolatedString): Doc {
  const parts = [printer.verbatim(texts[0])];
  for (const [index, value] of values.entries()) {
    parts.push(removeLines(printer.print(value)), printer.verbatim(texts[index + 1]));
  }
  return concatAll(parts);
}
