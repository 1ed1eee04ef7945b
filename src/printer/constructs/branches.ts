import type {
  ConditionalCompilation,
  IfStatement,
  Statement,
  StaticIfCondition,
  VersionCondition,
  VersionSpecification,
} from "../../../grammar/index.js";
import { concat, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printAttributes } from "./attributes.js";
import { isSimple } from "./blocks.js";
import { type Placement, withBody, printGapAfterBody, printHeading } from "./clauses.js";

type Branch = IfStatement | ConditionalCompilation;

export function printStaticIfCondition(printer: Printer, node: StaticIfCondition, body?: Statement): Doc {
  return concat(printer.word("static"), printHeading(printer, "if", node.test, body));
}

export function printVersionCondition(printer: Printer, { keyword, tag }: VersionCondition): Doc {
  if (tag === undefined) return printer.token(keyword);
  return concat(printer.word(keyword), printer.token("("), printer.token(tag), printer.token(")"));
}

function printTest(printer: Printer, node: Branch): Doc {
  if (node.kind === "IfStatement") return printHeading(printer, "if", node.condition, node.consequent);
  const attributes = printAttributes(printer, node.attributes);
  if (node.condition.kind === "VersionCondition") return concat(attributes, printer.print(node.condition));
  const test = printer.print(node.condition, (_, condition) =>
    printStaticIfCondition(printer, condition, node.consequent),
  );
  return concat(attributes, test);
}

/** Whether what follows an `else` is the next arm of its chain. */
function isNextArm(printer: Printer, arm: Branch, next: Statement): next is Branch {
  if (next.kind !== "IfStatement" && next.kind !== "ConditionalCompilation") return false;
  return next.kind === arm.kind || printer.startsLine() === false;
}

/** An `if`, `static if`, `version` or `debug` with all its `else` arms, of which there may be thousands. */
export function printBranches(printer: Printer, first: Branch): Doc {
  let placement: Placement = "prefixed";
  if (first.kind === "IfStatement") placement = first.alternative ? "below" : "beside";
  const parts: Doc[] = [];
  for (let arm = first; ;) {
    parts.push(withBody(printer, printTest(printer, arm), arm.consequent, placement));
    const next = arm.alternative;
    if (!next) return parts;
    parts.push(printGapAfterBody(printer, arm.consequent));
    const keyword = printer.token("else");
    if (!isNextArm(printer, arm, next)) {
      // As in `else if`, the `else` of `else foreach` reads as a prefix.
      return [parts, withBody(printer, keyword, next, isSimple(next) ? placement : "prefixed")];
    }
    parts.push(keyword, printer.gap(" "));
    if (!printer.canOpen(next)) return [parts, printer.print(next)];
    arm = next;
  }
}

export function printVersionSpecification(printer: Printer, { attributes, keyword, tag }: VersionSpecification): Doc {
  const head = concat(printAttributes(printer, attributes), printer.token(keyword));
  return concat(head, printer.infix("="), printer.token(tag), printer.token(";"));
}
