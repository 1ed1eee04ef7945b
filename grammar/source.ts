/** A half-open range of UTF-16 offsets into a source text. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A place as people count it: from 1, in characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const BYTE_ORDER_MARK = "\uFEFF";

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** The index of the first element of a sorted list that is at least `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, length = sorted.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The decoded text of one file, with its line ends as they were saved. */
export class Source {
  #lineStarts: number[] | undefined;
  /** Most questions are about the same line as the one before. */
  #lastLine = 1;

  constructor(
    readonly text: string,
    readonly path = "<input>",
  ) {}

  /** Text in which to search for ASCII. Other characters, and so the offsets, may differ from those of `text`. */
  get searchText(): string {
    return this.text;
  }

  /** The offset of each line's first character. */
  get lineStarts(): readonly number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
      const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
      while (lineEnd.test(this.text)) this.#lineStarts.push(lineEnd.lastIndex);
    }
    return this.#lineStarts;
  }

  line(offset: number): number {
    const starts = this.lineStarts;
    const last = this.#lastLine;
    if (starts[last - 1] <= offset && last < starts.length && offset < starts[last]) return last;
    return (this.#lastLine = Math.max(1, lowerBound(starts, offset + 1)));
  }

  lineStart(offset: number): number {
    return this.lineStarts[this.line(offset) - 1];
  }

  position(offset: number): Position {
    return { line: this.line(offset), column: [...this.text.slice(this.lineStart(offset), offset)].length + 1 };
  }

  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }
}

/** A source that is decoded when its text is first read. */
export class DeferredSource extends Source {
  readonly #searchText: string;

  constructor(searchText: string, path: string, decode: () => string) {
    super("", path);
    this.#searchText = searchText;
    let text: string | undefined;
    Object.defineProperty(this, "text", { enumerable: true, get: () => (text ??= decode()) });
  }

  override get searchText(): string {
    return this.#searchText;
  }
}
