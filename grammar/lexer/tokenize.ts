import { sourceError, type Note, type SourceError } from "../diagnostic.js";
import { MAXIMUM_NESTING, tooDeep } from "../limits.js";
import { BYTE_ORDER_MARK, type Range, type Source } from "../source.js";
import { matchBrackets } from "./brackets.js";
import { endOfDelimited, endOfNested, endOfPlain, endOfQuoted } from "./finish.js";
import { Kind, KEYWORDS, OPERATORS } from "./kinds.js";
import { matcher } from "./rules.js";
import { runawayString } from "./runaway-string.js";
import { NOT_PLAIN, plainToken } from "./shortcuts.js";
import { Tokens } from "./tokens.js";

const { end: END, identifier: IDENTIFIER, unittest: UNITTEST, "{": OPEN_BRACE, "}": CLOSE_BRACE } = Kind;
const WORD_KINDS = new Map<string, number>([...KEYWORDS.map((word) => [word, Kind[word]] as const), ["__EOF__", END]]);
const OPERATOR_KINDS = new Map<string, number>(OPERATORS.map((operator) => [operator, Kind[operator]]));

const SHEBANG = /#![^\n\r]*/y;

/** Text with no brace outside its line comments and its plain strings, and with no other comment or literal. */
const INERT_TEXT = /(?:[^{}"'`/]+|\/\/.*|\/(?![*+])|(?<![rqxi])"[^"\\]*"){0,99}/y;
const STRING_PREFIX = /(?<![\w\u0080-\uFFFF])[rqxi]["`]/y;

export interface LexerOptions {
  /** Whether the body of each `unittest` reads as `{}`. That is most of a library, and nothing that an importer sees. */
  readonly skipsUnitTests?: boolean;
  /** Whether all braces read as `{}`. What they hold is lexed when `Tokens.inside` asks for it. */
  readonly isOutline?: boolean;
  /** Whether Moo matches every token, also those that have a shortcut. The tokens are the same. */
  readonly withoutShortcuts?: boolean;
}

/** Splits a source into tokens and comments, and pairs its brackets. Throws a `SourceError`. */
export function tokenize(source: Source, options: LexerOptions = {}): Tokens {
  return new Scanner(source, codeOf(source.text), options).scanFile();
}

/** NUL and Ctrl-Z end the code wherever they stand. */
function codeOf(text: string): string {
  return ["\0", "\x1A"].reduce((code, stop) => (code.includes(stop) ? code.slice(0, code.indexOf(stop)) : code), text);
}

class Scanner {
  private readonly takesShortcuts: boolean;
  private readonly matcher = matcher();
  private offset = 0;
  private nesting = 0;
  private count = 0;
  private kinds: Uint8Array;
  private starts: Int32Array;
  private ends: Int32Array;
  private readonly commentStarts: number[] = [];
  private readonly commentEnds: number[] = [];

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly options: LexerOptions,
  ) {
    this.takesShortcuts = !options.withoutShortcuts;
    this.matcher.reset(text);
    const capacity = options.isOutline ? 256 : (text.length >> 2) + 16;
    this.kinds = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
  }

  scanFile(): Tokens {
    SHEBANG.lastIndex = this.offset = this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    if (SHEBANG.test(this.text)) this.addComment(this.offset, SHEBANG.lastIndex);
    return this.scanUpTo(Infinity);
  }

  /** The braces themselves are the first token and the last. */
  private scanBraces({ start, end }: Range): Tokens {
    this.add(OPEN_BRACE, start, start + 1);
    return this.scanUpTo(end);
  }

  private scanUpTo(end: number): Tokens {
    const { source, text, options } = this;
    const { isOutline, skipsUnitTests } = options;
    for (let kind = OPEN_BRACE; kind !== END && this.offset < end;) {
      kind = this.next();
      if (kind !== OPEN_BRACE) continue;
      if (isOutline || (skipsUnitTests && this.kinds[this.count - 2] === UNITTEST)) this.skipToCloser();
    }
    this.add(END, this.offset, this.offset);
    const { count, kinds, starts, ends, commentStarts, commentEnds } = this;
    const lexBraces = isOutline ? (braces: Range) => new Scanner(source, text, options).scanBraces(braces) : undefined;
    const tokens = new Tokens(source, kinds.subarray(0, count), starts, ends, commentStarts, commentEnds, lexBraces);
    matchBrackets(tokens);
    return tokens;
  }

  /** Adds the next token, with any comments before it, and gives its kind. At the end it adds none. */
  private next(): number {
    const { text, matcher } = this;
    for (let start = this.offset; start < text.length;) {
      const code = text.charCodeAt(start);
      if (code === 32 || (code >= 9 && code <= 13) || code === 0x2028 || code === 0x2029) {
        start++;
        continue;
      }
      const plain = this.takesShortcuts ? plainToken(text, start, code) : NOT_PLAIN;
      if (plain !== NOT_PLAIN && (plain & 255) !== END) return this.add(plain & 255, start, start + (plain >> 8));

      matcher.index = start;
      const match = matcher.next();
      const end = start + match.text.length;
      switch (match.type) {
        case "word": {
          const kind = WORD_KINDS.get(match.text) ?? IDENTIFIER;
          if (kind !== END) return this.add(kind, start, end);
          this.offset = start;
          return END;
        }
        case "operator":
          return this.add(OPERATOR_KINDS.get(match.text) ?? END, start, end);
        case "comment":
          start = this.addComment(start, end);
          break;
        case "opener":
          if (code !== 47) return this.addString(match.text, start, end);
          start = this.addComment(start, this.endOfComment(match.text, start, end));
          break;
        case "invalid":
          throw this.invalid(start);
        default:
          return this.add(Kind[match.type], start, end);
      }
    }
    this.offset = text.length;
    return END;
  }

  /** Goes on to the `}` of the brace that was just added, lexing only what could hide a brace. */
  private skipToCloser(): void {
    const { text, count } = this;
    const comments = this.commentStarts.length;
    for (let depth = 1; depth > 0;) {
      INERT_TEXT.lastIndex = this.offset;
      INERT_TEXT.test(text);
      const stop = INERT_TEXT.lastIndex;
      const character = text[stop];
      if (character === "{" || (character === "}" && depth > 1)) {
        depth += character === "{" ? 1 : -1;
        this.offset = stop + 1;
        continue;
      }
      STRING_PREFIX.lastIndex = stop - 1;
      this.offset = stop > this.offset && STRING_PREFIX.test(text) ? stop - 1 : stop;
      this.count = count;
      const kind = this.next();
      if (kind === END) return;
      if (kind === OPEN_BRACE) depth++;
      else if (kind === CLOSE_BRACE) depth--;
    }
    this.commentStarts.length = this.commentEnds.length = comments;
  }

  private add(kind: number, start: number, end: number): number {
    if (this.count === this.kinds.length) this.grow();
    this.kinds[this.count] = kind;
    this.starts[this.count] = start;
    this.ends[this.count++] = this.offset = end;
    return kind;
  }

  private grow(): void {
    const { kinds, starts, ends } = this;
    (this.kinds = new Uint8Array(kinds.length * 2)).set(kinds);
    (this.starts = new Int32Array(kinds.length * 2)).set(starts);
    (this.ends = new Int32Array(kinds.length * 2)).set(ends);
  }

  private addComment(start: number, end: number): number {
    this.commentStarts.push(start);
    this.commentEnds.push(end);
    return (this.offset = end);
  }

  private endOfComment(opener: string, start: number, from: number): number {
    const end = opener === "/*" ? endOfPlain(this.text, from, "*/") : endOfNested(this.text, from, "/+", "+/");
    if (end < 0) throw this.unclosed("comment", start, from);
    return end;
  }

  private addString(opener: string, start: number, from: number): number {
    if (++this.nesting > MAXIMUM_NESTING) throw tooDeep(this.source, { start, end: from }, "strings");
    const interpolates = opener.startsWith("i");
    const braces = { depth: 1 };
    let partStart = start;
    let end = this.endOfText(opener, from, braces);
    while (interpolates && this.text[end - 1] === "$") {
      this.add(partStart === start ? Kind.interpolationHead : Kind.interpolationMiddle, partStart, end);
      this.addInterpolatedGroup();
      partStart = this.offset;
      end = this.endOfText(opener, partStart, braces);
    }
    if (end < 0) throw this.unclosed("string", start, from);
    this.nesting--;
    if (interpolates)
      return this.add(partStart === start ? Kind.interpolatedString : Kind.interpolationTail, partStart, end);
    if (end < this.text.length && "cwd".includes(this.text[end])) end++;
    return this.add(opener === 'x"' ? Kind.hexStringLiteral : Kind.stringLiteral, start, end);
  }

  /** The end of a string, or of its text up to the `$` of the next `$(`. */
  private endOfText(opener: string, from: number, braces: { depth: number }): number {
    const interpolates = opener.startsWith("i");
    const last = opener[opener.length - 1];
    if (last === "{") return this.endOfTokenText(from, braces, interpolates);
    if (opener === 'q"') return endOfDelimited(this.text, from);
    if (interpolates || opener === '"') return endOfQuoted(this.text, from, last, interpolates);
    return endOfPlain(this.text, from, last);
  }

  /** A token string holds tokens, so only lexing them finds its end. They are then dropped. */
  private endOfTokenText(from: number, braces: { depth: number }, interpolates: boolean): number {
    const { count } = this;
    const comments = this.commentStarts.length;
    this.offset = from;
    while (braces.depth > 0) {
      const kind = this.next();
      if (kind === END) return -1;
      if (kind === Kind["{"]) braces.depth++;
      else if (kind === Kind["}"]) braces.depth--;
      else if (interpolates && kind === Kind.$ && this.text[this.offset] === "(") break;
    }
    this.count = count;
    this.commentStarts.length = this.commentEnds.length = comments;
    return this.offset;
  }

  private addInterpolatedGroup(): void {
    const start = this.offset;
    let depth = 0;
    do {
      const kind = this.next();
      if (kind === END) throw this.unclosed("`$(`", start - 1, start + 1);
      if (kind === Kind["("]) depth++;
      else if (kind === Kind[")"]) depth--;
    } while (depth > 0);
  }

  private unclosed(what: string, start: number, end: number): SourceError {
    return sourceError("unclosed", this.source, { start, end }, `this ${what} is never closed`, this.suspects());
  }

  private invalid(start: number): SourceError {
    const character = this.text[start];
    if (character === "'") return this.unclosed("character literal", start, start + 1);
    const code = this.text.charCodeAt(start).toString(16).toUpperCase().padStart(4, "0");
    const shown = character === "\\" ? "`\\`" : `the control character U+${code}`;
    return sourceError(
      "invalid-character",
      this.source,
      { start, end: start + 1 },
      `${shown} can't stand in D code`,
      this.suspects(),
    );
  }

  private suspects(): Note[] {
    return runawayString(this.source, this.starts.subarray(0, this.count), this.ends);
  }
}
