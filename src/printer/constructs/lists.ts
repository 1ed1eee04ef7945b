import type { Node } from "../../../grammar/index.js";
import { concat, concatAll, type Doc, fill, group, indent, line, packAll, shortText, softline } from "../doc.js";
import type { Printer } from "../printer.js";

/** A bracketed list, printed but not yet laid out. */
export interface List {
  readonly open: Doc;
  /** For each item, the gap before it and then the item with its comma. */
  readonly parts: readonly Doc[];
  readonly dangling: Doc;
  readonly closingGap: Doc;
  readonly close: Doc;
  readonly hasTrailingComma: boolean;
  /** Whether no comment, blank line or trailing comma has a say in the layout. */
  readonly isPlain: boolean;
}

const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;

export interface ListOptions {
  /** What stands inside the brackets, at both ends. */
  readonly padding?: Doc;
  /** What stands between the items. */
  readonly separator?: Doc;
  /** In a tuple, a lone item takes a comma, and a trailing comma asks for no line breaks. */
  readonly isTuple?: boolean;
}

export function readList(
  printer: Printer,
  bracket: keyof typeof CLOSERS,
  items: readonly Node[],
  { padding = softline, separator = line, isTuple = false }: ListOptions = {},
): List {
  const open = printer.token(bracket);
  const parts: Doc[] = [];
  let isPlain = true;
  let hasTrailingComma = false;
  for (let index = 0; index < items.length; index++) {
    const gap = index === 0 ? printer.gap(padding) : printer.itemGap(separator);
    isPlain &&= gap === (index === 0 ? padding : separator);
    const item = printer.print(items[index]);
    const needsComma = index < items.length - 1 || (isTuple && printer.isAt(",", items.length === 1));
    hasTrailingComma = !needsComma && printer.isAt(",");
    parts.push(gap, needsComma || hasTrailingComma ? concat(item, printer.token(",")) : item);
  }
  const dangling = printer.danglingComments(padding);
  const closingGap = printer.gap(padding);
  isPlain &&= dangling === "" && closingGap === padding && !hasTrailingComma;
  return { open, parts, dangling, closingGap, close: printer.token(CLOSERS[bracket]), hasTrailingComma, isPlain };
}

/** The list as plain text, if it is too short for a break in it to help. */
export function shortList(printer: Printer, list: List): Doc | undefined {
  const text = list.isPlain ? shortText(list.parts, printer.shortWidth) : undefined;
  if (text === undefined) return undefined;
  return concat(list.open, text, text && list.closingGap === line ? " " : "", list.close);
}

/** On one line if that fits and there is no trailing comma; otherwise with the brackets on lines of their own. */
function enclose(list: List, contents: Doc): Doc {
  const { open, dangling, closingGap, close } = list;
  return group([open, indent(concat(contents, dangling)), closingGap, close], { shouldBreak: list.hasTrailingComma });
}

/** When broken, one item a line. */
export function stackedList(list: List): Doc {
  return enclose(list, concatAll(list.parts));
}

/** When broken, as many items a line as fit. */
export function filledList(list: List): Doc {
  return enclose(list, [list.parts[0], fill(list.parts.slice(1))]);
}

export function printList(printer: Printer, items: readonly Node[], options?: ListOptions): Doc {
  const list = readList(printer, "(", items, options);
  return shortList(printer, list) ?? stackedList(list);
}

/** `a, b, c` with no brackets. It runs on in indented lines, each as full as it can be. */
export function printRun(printer: Printer, items: readonly Node[], firstGap: Doc = ""): Doc {
  const parts: Doc[] = [];
  for (const [index, item] of items.entries()) {
    const gap = index === 0 ? firstGap : printer.line();
    const doc = printer.print(item);
    parts.push(gap, concat(doc, index < items.length - 1 ? printer.token(",") : printer.optional(",")));
  }
  const text = shortText(parts, printer.shortWidth);
  if (text !== undefined) return text;
  if (items.length === 1 && firstGap === "") return parts[1];
  return indent(packAll(parts));
}
