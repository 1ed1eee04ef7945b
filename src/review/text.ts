import { Kind, KEYWORDS, kindSet, lowerBound, Source, SourceError, tokenize, type Range } from "../../grammar/index.js";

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
  readonly #highlights: Ranges<Highlight>;
  readonly #changes: Ranges<number>;

  constructor(text: string, changes: readonly Range[]) {
    this.source = new Source(text);
    this.#highlights = new Ranges(highlightsOf(this.source));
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
    for (let offset = indent; offset < text.length;) {
      const highlight = this.#highlights.at(start + offset);
      const change = this.#changes.at(start + offset);
      const end = Math.min(text.length, highlight.until - start, change.until - start);
      spans.push({ text: visible(text.slice(offset, end)), highlight: highlight.value, change: change.value });
      offset = end;
    }
    return spans;
  }
}

function highlightsOf(source: Source): (Range & { value: Highlight })[] {
  try {
    const tokens = tokenize(source);
    const found: (Range & { value: Highlight })[] = tokens
      .commentsIn({ start: 0, end: Infinity })
      .map(({ start, end }) => ({ start, end, value: "comment" }));
    for (let index = 0; index < tokens.count; index++) {
      const kind = tokens.kinds[index];
      const isString = kind >= Kind.characterLiteral && kind <= Kind.interpolationTail;
      const value = KEYWORD_KINDS[kind] ? "keyword" : NUMBER_KINDS[kind] ? "number" : isString ? "string" : undefined;
      if (value) found.push({ ...tokens.range(index), value });
    }
    return found.sort((left, right) => left.start - right.start);
  } catch (error) {
    // A file that does not lex is still shown, with its error.
    if (error instanceof SourceError) return [];
    throw error;
  }
}
