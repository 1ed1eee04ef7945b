import type { Module, Statement } from "../../../grammar/index.js";
import { concat, dedent, type Doc, hardline, indent } from "../doc.js";
import type { Printer } from "../printer.js";

export function isLoneSemicolon(node: Statement): boolean {
  return node.kind === "EmptyDeclaration" && node.attributes.length === 0;
}

export function isCase(node: Statement): boolean {
  return node.kind === "CaseStatement" || node.kind === "DefaultStatement";
}

/** Whether a statement is a case or makes cases, as `static foreach (…) { case …: }` does. */
function startsWithCase(node: Statement | undefined): boolean {
  switch (node?.kind) {
    case "LabeledStatement":
    case "StaticForeach":
    case "ForeachStatement":
      return startsWithCase(node.body);
    case "ConditionalCompilation":
      return startsWithCase(node.consequent);
    case "BlockStatement":
      return startsWithCase(node.items.slots.at(0)?.node);
    default:
      return node !== undefined && isCase(node);
  }
}

function isDefinition({ kind }: Statement): boolean {
  return kind === "FunctionDeclaration" || kind === "AggregateDeclaration" || kind === "TemplateDeclaration";
}

function printGapBefore(printer: Printer, item: Statement, previous: Statement | undefined): Doc {
  if (!previous) return printer.hardline();
  const startsLine = printer.startsLine();
  // The `;` of `struct S {};`
  if (startsLine === false && isLoneSemicolon(item)) return printer.gap("");
  const standsApart = startsLine === undefined && (isDefinition(item) || isDefinition(previous));
  return printer.itemGap(standsApart ? [hardline, hardline] : hardline);
}

/** Whether the item starts with a label on a line of its own, which stands one level to the left. */
function isOutdented(printer: Printer, item: Statement): boolean {
  if (item.kind === "AttributeLabel") return true;
  return item.kind === "LabeledStatement" && !printer.sharesLine(item.label, item.body) && !startsWithCase(item);
}

/**
 * Declarations or statements, each after a line break. After a case label they are indented up to the next one, even
 * those that follow a `break` and so are no part of the case.
 */
export function printItems(printer: Printer, items: readonly Statement[], isInCase = false, from = 0): Doc {
  const parts: Doc[] = [];
  for (let index = from; index < items.length; index++) {
    const item = items[index];
    const isCaseBody = isInCase && !startsWithCase(item);
    if (isInCase && !isCaseBody) parts.push(indent(printer.deeperComments()));
    const gap = printGapBefore(printer, item, items[index - 1]);
    const doc = concat(isOutdented(printer, item) ? dedent(gap) : gap, printer.print(item));
    parts.push(isCaseBody ? indent(doc) : doc);
    isInCase ||= isCase(item);
  }
  return parts;
}

export function printModule(printer: Printer, { items }: Module): Doc {
  return [printer.maybe(items.nodes.at(0)), printItems(printer, items.nodes, false, 1)];
}
