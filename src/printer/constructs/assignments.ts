import type { AssignExpression, Node } from "../../../grammar/index.js";
import { concat, type Doc, group, hug, indent, line, packed, shortText } from "../doc.js";
import type { Printer } from "../printer.js";
import { opensItself } from "./arguments.js";
import { isLogical, printBinary } from "./operators.js";

/** The value after an `=` or `=>`, with the gap before it. `moveWhole` prefers the next line to a break in the value. */
export function printValue(printer: Printer, value: Node, moveWhole = false): Doc {
  const gap = printer.line();
  if (isLogical(value)) {
    const conditions = printer.print(value, (_, node) => printBinary(printer, node, (rest) => rest));
    return shortText([gap, conditions], printer.shortWidth) ?? group(indent([gap, conditions]));
  }
  const doc = printer.print(value);
  if (gap !== line) return group(indent([gap, doc]));
  if (typeof doc === "string") return doc.length < printer.shortWidth / 2 ? ` ${doc}` : group(indent([line, doc]));
  if (opensItself(value, doc)) return [" ", doc];
  return moveWhole ? group(indent([line, doc])) : hug(indent(line), doc);
}

/** ` = value`, or nothing. */
export function printInitializer(printer: Printer, value: Node | undefined, operator = "="): Doc {
  return value ? concat(printer.space(), printer.token(operator), printValue(printer, value)) : "";
}

export function printAssignment(printer: Printer, target: Node, value: Node, operator?: string): Doc {
  return concat(printer.print(target), printInitializer(printer, value, operator));
}

function isLink(printer: Printer, node: Node): node is AssignExpression {
  return node.kind === "AssignExpression" && printer.canOpen(node);
}

/** `a = b = c = value` fills its lines with the targets, all at one indentation. */
export function printAssignExpression(printer: Printer, node: AssignExpression): Doc {
  if (!isLink(printer, node.right) || !isLink(printer, node.right.right)) {
    return printAssignment(printer, node.left, node.right, node.operator);
  }
  const first = printer.print(node.left);
  const parts: Doc[] = [];
  let link = node;
  for (; isLink(printer, link.right); link = link.right) {
    parts.push(concat(printer.space(), printer.token(link.operator)));
    parts.push(packed(printer.line(), printer.print(link.right.left)));
  }
  return [first, hug(indent(parts), printInitializer(printer, link.right, link.operator))];
}
