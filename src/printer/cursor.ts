import { sourceError, type Tokens } from "../../grammar/index.js";
import { countLineEnds } from "./text.js";

/** How far the printing of a file has come. Tokens and comments can only be taken in order, and none can be left out. */
export class Cursor {
  readonly text: string;
  /** The index of the next token. */
  token = 0;
  /** The index of the next comment. */
  comment = 0;
  /** The end of the last text that was taken. Past `dfmt off` it is ahead of the next token. */
  offset = 0;

  constructor(readonly tokens: Tokens) {
    this.text = tokens.source.text;
  }

  get tokenStart(): number {
    return this.tokens.starts[this.token];
  }

  get commentStart(): number {
    return this.tokens.commentStarts[this.comment];
  }

  get hasComment(): boolean {
    return this.comment < this.tokens.commentStarts.length && this.commentStart < this.tokenStart;
  }

  /** Whether the next token has been taken already, as part of text that is kept. */
  get isAhead(): boolean {
    return this.offset > this.tokenStart;
  }

  isAt(text: string): boolean {
    const start = this.tokenStart;
    return this.tokens.ends[this.token] - start === text.length && this.text.startsWith(text, start);
  }

  /** The line ends from the last text taken up to `end`: 0, 1, or 2 for a blank line. */
  lineEndsBefore(end: number): number {
    return countLineEnds(this.text, this.offset, end, 2);
  }

  /** Takes the next token, which must be `text`. Gives what of it was not taken before. */
  takeToken(text: string): string {
    if (!this.isAt(text)) this.failToFind(`\`${text}\``);
    const end = this.tokens.ends[this.token++];
    if (this.offset >= end) return "";
    this.offset = end;
    return text;
  }

  /** Takes the tokens up to an offset, with all between them. Gives what of that was not taken before. */
  takeCode(end: number): string {
    const start = Math.max(this.offset, this.tokenStart);
    while (this.tokenStart < end) this.token++;
    this.#advance(end);
    return this.text.slice(start, end);
  }

  /** Takes the next comment, and the text after it up to `end`. */
  takeComment(end = this.tokens.commentEnds[this.comment]): string {
    const start = this.commentStart;
    this.#advance(end);
    return this.text.slice(start, end);
  }

  #advance(end: number): void {
    const starts = this.tokens.commentStarts;
    while (this.comment < starts.length && starts[this.comment] < end) this.comment++;
    this.offset = Math.max(this.offset, end);
  }

  /** A layout and the source disagree. Going on would change the program. */
  failToFind(expected: string): never {
    this.fail("format-mismatch", `the formatter expected ${expected} here, which is a fault in dlower`);
  }

  fail(id: string, message: string): never {
    throw sourceError(id, this.tokens.source, this.tokens.range(this.token), message);
  }
}
