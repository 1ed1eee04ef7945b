import { type KindSet, kindSet } from "../../grammar/index.js";
import type { Cursor } from "./cursor.js";
import { breakParent, concat, type Doc, hardline, lineSuffix, literalline, markAsRoot, trim } from "./doc.js";
import type { Ignored } from "./ignored.js";
import type { LineEnds } from "./line-ends.js";
import { countLineEnds, indentationAt } from "./text.js";

const OPENERS = kindSet("(", "[");
const CLOSERS = kindSet(")", "]", "}");
/** A comment inside a line stays with the token after it, unless that is one of these. */
const CLINGS_TO_PREVIOUS = kindSet(")", "]", "}", "{", ",", ";", ":");
/** A layout may start a line with these, so a line end between a comment and one of them says nothing. */
const MAY_START_LINE = kindSet(")", "]", "}", "{", ":");

/** Prettier trims the line before a `hardline`, but not before this. */
const UNTRIMMED_LINE = markAsRoot(literalline);

/** A directive stays in the first column. So does a comment of many lines, since its other lines can't follow it. */
function staysFlush(text: string, start: number, comment: string): boolean {
  const isRigid = comment.startsWith("#") || countLineEnds(comment, 0, comment.length) > 0;
  return isRigid && indentationAt(text, start, 1) === 0;
}

/**
 * Prints what stands between two tokens. Comments are either all inside a line, where they leave the layout
 * alone; or they keep the line ends around them, which then stand in for the separator that the layout asked for.
 */
export class Gaps {
  /** The line break that the last comment needs before the next token or comment. */
  #owed: Doc | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly ignored: Ignored,
    private readonly lineEnds: LineEnds,
  ) {}

  /** Whether the gap before the next token has nothing to add to a separator. */
  get isPlain(): boolean {
    return this.#owed === undefined && !this.cursor.hasComment && !this.cursor.isAhead;
  }

  /** The whole gap, or the rest of it. */
  print(separator: Doc, keepsBlankLine: boolean): Doc {
    const { cursor } = this;
    if (this.#owed === undefined && this.#areInline(separator)) return this.#printInline(separator, keepsBlankLine);
    const comments = this.#printLines(keepsBlankLine, () => true);
    if (cursor.isAhead) return comments;
    if (this.#owed === undefined) return this.#separate(separator, keepsBlankLine, cursor.tokenStart);
    const lineEnds = this.#isNext(CLOSERS) ? 1 : cursor.lineEndsBefore(cursor.tokenStart);
    const mustBreak = lineEnds === 0 && this.#isNext(CLINGS_TO_PREVIOUS) && separator === hardline;
    return concat(comments, this.#payLineEnds(mustBreak ? 1 : lineEnds));
  }

  /** The comments before a closing bracket, without the separator after them. */
  printDangling(separator: Doc): Doc {
    if (this.#owed === undefined && this.#areInline(separator)) return this.#printInline("", false);
    return this.#printLines(!this.#followsOpener(), () => true);
  }

  /** The comments on the last token's line, and those after them that are indented further than the next token. */
  printDeeper(tabWidth: number): Doc {
    const { cursor } = this;
    if (!cursor.hasComment || this.#areInline("")) return "";
    // Code after a `dfmt off` keeps its indentation, which so tells nothing.
    const depth = this.#isNextIgnored() ? -1 : indentationAt(cursor.text, cursor.tokenStart, tabWidth);
    return this.#printLines(true, () => {
      const own = indentationAt(cursor.text, cursor.commentStart, tabWidth);
      return own < 0 || (depth >= 0 && own > depth);
    });
  }

  #isNextIgnored(): boolean {
    const { tokens, comment, tokenStart } = this.cursor;
    for (let index = comment; tokens.commentStarts[index] < tokenStart; index++) {
      if ((this.ignored.regionEnd(index) ?? 0) > tokenStart) return true;
    }
    return false;
  }

  #isNext(kinds: KindSet): boolean {
    return kinds[this.cursor.tokens.kinds[this.cursor.token]] === 1;
  }

  #followsOpener(): boolean {
    const { tokens, token } = this.cursor;
    return tokens.partners[token - 1] >= token;
  }

  /** Whether there are comments, and they can all stand inside a line. */
  #areInline(separator: Doc): boolean {
    const { cursor } = this;
    if (!cursor.hasComment || cursor.token === cursor.tokens.count) return false;
    if (separator === hardline && this.#isNext(CLOSERS)) return false;
    const { text, tokens, tokenStart } = cursor;
    let last = cursor.comment;
    for (; tokens.commentStarts[last + 1] < tokenStart; last++) {
      if (countLineEnds(text, tokens.commentEnds[last], tokens.commentStarts[last + 1]) > 0) return false;
    }
    const { kind, end } = tokens.comment(last);
    if (kind === "line" || kind === "directive") return false;
    if (countLineEnds(text, end, tokenStart) === 0) return true;
    return this.#isNext(MAY_START_LINE) && cursor.lineEndsBefore(cursor.commentStart) === 0;
  }

  #printInline(separator: Doc, keepsBlankLine: boolean): Doc {
    const { cursor } = this;
    const isFirst = cursor.offset === 0 || OPENERS[cursor.tokens.kinds[cursor.token - 1]] === 1;
    const clings = this.#isNext(CLINGS_TO_PREVIOUS) && !keepsBlankLine;
    const padding = isFirst ? "" : " ";
    const before =
      clings || separator === "" ? padding : this.#separate(separator, keepsBlankLine, cursor.commentStart);
    let comments = this.#keep(cursor.takeComment());
    while (cursor.hasComment) comments = concat(comments, " ", this.#keep(cursor.takeComment()));
    return concat(before, comments, clings ? separator : " ");
  }

  /** The separator, or a blank line if one is wanted and the source has one before `end`. */
  #separate(separator: Doc, keepsBlankLine: boolean, end: number): Doc {
    return keepsBlankLine && this.cursor.lineEndsBefore(end) > 1 ? [hardline, hardline] : separator;
  }

  /** Comments, for as long as `accepts` the next one, each after the line ends that the source has before it. */
  #printLines(keepsBlankLine: boolean, accepts: () => boolean): Doc {
    const { cursor } = this;
    const parts: Doc[] = [];
    let endsLineOfCode = this.#owed === undefined && cursor.offset > 0;
    while (cursor.hasComment && accepts()) {
      const { commentStart, text } = cursor;
      const lineEnds = Math.min(cursor.lineEndsBefore(commentStart), keepsBlankLine || this.#owed ? 2 : 1);
      endsLineOfCode &&= lineEnds === 0;
      const before = cursor.offset === 0 ? "" : this.#payLineEnds(lineEnds);
      const comment = cursor.takeComment(this.ignored.regionEnd(cursor.comment));
      const doc = concat(before, staysFlush(text, commentStart, comment) ? trim : "", this.#keep(comment));
      // A comment after code is no reason to break that code.
      parts.push(endsLineOfCode ? [lineSuffix(doc), breakParent] : doc);
      this.#owed = comment.endsWith(" ") || comment.endsWith("\t") ? UNTRIMMED_LINE : hardline;
    }
    return parts.length > 0 ? parts : "";
  }

  #payLineEnds(count: number): Doc {
    const first = this.#owed ?? hardline;
    this.#owed = undefined;
    if (count === 0) return " ";
    return count === 1 ? first : [first, hardline];
  }

  #keep(comment: string): Doc {
    return this.lineEnds.split(comment, literalline);
  }

  /** The comments after the last token, and the line end that closes the file. */
  printEnd(): Doc {
    const { cursor } = this;
    const comments = this.#printLines(true, () => true);
    if (cursor.offset === 0) return "";
    const isCutShort = cursor.tokenStart < cursor.text.length;
    return [comments, this.#payLineEnds(isCutShort ? Math.max(1, cursor.lineEndsBefore(cursor.tokenStart)) : 1)];
  }
}
