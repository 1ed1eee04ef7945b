import type { Node } from "../../../grammar/index.js";
import { concat, concatAll, type Doc, group, hug, indent, packAll, softline, willBreak } from "../doc.js";
import type { Printer } from "../printer.js";
import { filledList, type List, readList, shortList, stackedList } from "./lists.js";

/** From this many on, short items are filled rather than stacked. */
const MANY_ITEMS = 6;

/** The part of a node that its last bracket belongs to, if that is not the node itself. */
function lastPart(node: Node): Node | undefined {
  switch (node.kind) {
    case "CallExpression":
      return node.arguments.at(-1) ?? node.callee;
    case "TemplateInstance":
    case "TraitsExpression":
    case "TypeofExpression":
    case "MixinExpression":
    case "NewExpression":
      return node.arguments?.at(-1);
    case "MemberExpression":
      return node.member;
    case "UnaryExpression":
    case "CastExpression":
      return node.operand;
    case "ParenthesizedExpression":
      return node.inner;
    case "IsExpression":
      return node.type;
    case "NamedArgument":
      return node.value;
    default:
      return undefined;
  }
}

/** Whether a node ends in braces but for closing parentheses, as `!is(typeof({ … }))` does. */
export function endsInBlock(node: Node): boolean {
  for (let part: Node | undefined = node; part; part = lastPart(part)) {
    if (part.kind === "NewAnonymousClass") return true;
    if (part.kind === "FunctionLiteral") return part.body.kind === "BlockStatement";
  }
  return false;
}

/** Whether the node has brackets of its own to break in, so that it can start on the line of what precedes it. */
export function opensItself(node: Node, doc: Doc): boolean {
  if (typeof doc === "string") return false;
  switch (node.kind) {
    case "NamedArgument":
      return opensItself(node.value, doc);
    case "FunctionLiteral":
    case "ArrayLiteral":
    case "StructInitializer":
    case "Literal":
    case "InterpolatedString":
      return true;
    default:
      return endsInBlock(node) && willBreak(doc);
  }
}

function isNumber(node: Node): boolean {
  const literal = node.kind === "UnaryExpression" ? node.operand : node;
  return literal.kind === "Literal" && literal.category !== "string" && literal.category !== "hexString";
}

/** Whether the items are numbers, or many and short. */
function isTable(printer: Printer, items: readonly Node[], list: List): boolean {
  if (items.length < 2) return false;
  return items.every((item, index) => {
    if (isNumber(item)) return true;
    if (items.length < MANY_ITEMS || item.kind === "NamedArgument" || item.kind === "KeyValue") return false;
    const doc = list.parts[2 * index + 1];
    return typeof doc === "string" && doc.length <= printer.shortWidth;
  });
}

/** The elements of a literal or an argument list: stacked, or filled if they are a table. */
export function layOutElements(printer: Printer, items: readonly Node[], list: List): Doc {
  return shortList(printer, list) ?? (isTable(printer, items, list) ? filledList(list) : stackedList(list));
}

/** `f(a, (x) {` … `})` */
function hugLast(items: readonly Node[], { open, parts, close }: List): Doc | undefined {
  const last = items[items.length - 1];
  const lastDoc = parts[parts.length - 1];
  if (!opensItself(last, lastDoc)) return undefined;
  if (items.length === 1) return concat(open, lastDoc, close);
  // Like things read best one under the other, and so do named arguments.
  if (items[items.length - 2].kind === last.kind) return undefined;
  return [hug([open, indent(concatAll(parts.slice(0, -1)))], lastDoc, softline), close];
}

/** `f((x) {` … `}, a)`, and `format(q{` … `}, a, b)` */
function hugFirst(printer: Printer, items: readonly Node[], { open, parts, close }: List): Doc | undefined {
  const [, first, , second] = parts;
  if (items.length < 2 || typeof first === "string") return undefined;
  if (items[0].kind === "Literal") return [open, first, group(indent(packAll(parts.slice(2)))), close];
  const isShort = items.length === 2 && typeof second === "string" && second.length <= printer.shortWidth;
  return isShort && endsInBlock(items[0]) && willBreak(first) ? concat(open, first, " ", second, close) : undefined;
}

/** Quoted code is a filled list itself. It starts on the line of its `mixin`, whose `__LINE__` an argument may take. */
function runOn({ open, parts, close }: List): Doc {
  return [open, indent([parts[1], ...parts.slice(2).map((part, index) => (index % 2 === 0 ? " " : part))]), close];
}

export function printArguments(printer: Printer, items: readonly Node[]): Doc {
  const list = readList(printer, "(", items);
  if (list.isPlain && items.length <= 2 && items.at(-1)?.kind === "QuotedCode") return runOn(list);
  const hugged = list.isPlain && items.length > 0 && (hugLast(items, list) ?? hugFirst(printer, items, list));
  return hugged || layOutElements(printer, items, list);
}

/** `assert(a, b)`, `typeof(a)` */
export function printKeywordCall(printer: Printer, keyword: string, items: readonly Node[]): Doc {
  return concat(printer.token(keyword), printArguments(printer, items));
}
