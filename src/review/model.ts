/** Lays a file's source and result side by side, as rows that the terminal and the page both show. */

import type { Diagnostic } from "../../grammar/index.js";
import type { LowerResult } from "../lower.js";
import { labelChanges, type Label } from "./labels.js";
import { diffLines } from "./line-diff.js";
import { Side } from "./text.js";

export interface ReviewedFile {
  readonly path: string;
  readonly source: string;
  readonly result: LowerResult;
}

/** A line of the source beside a line of the result, by their numbers. One may be missing. */
export interface Row {
  readonly before?: number;
  readonly after?: number;
  readonly isChanged: boolean;
  /** Those that start on the source's line. */
  readonly diagnostics: readonly Diagnostic[];
}

/** - `folded`: far from any change. `context`: unchanged, but near one or with a diagnostic. */
export type Section =
  | { readonly kind: "context" | "folded"; readonly rows: readonly Row[] }
  | { readonly kind: "change" | "helpers"; readonly rows: readonly Row[]; readonly labels: readonly Label[] };

export interface Review {
  readonly path: string;
  readonly before: Side;
  readonly after: Side;
  readonly sections: readonly Section[];
  /** How many rewrites each feature made. */
  readonly counts: ReadonlyMap<string, number>;
  readonly diagnostics: readonly Diagnostic[];
}

const CONTEXT_ROWS = 3;

/** Changes that share lines, with the first and the last line that they touch on each side. */
interface Block {
  readonly before: [number, number];
  readonly after: [number, number];
  readonly labels: Label[];
  readonly isHelpers: boolean;
}

export function hasNews({ source, result }: ReviewedFile): boolean {
  return result.code !== source || result.diagnostics.length > 0;
}

export function reviewOf({ path, source, result }: ReviewedFile): Review {
  const { code = source, changes, rewrites, diagnostics } = result;
  const before = new Side(
    source,
    changes.map((change) => change.source),
  );
  const after = new Side(
    code,
    changes.map((change) => change.output),
  );
  const counts = new Map<string, number>();
  for (const { feature } of rewrites) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  const sections = new Aligner(before, after, diagnostics).sectionsOf(blocksOf(result, before, after));
  return { path, before, after, sections, counts, diagnostics };
}

function blocksOf({ changes, rewrites }: LowerResult, before: Side, after: Side): Block[] {
  const labels = labelChanges(changes, rewrites);
  const blocks: Block[] = [];
  for (const [number, { source, output, support }] of changes.entries()) {
    const [first, last] = [before.source.line(source.start), before.source.line(source.end)];
    const [outputFirst, outputLast] = [after.source.line(output.start), after.source.line(output.end)];
    const previous = blocks.at(-1);
    const sharesLine = previous !== undefined && first <= previous.before[1];
    if (!sharesLine) {
      blocks.push({
        before: [first, last],
        after: [outputFirst, outputLast],
        labels: [...labels[number]],
        isHelpers: support === "helpers",
      });
    } else if (
      support === "helpers" &&
      output.start === after.source.lineStart(output.start) + after.textOf(outputFirst).length
    ) {
      // They start on the line after, so they can be folded by themselves.
      blocks.push({
        before: [last + 1, last],
        after: [outputFirst + 1, outputLast],
        labels: [...labels[number]],
        isHelpers: true,
      });
    } else {
      blocks[blocks.length - 1] = {
        before: [previous.before[0], last],
        after: [previous.after[0], outputLast],
        labels: previous.labels,
        isHelpers: false,
      };
      previous.labels.push(...labels[number]);
    }
  }
  return blocks;
}

class Aligner {
  readonly #sections: Section[] = [];
  readonly #diagnostics = new Map<number, Diagnostic[]>();
  /** Rows since the last change. */
  #unchanged: Row[] = [];
  #nextBefore = 1;
  #nextAfter = 1;

  constructor(
    private readonly before: Side,
    private readonly after: Side,
    diagnostics: readonly Diagnostic[],
  ) {
    for (const diagnostic of diagnostics) {
      const line = Math.max(1, Math.min(before.source.line(diagnostic.start), before.lineCount));
      this.#diagnostics.set(line, [...(this.#diagnostics.get(line) ?? []), diagnostic]);
    }
  }

  sectionsOf(blocks: readonly Block[]): Section[] {
    for (const block of blocks) {
      while (this.#nextBefore < block.before[0]) this.#unchanged.push(this.#row(true, true, false));
      const rows = this.#align(block);
      const first = rows.findIndex((row) => row.isChanged);
      const limit = rows.findLastIndex((row) => row.isChanged) + 1;
      if (first >= 0) {
        this.#unchanged = this.#unchanged.concat(rows.slice(0, first));
        this.#closeUnchanged(!block.isHelpers);
        this.#addChange(block, rows.slice(first, limit));
      }
      this.#unchanged = this.#unchanged.concat(rows.slice(limit));
    }
    while (this.#nextBefore <= this.before.lineCount) this.#unchanged.push(this.#row(true, true, false));
    this.#closeUnchanged(false);
    return this.#sections;
  }

  #row(hasBefore: boolean, hasAfter: boolean, isChanged: boolean): Row {
    const before = hasBefore ? this.#nextBefore++ : undefined;
    const after = hasAfter ? this.#nextAfter++ : undefined;
    return { before, after, isChanged, diagnostics: this.#diagnostics.get(before ?? 0) ?? [] };
  }

  /** Lines that differ at most in their indentation face each other. The rest pair up in order. */
  #align(block: Block): Row[] {
    const linesOf = (side: Side, [first, last]: [number, number]) =>
      Array.from({ length: Math.min(last, side.lineCount) - first + 1 }, (_, line) => side.textOf(first + line).trim());
    const rows: Row[] = [];
    for (const { removed, added, equal } of diffLines(
      linesOf(this.before, block.before),
      linesOf(this.after, block.after),
    )) {
      for (let line = 0; line < Math.max(removed, added); line++)
        rows.push(this.#row(line < removed, line < added, true));
      for (let line = 0; line < equal; line++) rows.push(this.#row(true, true, false));
    }
    return rows;
  }

  #addChange({ labels, isHelpers }: Block, rows: readonly Row[]): void {
    const distinct = new Map(
      labels.map(({ feature, description }) => [feature + description, { feature, description }]),
    );
    this.#sections.push({ kind: isHelpers ? "helpers" : "change", rows, labels: [...distinct.values()] });
  }

  #closeUnchanged(changeFollows: boolean): void {
    const rows = this.#unchanged;
    const isShown = rows.map(() => false);
    const show = (center: number) => isShown.fill(true, Math.max(0, center - CONTEXT_ROWS), center + CONTEXT_ROWS + 1);
    if (this.#sections.at(-1)?.kind === "change") show(-1);
    if (changeFollows) show(rows.length);
    for (const [place, row] of rows.entries()) if (row.diagnostics.length > 0) show(place);
    for (let start = 0, end = 0; start < rows.length; start = end) {
      while (isShown[end] === isShown[start]) end++;
      // Folding one line saves nothing.
      this.#sections.push({
        kind: isShown[start] || end - start === 1 ? "context" : "folded",
        rows: rows.slice(start, end),
      });
    }
    this.#unchanged = [];
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
