import type { BlockStatement, DeclarationBlock, EnumBody, Node, Statement } from "../../../grammar/index.js";
import { concat, dedent, type Doc, group, hardline, indent, line } from "../doc.js";
import type { Printer } from "../printer.js";
import { readList, stackedList } from "./lists.js";

type Block = BlockStatement | DeclarationBlock | EnumBody;

/** Whether a statement has no statements in it, so that it can share a line with what governs it. */
export function isSimple(node: Statement): boolean {
  switch (node.kind) {
    case "ExpressionStatement":
    case "ReturnStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "GotoStatement":
    case "VariableDeclaration":
    case "AliasDeclaration":
    case "TargetFirstAlias":
    case "AliasAssignment":
    case "AliasThis":
    case "ImportDeclaration":
    case "MixinDeclaration":
    case "TemplateMixin":
    case "StaticAssert":
    case "VersionSpecification":
    case "EmptyDeclaration":
      return true;
    default:
      return false;
  }
}

export function isLoneSemicolon(node: Statement): boolean {
  return node.kind === "EmptyDeclaration" && node.attributes.length === 0;
}

function isCase(node: Statement): boolean {
  return node.kind === "CaseStatement" || node.kind === "DefaultStatement";
}

function isDefinition(node: Statement): boolean {
  const { kind } = node;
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
  return (
    item.kind === "AttributeLabel" || (item.kind === "LabeledStatement" && !printer.sharesLine(item.label, item.body))
  );
}

/** Declarations or statements, one a line. `firstGap` stands in for the line break before the first. */
export function printItems(printer: Printer, items: readonly Statement[], firstGap?: Doc): Doc {
  const parts: Doc[] = [];
  let previous: Statement | undefined;
  let isInCase = false;
  for (const item of items) {
    if (isInCase && isCase(item)) parts.push(indent(printer.deeperComments()));
    const gap = (previous ? undefined : firstGap) ?? printGapBefore(printer, item, previous);
    const doc = concat(isOutdented(printer, item) ? dedent(gap) : gap, printer.print(item));
    // What follows a case's `break` is no part of that case, but reads as if it were.
    parts.push(isInCase && !isCase(item) ? indent(doc) : doc);
    isInCase ||= isCase(item);
    previous = item;
  }
  if (isInCase) parts.push(indent(printer.deeperComments()));
  return parts;
}

/** Whether the block is `{}`, with at most a comment in it. */
function isEmptyLine(printer: Printer, node: Block): boolean {
  return node.items.length === 0 && !printer.spansLines(node);
}

function printEmptyBlock(printer: Printer): Doc {
  const open = printer.token("{");
  const comments = printer.danglingComments(line);
  return concat(open, comments, printer.gap(comments && " "), printer.token("}"));
}

export function printBlock(printer: Printer, node: BlockStatement | DeclarationBlock): Doc {
  if (isEmptyLine(printer, node)) return printEmptyBlock(printer);
  const open = printer.token("{");
  const contents = [printItems(printer, node.items.nodes), printer.danglingComments(hardline)];
  return [open, indent(contents), printer.hardline(), printer.token("}")];
}

/** `{ return x; }` on one line if it fits. Any other block is printed as usual. */
export function printCompactBlock(printer: Printer, node: BlockStatement): Doc {
  const only = node.items.length === 1 ? node.items.nodes[0] : undefined;
  if (!only || !isSimple(only) || printer.hasCommentIn(node)) return printBlock(printer, node);
  const open = printer.token("{");
  return group([open, indent([printer.line(), printer.print(only)]), printer.line(), printer.token("}")]);
}

export function printEnumBody(printer: Printer, node: EnumBody): Doc {
  if (isEmptyLine(printer, node)) return printEmptyBlock(printer);
  return stackedList(readList(printer, "{", node.items.nodes, { padding: hardline, separator: hardline }));
}

export function printDeclarationBlock(printer: Printer, node: DeclarationBlock): Doc {
  if (node.attributes.length === 0) return printBlock(printer, node);
  return concat(printer.spaced(node.attributes), printBraceGap(printer, node), printBlock(printer, node));
}

function printBraceGap(printer: Printer, node: Block, isFunction = false): Doc {
  const { braceStyle } = printer.style;
  const onOwnLine = braceStyle === "allman" || (braceStyle === "knr" && isFunction);
  const staysUp = !onOwnLine || (isEmptyLine(printer, node) && !printer.startsLine());
  return printer.gap(staysUp ? " " : hardline);
}

/** A block after its heading, with the opening brace where the style wants it. */
export function printBraced(printer: Printer, node: Block, isFunction = false): Doc {
  return concat(printBraceGap(printer, node, isFunction), printer.print(node));
}

/** A block, or the `;` that stands in its place. */
export function printBracedOrEnd(printer: Printer, node: Block | undefined): Doc {
  return node ? printBraced(printer, node) : printer.token(";");
}

export function isBareBlock(node: Node): node is BlockStatement | DeclarationBlock {
  return node.kind === "BlockStatement" || (node.kind === "DeclarationBlock" && node.attributes.length === 0);
}
