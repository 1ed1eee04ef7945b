import {
  type BinaryExpression,
  type ConditionalExpression,
  type Fold,
  type Interval,
  type Node,
  Precedence,
  precedenceOf,
} from "../../../grammar/index.js";
import { concat, concatAll, type Doc, group, indent, line, packed, shortText } from "../doc.js";
import type { Printer } from "../printer.js";
import { opensItself } from "./arguments.js";

/** `!is` and `!in` are two tokens. */
function printOperator(printer: Printer, operator: string): Doc {
  if (operator !== "!is" && operator !== "!in") return printer.token(operator);
  return concat(printer.token("!"), printer.token(operator.slice(1)));
}

/** The gap where a line may break, and what follows it. An operator starts the new line, unless a comment follows it. */
function readOperation(printer: Printer, operator: string, operand: Node): [Doc, Doc] {
  if (printer.hasEndOfLineComment(1) && !printer.hasEndOfLineComment()) {
    return [concat(printer.space(), printOperator(printer, operator), printer.line()), printer.print(operand)];
  }
  return [printer.line(), concat(printOperator(printer, operator), printer.space(), printer.print(operand))];
}

export function isLogical(node: Node): node is BinaryExpression {
  return node.kind === "BinaryExpression" && precedenceOf(node) <= Precedence.andAnd;
}

/** Whether the author cut a text between two operands, at the end of a line or to fit it on one. */
function isCutText(left: Node, right: Node): boolean {
  if (left.kind !== "Literal" || left.category !== "string") return false;
  return left.text.endsWith('\\n"') || (right.kind === "Literal" && right.category === "string");
}

/** A condition that is too long breaks at every operator, and any other chain where the line is full or text is cut. */
export function printBinary(printer: Printer, node: BinaryExpression, indentRest: (rest: Doc) => Doc = indent): Doc {
  const { operands, operators } = node;
  const parts = [printer.print(operands[0])];
  for (const [index, operator] of operators.entries()) {
    parts.push(...readOperation(printer, operator, operands[index + 1]));
  }
  const short = shortText(parts, printer.shortWidth);
  if (short !== undefined) return short;
  if (isLogical(node)) return group([parts[0], indentRest(parts.slice(1))]);
  if (parts.length === 3 && parts[1] === line && opensItself(operands[1], parts[2])) {
    return concat(parts[0], " ", parts[2]);
  }

  const rest: Doc[] = [];
  for (let index = 0; index < operators.length; index++) {
    const gap = parts[2 * index + 1];
    const operation = parts[2 * index + 2];
    rest.push(
      gap === line && !isCutText(operands[index], operands[index + 1]) ? packed(gap, operation) : [gap, operation],
    );
  }
  return group([parts[0], indentRest(rest)]);
}

/** `a ? b : c` breaks before `?` and `:`. A chain of them breaks before each `:` only, one case a line. */
export function printConditional(printer: Printer, node: ConditionalExpression): Doc {
  const condition = printer.print(node.condition);
  const parts: Doc[] = readOperation(printer, "?", node.consequent);
  let rest = node.alternative;
  const isChain = rest.kind === "ConditionalExpression" && printer.canOpen(rest);
  if (isChain) parts.push(group(indent(parts.splice(0))));
  for (; rest.kind === "ConditionalExpression" && printer.canOpen(rest); rest = rest.alternative) {
    parts.push(...readOperation(printer, ":", rest.condition));
    parts.push(group(indent(readOperation(printer, "?", rest.consequent))));
  }
  parts.push(...readOperation(printer, ":", rest));
  return shortText([condition, ...parts], printer.shortWidth) ?? group([condition, indent(concatAll(parts))]);
}

export function printFold(printer: Printer, { left, operator, right }: Fold): Doc {
  const fold = concat(printer.print(left), printer.infix(operator), printer.token("..."));
  return right ? concat(fold, group(indent(readOperation(printer, operator, right)))) : fold;
}

export function printInterval(printer: Printer, { lower, upper }: Interval): Doc {
  const parts = [printer.print(lower), ...readOperation(printer, "..", upper)];
  return shortText(parts, 2 * printer.shortWidth) ?? [parts[0], group(indent(parts.slice(1)))];
}
