import type { Range, Unquote } from "../../grammar/index.js";

/** A stretch of output. Its range is the source that it is copied from, or that it stands in for. */
export interface Segment extends Range {
  readonly text: string;
  readonly isCopied: boolean;
  /** Whether it is one generated token, whose lines must stay as they are. */
  readonly isLiteral?: boolean;
  /** Inside quoted code: the `Unquote` that cuts the string here. */
  readonly cut?: Pick<Unquote, "values" | "passes">;
}

/** One edit of the text. */
export interface Change {
  /** What was taken out. It is empty for an insertion. */
  readonly source: Range;
  /** What was put in. */
  readonly output: Range;
  /** The code that the change is about: for an insertion, the item beside it. */
  readonly subject: Range;
  /** Set if it only adds what lowered code needs. */
  readonly support?: "imports" | "helpers";
}

const FUSING_PAIRS = new Set(["++", "--", "&&", "/*", "/+", "//", "..", "*=", "!="]);
const WORD_CHARACTER = /[\w\u0080-\u2027\u202A-\uFEFE]/;

/** Collects segments, and keeps apart two tokens that would read as one, such as `return` and `tuple(…)`. */
export class Output {
  readonly segments: Segment[] = [];
  readonly changes: Change[] = [];
  length = 0;
  #last: Segment | undefined;

  add(segment: Segment): void {
    if (segment.text === "") {
      if (segment.cut) this.segments.push(segment);
      return;
    }
    const last = this.#last;
    const adjoins = last?.isCopied && segment.isCopied && last.end === segment.start;
    if (last && !adjoins && fuses(last.text[last.text.length - 1], segment.text[0])) {
      this.segments.push({ text: " ", start: segment.start, end: segment.start, isCopied: false });
      this.length++;
    }
    this.length += segment.text.length;
    this.segments.push((this.#last = segment));
  }

  copy(text: string, start: number, end: number): void {
    if (start < end) this.add({ text: text.slice(start, end), start, end, isCopied: true });
  }

  write(text: string, { start, end }: Range): void {
    this.add({ text, start, end, isCopied: false });
  }
}

function fuses(before: string, after: string): boolean {
  if (WORD_CHARACTER.test(after)) return WORD_CHARACTER.test(before) || before === '"' || before === "`";
  return FUSING_PAIRS.has(before + after);
}
