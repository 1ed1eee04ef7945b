import type { Doc } from "./doc.js";

export const LINE_ENDS = { lf: "\n", crlf: "\r\n", cr: "\r" } as const;

/** As Prettier's option. `auto` keeps the file's own. */
export type EndOfLine = keyof typeof LINE_ENDS | "auto";

/** Marks a line end that is not the file's usual one. NUL ends D code, so no token or comment has one. */
const MARK = "\0";

function commonestLineEnd(text: string): string {
  if (!text.includes("\r")) return "\n";
  const counts = new Map<string, number>();
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g)) counts.set(lineEnd, (counts.get(lineEnd) ?? 0) + 1);
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0];
}

/** A doc has one kind of line end. This carries the others, which text that is kept may have, past Prettier. */
export class LineEnds {
  readonly #usual: string;
  readonly #converts: boolean;
  readonly #unusual: string[] = [];

  constructor(text: string, endOfLine: EndOfLine) {
    this.#converts = endOfLine !== "auto";
    this.#usual = endOfLine === "auto" ? commonestLineEnd(text) : LINE_ENDS[endOfLine];
  }

  /** Whether the rendered doc needs `restore` for more than its usual line ends. */
  get areMixed(): boolean {
    return this.#unusual.length > 0;
  }

  /** The text with `newLine` for each line end. `isExact` keeps its line ends even where the file's are converted. */
  split(text: string, newLine: Doc, isExact = false): Doc {
    if (!text.includes("\n") && !text.includes("\r")) return text;
    return text.split(/(\r\n?|\n)/).map((part, index) => {
      if (index % 2 === 0) return part;
      if (part === this.#usual || (this.#converts && !isExact)) return newLine;
      this.#unusual.push(part);
      return [MARK, newLine];
    });
  }

  /** Gives text that was rendered with `\n` its real line ends. */
  restore(rendered: string): string {
    if (this.#usual === "\n" && !this.areMixed) return rendered;
    let next = 0;
    return rendered.replace(/\0?\n/g, (found) => (found === "\n" ? this.#usual : this.#unusual[next++]));
  }
}
