import { Kind, KEYWORDS, kindSet, lowerBound, Source, SourceError, tokenize } from "../../grammar/index.js";
import type { Range, Tokens } from "../../grammar/index.js";

export type Highlight = "keyword" | "string" | "number" | "comment";

/** A stretch of one line that looks the same throughout. */
export interface Span {
  readonly text: string;
  readonly highlight?: Highlight;
  /** The number of the change that it belongs to. */
  readonly change?: number;
}

const KEYWORD_KINDS = kindSet(...KEYWORDS);
const NUMBER_KINDS = kindSet("integerLiteral", "floatLiteral");

/** A generated table may be one line of megabytes. Of a longer stretch without a change, only the ends are shown. */
const LONGEST_UNCHANGED = 5000;
const KEPT_BESIDE_GAP = 200;

/** Control characters, the marks that reorder text, and the surrogates that stand for bytes that are no UTF-8. */
const INVISIBLE = /(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Text that a terminal or a browser will show, and not obey. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(0x2400 + code);
    return `‹${(code >= 0xdc00 ? code & 0xff : code).toString(16).toUpperCase()}›`;
  });
}

/** Sorted ranges that don't overlap, each with a value. */
class Ranges<Value> {
  readonly #ends: number[];

  constructor(private readonly ranges: readonly (Range & { readonly value: Value })[]) {
    this.#ends = ranges.map(({ end }) => end);
  }

  /** The value at an offset, if any, and the offset at which that stops being so. */
  at(offset: number): { value?: Value; until: number } {
    const range = this.ranges.at(lowerBound(this.#ends, offset + 1));
    if (!range) return { until: Infinity };
    return range.start <= offset ? { value: range.value, until: range.end } : { until: range.start };
  }
}

/** One side of a review: a text by lines, with its syntax and its changes marked. */
export class Side {
  readonly source: Source;
  readonly #tokens: Tokens | undefined;
  readonly #changes: Ranges<number>;

  constructor(text: string, changes: readonly Range[]) {
    this.source = new Source(text);
    this.#tokens = tokensOf(this.source);
    this.#changes = new Ranges(
      changes.map(({ start, end }, value) => ({ start, end, value })).filter(({ start, end }) => start < end),
    );
  }

  /** A final line end starts no line. */
  get lineCount(): number {
    const { lineStarts, text } = this.source;
    return lineStarts.length - (lineStarts[lineStarts.length - 1] === text.length ? 1 : 0);
  }

  /** Lines count from 1. The text has no line end. */
  textOf(line: number): string {
    const { lineStarts, text } = this.source;
    return text.slice(lineStarts[line - 1], lineStarts[line]).replace(/(?:\r\n?|[\n\u2028\u2029])$/, "");
  }

  spansOf(line: number): Span[] {
    const text = this.textOf(line);
    const start = this.source.lineStarts[line - 1];
    const indent = text.length - text.trimStart().length;
    const spans: Span[] = indent > 0 ? [{ text: visible(text.slice(0, indent)) }] : [];
    const lineEnd = start + text.length;
    for (let offset = start + indent; offset < lineEnd;) {
      const { value: change, until } = this.#changes.at(offset);
      const end = Math.min(lineEnd, until);
      if (change === undefined && end - offset > LONGEST_UNCHANGED) {
        const [gapStart, gapEnd] = [offset + KEPT_BESIDE_GAP, end - KEPT_BESIDE_GAP];
        this.#addSpans(spans, { start: offset, end: gapStart });
        spans.push({ text: ` ⋯ ${gapEnd - gapStart} unchanged characters ⋯ `, highlight: "comment" });
        offset = gapEnd;
      }
      this.#addSpans(spans, { start: offset, end }, change);
      offset = end;
    }
    return spans;
  }

  #addSpans(spans: Span[], range: Range, change?: number): void {
    const highlights = highlightsIn(range, this.#tokens);
    for (let offset = range.start; offset < range.end;) {
      const { value: highlight, until } = highlights.at(offset);
      const end = Math.min(range.end, until);
      spans.push({ text: visible(this.source.text.slice(offset, end)), highlight, change });
      offset = end;
    }
  }
}

/** There is none for a file that does not lex, which is still shown, with its error. */
function tokensOf(source: Source): Tokens | undefined {
  try {
    return tokenize(source);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

/** Those of the tokens and comments that reach into a range. */
function highlightsIn(range: Range, tokens: Tokens | undefined): Ranges<Highlight> {
  if (!tokens) return new Ranges([]);
  const found: (Range & { value: Highlight })[] = [];
  const { commentStarts, commentEnds } = tokens;
  for (let index = lowerBound(commentEnds, range.start); commentStarts[index] < range.end; index++) {
    found.push({ start: commentStarts[index], end: commentEnds[index], value: "comment" });
  }
  const { first, limit } = tokens.spanOf(range);
  for (let index = Math.max(0, first - 1); index < limit; index++) {
    const kind = tokens.kinds[index];
    const isString = kind >= Kind.characterLiteral && kind <= Kind.interpolationTail;
    const value = KEYWORD_KINDS[kind] ? "keyword" : NUMBER_KINDS[kind] ? "number" : isString ? "string" : undefined;
    if (value) found.push({ start: tokens.starts[index], end: tokens.ends[index], value });
  }
  return new Ranges(found.sort((left, right) => left.start - right.start));
}
