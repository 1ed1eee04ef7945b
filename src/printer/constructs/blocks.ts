import type { BlockStatement, DeclarationBlock, EnumBody, Node, Statement } from "../../../grammar/index.js";
import { concat, type Doc, group, hardline, indent, line } from "../doc.js";
import type { Printer } from "../printer.js";
import { isCase, printItems } from "./items.js";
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
  const items: readonly Statement[] = node.items.nodes;
  const code = printItems(printer, items);
  const comments = printer.danglingComments(hardline);
  const contents = concat(code, comments !== "" && items.some(isCase) ? indent(comments) : comments);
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
  const staysUp = !onOwnLine || printer.followsHeading(node) || (isEmptyLine(printer, node) && !printer.startsLine());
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
