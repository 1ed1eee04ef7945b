import { builders, printer, utils } from "prettier/doc";
import type { Style } from "./style.js";

export type Doc = builders.Doc;

export const { breakParent, dedent, fill, group, hardline, ifBreak, indent, indentIfBreak, line, softline } = builders;
export const { lineSuffix, literalline, literallineWithoutBreakParent, markAsRoot, trim } = builders;
export const { removeLines, willBreak } = utils;

/**
 * Joins docs, merging neighbouring strings. Prettier's time goes by the number of parts, and a layout can tell that a
 * doc is plain text of a known length by its being a string.
 */
export function concat(...parts: Doc[]): Doc {
  return concatAll(parts);
}

export function concatAll(parts: readonly Doc[]): Doc {
  let merged: Doc[] | undefined;
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") {
      text += part;
      continue;
    }
    merged ??= [];
    if (text) merged.push(text);
    merged.push(part);
    text = "";
  }
  if (!merged) return text;
  if (text) merged.push(text);
  return merged.length === 1 ? merged[0] : merged;
}

/** The parts on one line, if they are only text and line breaks and come to at most `limit` characters. */
export function shortText(parts: readonly Doc[], limit: number): string | undefined {
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else if (part === line) text += " ";
    else if (part !== softline) return undefined;
    if (text.length > limit) return undefined;
  }
  return text;
}

/** Continues the line with `content` if all of it fits there, and otherwise starts the next line with it. */
export function packed(separator: Doc, content: Doc): Doc {
  return group([separator, content]);
}

/** Packs alternating gaps and contents. A gap that is more than a `line` has settled where its content goes. */
export function packAll(parts: readonly Doc[]): Doc[] {
  const run: Doc[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    run.push(parts[index] === line ? packed(line, parts[index + 1]) : [parts[index], parts[index + 1]]);
  }
  return run;
}

/**
 * `head` and then `tail`, which is indented if `head` breaks. `head` breaks only when it does not fit together with the
 * start of `tail`, so `tail` may take many lines and still hug it. `closing` follows only if `head` broke.
 */
export function hug(head: Doc, tail: Doc, closing?: Doc): Doc {
  const groupId = Symbol("head");
  const parts = [group(head, { id: groupId }), indentIfBreak(tail, { groupId })];
  return closing ? [...parts, ifBreak(closing, "", { groupId })] : parts;
}

/** The text of a doc, with `\n` for line ends. */
export function renderDoc(doc: Doc, style: Pick<Style, "printWidth" | "tabWidth" | "useTabs">): string {
  const { printWidth, tabWidth, useTabs } = style;
  const options = { printWidth, tabWidth, useTabs, endOfLine: "lf" };
  return printer.printDocToString(doc, options).formatted;
}
