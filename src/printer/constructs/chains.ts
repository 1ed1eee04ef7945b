import type { CallExpression, IndexExpression, MemberExpression, Node } from "../../../grammar/index.js";
import { concat, concatAll, type Doc, group, hug, indent, packed, shortText, softline, willBreak } from "../doc.js";
import type { Printer } from "../printer.js";
import { layOutElements, printArguments } from "./arguments.js";
import { readList } from "./lists.js";

type Link = MemberExpression | CallExpression | IndexExpression;

/** The start of a chain, or a `.member`, with the calls and indices that follow it. */
interface Step {
  readonly gap: Doc;
  readonly parts: Doc[];
  isCall: boolean;
}

function isLink(node: Node): node is Link {
  return node.kind === "MemberExpression" || node.kind === "CallExpression" || node.kind === "IndexExpression";
}

function targetOf(link: Link): Node {
  return link.kind === "CallExpression" ? link.callee : link.object;
}

function readSteps(printer: Printer, last: Link): Step[] {
  const links = [last];
  let start = targetOf(last);
  for (; isLink(start) && printer.canOpen(start); start = targetOf(start)) links.push(start);

  let step: Step = { gap: "", parts: [printer.print(start)], isCall: false };
  const steps = [step];
  for (const link of links.reverse()) {
    if (link.kind === "MemberExpression") {
      const gap = printer.softline();
      const parts = [printer.token("."), printer.print(link.member)];
      steps.push((step = { gap, parts, isCall: link.member.kind !== "Identifier" }));
    } else if (link.kind === "CallExpression") {
      step.parts.push(printArguments(printer, link.arguments));
      step.isCall = true;
    } else {
      step.parts.push(layOutElements(printer, link.arguments, readList(printer, "[", link.arguments)));
    }
  }
  return steps;
}

/** `a.b.c`, which breaks only if it is longer than a line can be. */
function joinPath(printer: Printer, steps: readonly Step[]): Doc {
  const docs = steps.map((step) => concatAll(step.parts));
  const path = concatAll(docs);
  if (typeof path !== "string" || path.length <= printer.style.printWidth / 2 || steps.length === 1) return path;
  return [docs[0], indent(docs.slice(1).map((doc) => packed(softline, doc)))];
}

/** Whether the chain starts like `Clock.now()`, where a line that held only the type's name would say nothing. */
function startsWithFactory([type, call]: readonly Step[]): boolean {
  const name = concatAll(type.parts);
  return (
    typeof name === "string" &&
    /^_*[A-Z]\w*$/.test(name) &&
    call.gap === softline &&
    typeof concatAll(call.parts) === "string"
  );
}

/** `a.b.f(x).g!h[0].array`: on one line if it fits, and otherwise one step a line from the first call on. */
export function printChain(printer: Printer, node: Link): Doc {
  const steps = readSteps(printer, node);
  let pathLength = 1;
  while (!steps[0].isCall && steps[pathLength]?.gap === softline && !steps[pathLength].isCall) pathLength++;
  if (pathLength === 1 && steps.length > 2 && startsWithFactory(steps)) pathLength++;
  const head = joinPath(printer, steps.slice(0, pathLength));
  if (pathLength === steps.length) return head;

  const parts = steps.slice(pathLength).flatMap((step) => [step.gap, concatAll(step.parts)]);
  const short = shortText([head, ...parts], printer.shortWidth);
  if (short !== undefined) return short;

  const last = parts[parts.length - 1];
  if (parts.length === 2 && parts[0] === softline) {
    const isLoneCall = typeof head === "string" && head.length <= 2 * printer.shortWidth;
    if (isLoneCall || !steps[steps.length - 1].isCall || willBreak(head)) return concat(head, last);
    return hug([head, indent(softline)], last);
  }
  // A block at the end is no reason to break the steps before it.
  if (willBreak(last)) return hug([head, indent(parts.slice(0, -1))], last);
  return group([head, indent(parts)]);
}
