import type { Attribute, LinkageAttribute } from "../../../grammar/index.js";
import { concat, concatAll, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printRun } from "./lists.js";

/** The attributes of a declaration, each with the gap after it. One that ends its line in the source still does. */
export function printAttributes(printer: Printer, attributes: readonly Attribute[]): Doc {
  if (attributes.length === 0) return "";
  return concatAll(
    attributes.map((attribute) =>
      concat(printer.print(attribute), printer.startsLine() ? printer.hardline() : printer.gap(" ")),
    ),
  );
}

/** Attributes inside a line, each with a space after it. */
export function printInlineAttributes(printer: Printer, attributes: readonly Attribute[]): Doc {
  return attributes.length > 0 ? concat(printer.spaced(attributes), printer.space()) : "";
}

/** Attributes after a parameter list, each with a space before it. */
export function printTrailingAttributes(printer: Printer, attributes: readonly Attribute[]): Doc {
  return attributes.length > 0 ? concat(printer.space(), printer.spaced(attributes)) : "";
}

export function printLinkage(printer: Printer, node: LinkageAttribute): Doc {
  const keyword = concat(printer.word("extern"), printer.token("("));
  // `C++` and `Objective-C` are several tokens.
  const language = node.language.split(/(\+\+|-)/).map((part) => part && printer.token(part));
  const rest = node.arguments.length > 0 ? concat(printer.word(","), printRun(printer, node.arguments)) : "";
  return concat(keyword, ...language, rest, printer.optional(","), printer.token(")"));
}
