import type { Node, Statement } from "../../../grammar/index.js";
import { concat, type Doc, group, hardline, indent } from "../doc.js";
import type { Printer } from "../printer.js";
import { isBareBlock, isSimple, printBraced } from "./blocks.js";
import { isLoneSemicolon } from "./items.js";

/**
 * Where a body without braces goes.
 * - `below`: on the next line.
 * - `beside`: a simple statement stays on the line of its heading if the source has it there and it fits.
 * - `prefixed`: the heading reads as a prefix, as in `debug foreach (…)`, so any statement may stay on its line.
 */
export type Placement = "below" | "beside" | "prefixed";

/** The heading of an `if`, a loop or the like, and its body. */
export function withBody(printer: Printer, heading: Doc, body: Statement, placement: Placement): Doc {
  if (isBareBlock(body)) return concat(heading, printBraced(printer, body));
  if (isLoneSemicolon(body)) return concat(heading, printer.print(body));
  if (body.kind === "AttributeLabel") {
    return concat(heading, body.attributes.length > 0 ? printer.afterSpace(body) : printer.print(body));
  }
  const simple = isSimple(body);
  const startsLine = printer.startsLine() ?? !(placement === "prefixed" && simple);
  if (!startsLine && placement !== "below" && simple) {
    return group([heading, indent([printer.line(), printer.print(body)])]);
  }
  if (!startsLine && placement === "prefixed") return concat(heading, printer.afterSpace(body));
  return [heading, indent([printer.hardline(), printer.print(body)])];
}

/** The gap between a body and the `else`, `catch`, `finally` or `while` that goes on with its statement. */
export function printGapAfterBody(printer: Printer, body: Statement): Doc {
  if (!isBareBlock(body)) return concat(indent(printer.deeperComments()), printer.itemGap(hardline));
  const { braceStyle } = printer.style;
  return printer.itemGap(braceStyle === "otbs" || braceStyle === "knr" ? " " : hardline);
}

/** `keyword (subject)`. Its further lines are indented twice where once would line them up with the body. */
export function printHeading(printer: Printer, keyword: string, subject: Node, body?: Statement): Doc {
  const doc = concat(printer.word(keyword), printer.parenthesized(subject));
  if (typeof doc === "string" || !body || subject.kind !== "BinaryExpression") return doc;
  return isBareBlock(body) && printer.style.braceStyle === "allman" ? doc : indent(doc);
}

/** `keyword (subject) body` */
export function printClause(printer: Printer, keyword: string, subject: Node, body: Statement, at: Placement): Doc {
  return withBody(printer, printHeading(printer, keyword, subject, body), body, at);
}
