import type { AggregateDeclaration, EnumDeclaration, Invariant, UnitTest } from "../../../grammar/index.js";
import { concat, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printArguments } from "./arguments.js";
import { printAttributes } from "./attributes.js";
import { printBraced, printBracedOrEnd } from "./blocks.js";
import { printRun } from "./lists.js";
import { printConstraint } from "./templates.js";

export function printAggregate(printer: Printer, node: AggregateDeclaration): Doc {
  const { bases, constraint, constraintLast } = node;
  return concat(
    printAttributes(printer, node.attributes),
    printer.token(node.keyword),
    printer.afterSpace(node.name),
    printer.maybe(node.templateParameters),
    constraintLast ? "" : printConstraint(printer, constraint),
    bases.length > 0 ? concat(printer.space(), printer.token(":"), printRun(printer, bases, printer.line())) : "",
    constraintLast ? printConstraint(printer, constraint) : "",
    printBracedOrEnd(printer, node.body),
  );
}

export function printEnum(printer: Printer, node: EnumDeclaration): Doc {
  return concat(
    printAttributes(printer, node.attributes),
    printer.token("enum"),
    printer.afterSpace(node.name),
    printer.afterInfix(":", node.baseType),
    printBracedOrEnd(printer, node.body),
  );
}

export function printInvariant(printer: Printer, node: Invariant): Doc {
  return concat(
    printAttributes(printer, node.attributes),
    node.arguments?.length ? printer.word("invariant") : printer.token("invariant"),
    node.arguments ? printArguments(printer, node.arguments) : "",
    printBracedOrEnd(printer, node.body),
  );
}

export function printUnitTest(printer: Printer, { attributes, body }: UnitTest): Doc {
  return concat(printAttributes(printer, attributes), printer.token("unittest"), printBraced(printer, body));
}
