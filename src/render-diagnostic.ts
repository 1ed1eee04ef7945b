import stringWidth from "string-width";
import type { Diagnostic, Location } from "../grammar/index.js";
import { highlight, printable, renderMessage } from "./message.js";

export interface RenderOptions {
  /** Whether to use a terminal's colours. */
  readonly color?: boolean;
}

/** How many characters of a long line are shown on each side of the place. */
const CONTEXT = 120;

/**
 * The diagnostic as the command prints it, with no line end after it. A note takes one line.
 *
 *     shapes.d:12:23: error: `resize` has no parameter `hieght`
 *       12 |     resize(width: 80, hieght: 24);
 *          |                       ^^^^^^
 *     shapes.d:3:6: note: `resize` is declared here
 */
export function renderDiagnostic(diagnostic: Diagnostic, { color = false }: RenderOptions = {}): string {
  const { severity, message, notes = [] } = diagnostic;
  return [
    renderMessage(placeOf(diagnostic), severity, message, color),
    ...(severity === "note" ? [] : codeFrame(diagnostic, color)),
    ...notes.map((note) => renderMessage(placeOf(note), "note", note.message, color)),
  ].join("\n");
}

function placeOf({ source, start }: Location): string {
  const { line, column } = source.position(start);
  return `${source.path}:${line}:${column}`;
}

function codeFrame({ source, start, end, severity }: Diagnostic, color: boolean): string[] {
  const lineStart = source.lineStart(start);
  const shownStart = Math.max(lineStart, start - CONTEXT);
  const before = (shownStart > lineStart ? "…" : "") + printable(source.text.slice(shownStart, start));
  const [rest] = source.text.slice(start, start + CONTEXT + 1).split(/[\r\n\u2028\u2029]/, 1);
  const after = printable(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest);

  // Tabs are repeated, so that the marks line up however wide the terminal shows them.
  const padding = before.replace(/[^\t]+/g, (text) => " ".repeat(stringWidth(text)));
  const marks = "^".repeat(Math.max(1, stringWidth(after.slice(0, end - start))));
  const number = String(source.line(start));
  return [
    `  ${number} | ${before}${after}`.trimEnd(),
    `  ${" ".repeat(number.length)} | ${padding}${highlight(marks, severity, color)}`,
  ];
}
