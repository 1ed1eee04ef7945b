import { lowerBound, type Range, type Source } from "../source.js";
import { Kind, TOKEN_NAMES, type TokenName } from "./kinds.js";

/** A half-open range of token indices. */
export interface TokenSpan {
  readonly first: number;
  readonly limit: number;
}

/** A span with the tokens that it counts in. */
export interface TokenRun extends TokenSpan {
  readonly tokens: Tokens;
}

/** Text between tokens that is not blank. A `directive` is a shebang or a `#line`. Line ends are not included. */
export interface Comment extends Range {
  readonly kind: "line" | "block" | "nested" | "directive";
}

const COMMENT_KINDS: Record<string, Comment["kind"] | undefined> = { "//": "line", "/*": "block", "/+": "nested" };

/** The tokens of a file as parallel arrays. Index `count` is an `end` token, placed where the code ends. */
export class Tokens {
  readonly count: number;
  /** For a bracket, the index of its other half. For any other token, 0. */
  readonly partners: Int32Array;
  #insides: Map<number, Tokens> | undefined;

  constructor(
    readonly source: Source,
    readonly kinds: Uint8Array,
    readonly starts: Int32Array,
    readonly ends: Int32Array,
    readonly commentStarts: readonly number[],
    readonly commentEnds: readonly number[],
    /** Only an outline has it. */
    private readonly lexBraces?: (braces: Range) => Tokens,
  ) {
    this.count = kinds.length - 1;
    this.partners = new Int32Array(kinds.length);
  }

  /** Where the code stops: the text's end, or the `__EOF__`, NUL or Ctrl-Z that ends it early. */
  get codeEnd(): number {
    return this.starts[this.count];
  }

  /** Before the first token and after the last, the name is `end`. */
  name(index: number): TokenName {
    return TOKEN_NAMES[this.kinds[index] ?? 0];
  }

  is(index: number, name: TokenName): boolean {
    return this.kinds[index] === Kind[name];
  }

  text(index: number): string {
    return this.source.text.slice(this.starts[index], this.ends[index]);
  }

  /** Whether the token is the identifier `word`. */
  isWord(index: number, word: string): boolean {
    const start = this.starts[index];
    return this.ends[index] - start === word.length && this.source.text.startsWith(word, start);
  }

  range(index: number): Range {
    return { start: this.starts[index], end: this.ends[index] };
  }

  /** The token after this one, or after its whole group if it opens one. */
  after(index: number): number {
    const partner = this.partners[index];
    return (partner > index ? partner : index) + 1;
  }

  /** What stands between a bracket and its partner. Braces in an outline are lexed here, once, into tokens of their own. */
  inside(open: number): TokenRun {
    const close = this.partners[open];
    if (!this.lexBraces || !this.is(open, "{")) return { tokens: this, first: open + 1, limit: close };
    let tokens = (this.#insides ??= new Map<number, Tokens>()).get(open);
    if (!tokens)
      this.#insides.set(open, (tokens = this.lexBraces({ start: this.starts[open], end: this.ends[close] })));
    return { tokens, first: 1, limit: tokens.count - 1 };
  }

  /** The first token that starts at or after an offset. */
  indexAt(offset: number): number {
    return lowerBound(this.starts, offset, this.count);
  }

  spanOf(range: Range): TokenSpan {
    return { first: this.indexAt(range.start), limit: this.indexAt(range.end) };
  }

  /** The first token of a kind directly inside the group that `open` opens, or -1. */
  findInGroup(open: number, name: TokenName): number {
    const kind = Kind[name];
    for (let index = open + 1; index < this.partners[open]; index = this.after(index)) {
      if (this.kinds[index] === kind) return index;
    }
    return -1;
  }

  /** The indices of the tokens of a kind, in order. */
  indicesOf(name: TokenName): number[] {
    const found: number[] = [];
    const kind = Kind[name];
    for (let index = this.kinds.indexOf(kind); index >= 0; index = this.kinds.indexOf(kind, index + 1))
      found.push(index);
    return found;
  }

  /** The indices of the `name`s that stand as `@name`, in order. */
  attributesNamed(name: string): number[] {
    return this.indicesOf("@")
      .filter((at) => this.isWord(at + 1, name))
      .map((at) => at + 1);
  }

  /** The indices of the identifier `word`, in order. */
  occurrences(word: string): number[] {
    const found: number[] = [];
    const { text } = this.source;
    for (let offset = text.indexOf(word); offset >= 0; offset = text.indexOf(word, offset + word.length)) {
      const index = this.indexAt(offset);
      if (this.starts[index] === offset && this.ends[index] === offset + word.length) found.push(index);
    }
    return found;
  }

  comment(index: number): Comment {
    const start = this.commentStarts[index];
    const kind = COMMENT_KINDS[this.source.text.slice(start, start + 2)] ?? "directive";
    return { kind, start, end: this.commentEnds[index] };
  }

  commentsIn(range: Range): Comment[] {
    const found: Comment[] = [];
    const starts = this.commentStarts;
    for (let index = lowerBound(starts, range.start); starts[index] < range.end; index++) {
      found.push(this.comment(index));
    }
    return found;
  }
}
