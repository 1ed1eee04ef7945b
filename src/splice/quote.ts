/** Prints quoted code as the arguments of a `mixin`: `"f(", value, ")"`. */

import type { Term } from "../../grammar/index.js";
import { escaped, string } from "../../lowerings/build.js";
import { fill, hardline, line, type Doc } from "../printer/doc.js";
import type { Segment } from "./output.js";

type Part = Pick<Segment, "text" | "cut">;

export interface QuotePrinter {
  printValue(value: Term): Doc;
  /** The text that stands for a cut in the code around this string. */
  markCut(cut: Segment["cut"]): string;
}

interface Argument {
  readonly doc: Doc;
  readonly endsLine?: boolean;
}

/** Code without a cut that would need escapes is better as a token string, which nests and keeps its lines. */
export function prefersTokenString(parts: readonly Part[]): boolean {
  return !parts.some(({ cut }) => cut) && parts.some(({ text }) => /["\\\n\r]/.test(text));
}

export function printQuoted(parts: readonly Part[], printer: QuotePrinter): Doc {
  const list = argumentsOf([...parts, { text: "", cut: { values: [] } }], printer);
  if (list.length <= 1) return list.at(0)?.doc ?? '""';
  return fill(
    list.flatMap(({ doc, endsLine }, place) =>
      place + 1 < list.length ? [[doc, ","], endsLine ? hardline : line] : [doc],
    ),
  );
}

/** The strings and the values between them. Where there are several anyway, each line of code is a string. */
function argumentsOf(parts: readonly Part[], printer: QuotePrinter): Argument[] {
  const isList = parts.some(({ cut }) => cut && !cut.passes && cut.values.length > 0);
  const list: Argument[] = [];
  let text = "";
  // The string so far, escaped, up to the last cut that passes through it.
  let passed = "";
  for (const { text: more, cut } of parts) {
    text += more;
    if (!cut) continue;
    if (cut.passes) {
      passed += escaped(text) + printer.markCut({ values: cut.values, passes: cut.passes - 1 });
    } else {
      const rows = passed || !text ? [] : isList ? text.split(/(?<=\n)/) : [text];
      if (passed) list.push({ doc: `"${passed}${escaped(text)}"` });
      for (const row of rows) list.push({ doc: string(row).text, endsLine: row.endsWith("\n") });
      for (const value of cut.values) list.push({ doc: printer.printValue(value) });
      passed = "";
    }
    text = "";
  }
  return list;
}
