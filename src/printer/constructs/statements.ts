import type {
  AsmStatement,
  CaseStatement,
  CatchClause,
  DefaultStatement,
  GotoStatement,
  LabeledStatement,
  Node,
  ScopeGuardStatement,
  StaticAssert,
  SwitchStatement,
  SynchronizedStatement,
  TryStatement,
} from "../../../grammar/index.js";
import { concat, type Doc, group, indent } from "../doc.js";
import type { Printer } from "../printer.js";
import { printKeywordCall } from "./arguments.js";
import { printAttributes, printTrailingAttributes } from "./attributes.js";
import { isSimple, printBraced } from "./blocks.js";
import { withBody, printClause, printGapAfterBody } from "./clauses.js";
import { printItems } from "./items.js";
import { printRun } from "./lists.js";

/** `keyword operand;` */
export function printJump(printer: Printer, keyword: string, operand: Node | undefined): Doc {
  return concat(printer.token(keyword), printer.afterSpace(operand), printer.token(";"));
}

export function printGoto(printer: Printer, { target, label, value }: GotoStatement): Doc {
  if (target === "label") return printJump(printer, "goto", label);
  return concat(printer.word("goto"), printJump(printer, target, value));
}

export function printLabeled(printer: Printer, { label, body }: LabeledStatement): Doc {
  const head = concat(printer.print(label), printer.token(":"));
  if (!body) return head;
  return printer.sharesLine(label, body) ? concat(head, printer.afterSpace(body)) : [head, printItems(printer, [body])];
}

export function printSwitch(printer: Printer, { isFinal, condition, body }: SwitchStatement): Doc {
  return concat(isFinal ? printer.word("final") : "", printClause(printer, "switch", condition, body, "prefixed"));
}

/** The statements of a case. Simple ones stay on the line of the label if the source has them all there. */
function printCaseItems(printer: Printer, node: CaseStatement | DefaultStatement): Doc {
  const items = node.items.nodes;
  if (items.length === 0) return "";
  const [first] = items;
  if (items.length === 1 && first.kind === "BlockStatement") return printBraced(printer, first);
  if (printer.startsLine() === false && items.every(isSimple) && printer.sharesLine(first, items.at(-1))) {
    return group(indent(items.map((item) => [printer.line(), printer.print(item)])));
  }
  return printItems(printer, items, true);
}

export function printCase(printer: Printer, node: CaseStatement): Doc {
  const label = concat(printer.word("case"), printRun(printer, node.values), printer.token(":"));
  const range =
    node.last && concat(printer.infix(".."), printer.word("case"), printer.print(node.last), printer.token(":"));
  return concat(label, range ?? "", printCaseItems(printer, node));
}

export function printDefault(printer: Printer, node: DefaultStatement): Doc {
  return concat(printer.token("default"), printer.token(":"), printCaseItems(printer, node));
}

export function printSynchronized(printer: Printer, { lock, body }: SynchronizedStatement): Doc {
  if (lock) return printClause(printer, "synchronized", lock, body, "prefixed");
  return withBody(printer, printer.token("synchronized"), body, "prefixed");
}

export function printTry(printer: Printer, { body, catches, finalizer }: TryStatement): Doc {
  const parts = [withBody(printer, printer.token("try"), body, "beside")];
  let previous = body;
  for (const clause of catches) {
    parts.push(printGapAfterBody(printer, previous), printer.print(clause));
    previous = clause.body;
  }
  if (finalizer) {
    parts.push(printGapAfterBody(printer, previous), withBody(printer, printer.token("finally"), finalizer, "beside"));
  }
  return parts;
}

export function printCatch(printer: Printer, { type, name, body }: CatchClause): Doc {
  const keyword = printer.token("catch");
  const caught = type && concat(printer.space(), printer.token("("), printer.spaced([type, name]), printer.token(")"));
  return withBody(printer, concat(keyword, caught ?? ""), body, "beside");
}

export function printScopeGuard(printer: Printer, { event, body }: ScopeGuardStatement): Doc {
  const head = concat(printer.word("scope"), printer.token("("), printer.token(event), printer.token(")"));
  return withBody(printer, head, body, "prefixed");
}

/** The braces are part of the text that is kept, so the opening one stays on the line that it is on. */
export function printAsm(printer: Printer, { trailingAttributes, instructions }: AsmStatement): Doc {
  const head = concat(printer.token("asm"), printTrailingAttributes(printer, trailingAttributes));
  return concat(head, printer.startsLine() ? printer.hardline() : printer.space(), printer.verbatim(instructions));
}

export function printStaticAssert(printer: Printer, node: StaticAssert): Doc {
  const head = concat(printAttributes(printer, node.attributes), printer.word("static"));
  return concat(head, printKeywordCall(printer, "assert", node.arguments), printer.token(";"));
}
