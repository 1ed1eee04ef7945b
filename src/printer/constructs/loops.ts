import type { Binding, DoStatement, ForeachStatement, ForStatement, StaticForeach } from "../../../grammar/index.js";
import { concat, type Doc, group, indent } from "../doc.js";
import type { Printer } from "../printer.js";
import { printAttributes } from "./attributes.js";
import { printCompactBlock } from "./blocks.js";
import { withBody, printGapAfterBody, printHeading } from "./clauses.js";
import { printRun } from "./lists.js";

export function printDo(printer: Printer, { body, condition }: DoStatement): Doc {
  return concat(
    withBody(printer, printer.token("do"), body, "below"),
    printGapAfterBody(printer, body),
    printHeading(printer, "while", condition),
    printer.token(";"),
  );
}

export function printFor(printer: Printer, { initializer, condition, step, body }: ForStatement): Doc {
  const open = concat(printer.word("for"), printer.token("("));
  const parts = [
    initializer.kind === "BlockStatement" ? printer.print(initializer, printCompactBlock) : printer.print(initializer),
    condition ? [printer.line(), printer.print(condition)] : "",
    printer.token(";"),
    step ? [printer.line(), printer.print(step)] : "",
  ];
  return withBody(printer, group([open, indent(parts), printer.token(")")]), body, "beside");
}

export function printForeach(printer: Printer, node: ForeachStatement | StaticForeach): Doc {
  const heading = concat(
    printer.word(node.keyword),
    printer.token("("),
    printRun(printer, node.variables),
    printer.word(";"),
    printer.print(node.aggregate),
    printer.token(")"),
  );
  return withBody(printer, heading, node.body, "beside");
}

export function printStaticForeach(printer: Printer, node: StaticForeach): Doc {
  return concat(printAttributes(printer, node.attributes), printer.word("static"), printForeach(printer, node));
}

export function printBinding(printer: Printer, { attributes, type, name, pattern, rest }: Binding): Doc {
  return concat(printer.spaced([...attributes, type, name, pattern]), rest ? printer.token("...") : "");
}
