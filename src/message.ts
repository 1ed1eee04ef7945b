import type { Diagnostic } from "../grammar/index.js";
import { colorsIf } from "./colors.js";

export type Severity = Diagnostic["severity"];

const COLORS = { error: "red", warning: "yellow", note: "cyan" } as const;

/** Control characters but the tab, bytes that are no UTF-8, and the marks that reorder a line. */
const UNPRINTABLE = /[^\t\P{Cc}]|[\p{Cs}\u202A-\u202E\u2066-\u2069]/gu;

/** The text with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\uFFFD");
}

export function highlight(text: string, severity: Severity, color: boolean): string {
  const colors = colorsIf(color);
  return colors.bold(colors[COLORS[severity]](text));
}

/** `place: error: message` */
export function renderMessage(place: string, severity: Severity, message: string, color: boolean): string {
  const { bold } = colorsIf(color);
  const lines = message.split(/\r?\n/).map(printable);
  return `${bold(`${printable(place)}:`)} ${highlight(`${severity}:`, severity, color)} ${lines.join("\n")}`;
}
