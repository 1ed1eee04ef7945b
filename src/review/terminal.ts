import stringWidth from "string-width";
import { colorsIf, type Colors, type Paint } from "../colors.js";
import { counted, hasNews, reviewOf, type Review, type ReviewedFile, type Row, type Section } from "./model.js";
import { visible, type Highlight, type Side, type Span } from "./text.js";

export interface TerminalOptions {
  readonly width: number;
  readonly color: boolean;
}

const TAB_WIDTH = 4;
/** Narrower than this, a column could not show a line number and any code. */
const LEAST_WIDTH = 30;

/** The files that change or have diagnostics, with the source on the left and the result on the right. */
export function sideBySide(files: readonly ReviewedFile[], { width, color }: TerminalOptions): string {
  const views = files
    .filter(hasNews)
    .map((file) => new TerminalView(reviewOf(file), Math.max(width, LEAST_WIDTH), color));
  return views.map((view) => `${view.lines().join("\n")}\n`).join("\n");
}

/** Breaks painted text into lines of at most `width` columns. */
function wrap(parts: readonly (readonly [string, Paint])[], width: number): { text: string; width: number }[] {
  const lines = [{ text: "", width: 0 }];
  for (const [text, paint] of parts) {
    let piece = "";
    for (const character of text) {
      let line = lines[lines.length - 1];
      const shown = character === "\t" ? " ".repeat(TAB_WIDTH - (line.width % TAB_WIDTH)) : character;
      const columns = character < "\x80" ? shown.length : stringWidth(shown);
      if (line.width + columns > width) {
        line.text += piece && paint(piece);
        piece = "";
        lines.push((line = { text: "", width: 0 }));
      }
      piece += shown;
      line.width += columns;
    }
    lines[lines.length - 1].text += piece && paint(piece);
  }
  return lines;
}

class TerminalView {
  readonly #colors: Colors;
  readonly #highlights: Record<Highlight, Paint>;
  readonly #digits: number;
  /** The columns that each side has for code. */
  readonly #room: number;

  constructor(
    private readonly review: Review,
    private readonly width: number,
    color: boolean,
  ) {
    const colors = (this.#colors = colorsIf(color));
    this.#highlights = { keyword: colors.blue, string: colors.yellow, number: colors.magenta, comment: colors.dim };
    this.#digits = String(Math.max(review.before.lineCount, review.after.lineCount)).length;
    // Each side has a number, a sign and their blanks, and ` │ ` parts the two.
    this.#room = Math.floor((width - 3) / 2) - this.#digits - 3;
  }

  lines(): string[] {
    const { path, counts, sections } = this.review;
    const summary = [...counts].map(([feature, count]) => `${feature} ${count}`).join(", ");
    const { bold, dim } = this.#colors;
    const heading = this.#message([visible(path), bold], [summary && `  (${summary})`, String]);
    return [...heading, dim("━".repeat(this.width)), ...sections.flatMap((section) => this.#section(section))];
  }

  #message(...parts: (readonly [string, Paint])[]): string[] {
    return wrap(parts, this.width).map(({ text }) => text);
  }

  #section(section: Section): string[] {
    const { cyan, dim } = this.#colors;
    if (section.kind === "folded")
      return this.#message([`${" ".repeat(this.#digits - 1)}⋯ ${counted(section.rows.length, "unchanged line")}`, dim]);
    const labels = "labels" in section ? section.labels : [];
    return [
      ...labels.flatMap(({ feature, description }) =>
        this.#message([`▸ ${feature}`, cyan], [`: ${visible(description)}`, dim]),
      ),
      ...section.rows.flatMap((row) => this.#row(row)),
    ];
  }

  #row(row: Row): string[] {
    const { red, green, yellow, cyan, dim } = this.#colors;
    const left = this.#cell(this.review.before, row.before, row.isChanged ? "-" : " ", red);
    const right = this.#cell(this.review.after, row.after, row.isChanged ? "+" : " ", green);
    const blank = " ".repeat(this.#digits + 3 + this.#room);
    const lines = Array.from({ length: Math.max(left.length, right.length) }, (_, place) =>
      `${left[place] ?? blank} ${dim("│")} ${right[place] ?? ""}`.trimEnd(),
    );
    const paints = { error: red, warning: yellow, note: cyan };
    return [
      ...lines,
      ...row.diagnostics.flatMap(({ severity, message }) =>
        this.#message([`▲ ${severity}: `, paints[severity]], [visible(message), String]),
      ),
    ];
  }

  #cell(side: Side, line: number | undefined, sign: string, paint: Paint): string[] {
    if (line === undefined) return [];
    const { bold, dim } = this.#colors;
    const paintOf = ({ change, highlight }: Span): Paint => {
      if (change !== undefined && sign !== " ") return (text) => bold(paint(text));
      return highlight ? this.#highlights[highlight] : String;
    };
    const parts = side.spansOf(line).map((span) => [span.text, paintOf(span)] as const);
    return wrap(parts, this.#room).map(({ text, width }, place) => {
      const gutter = `${(place === 0 ? String(line) : "").padStart(this.#digits)} ${place === 0 ? sign : "·"} `;
      return (sign === " " ? dim : paint)(gutter) + text + " ".repeat(Math.max(0, this.#room - width));
    });
  }
}
