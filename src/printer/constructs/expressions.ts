import type {
  CastExpression,
  IsExpression,
  NewAnonymousClass,
  NewExpression,
  TemplateInstance,
  UnaryExpression,
} from "../../../grammar/index.js";
import { concat, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printArguments } from "./arguments.js";
import { printBraced } from "./blocks.js";
import { printRun } from "./lists.js";

export function printUnary(printer: Printer, { operator, operand }: UnaryExpression): Doc {
  return concat(operator === "delete" ? printer.word(operator) : printer.token(operator), printer.print(operand));
}

export function printCast(printer: Printer, { attributes, type, operand }: CastExpression): Doc {
  const target = concat(printer.token("cast"), printer.token("("), printer.spaced([...attributes, type]));
  return concat(target, printer.word(")"), printer.print(operand));
}

export function printTemplateInstance(printer: Printer, node: TemplateInstance): Doc {
  const name = concat(printer.print(node.name), printer.token("!"));
  return concat(name, node.parenthesized ? printArguments(printer, node.arguments) : printer.print(node.arguments[0]));
}

function printNewKeyword(printer: Printer, { placement }: NewExpression | NewAnonymousClass): Doc {
  return concat(printer.word("new"), placement ? concat(printer.parenthesized(placement), printer.space()) : "");
}

export function printNew(printer: Printer, node: NewExpression): Doc {
  const head = concat(printNewKeyword(printer, node), printer.print(node.type));
  return node.arguments ? concat(head, printArguments(printer, node.arguments)) : head;
}

export function printAnonymousClass(printer: Printer, node: NewAnonymousClass): Doc {
  return concat(
    printNewKeyword(printer, node),
    printer.token("class"),
    node.arguments ? concat(printer.space(), printArguments(printer, node.arguments)) : "",
    node.bases.length > 0 ? concat(printer.space(), printRun(printer, node.bases)) : "",
    printBraced(printer, node.body),
  );
}

export function printIs(printer: Printer, { type, name, relation, specialization, parameters }: IsExpression): Doc {
  return concat(
    printer.token("is"),
    printer.token("("),
    printer.spaced([type, name]),
    relation ? printer.afterInfix(relation, specialization) : "",
    parameters.length > 0 ? concat(printer.token(","), printRun(printer, parameters, printer.line())) : "",
    printer.optional(","),
    printer.token(")"),
  );
}
