import { isStackOverflow } from "../../grammar/index.js";
import { lowerBound, type Node, type Tokens } from "../../grammar/index.js";
import { Cursor } from "./cursor.js";
import { concat, type Doc, indent, literalline, literallineWithoutBreakParent } from "./doc.js";
import { isBlank, wouldFuse } from "./fusion.js";
import { Gaps } from "./gaps.js";
import { Ignored } from "./ignored.js";
import type { LineEnds } from "./line-ends.js";
import { printNode } from "./node.js";
import { type Layout, Printer } from "./printer.js";
import type { Style } from "./style.js";
import { countLineEnds } from "./text.js";

/** Prints a parsed file, in step with its tokens and comments. */
export class SourcePrinter extends Printer {
  readonly #cursor: Cursor;
  readonly #ignored: Ignored;
  readonly #gaps: Gaps;
  readonly #lineEnds: LineEnds;
  /** The last token, unless white space has followed it. */
  #previous = "";

  constructor(tokens: Tokens, style: Style, lineEnds: LineEnds) {
    super(style);
    this.#cursor = new Cursor(tokens);
    this.#ignored = new Ignored(tokens);
    this.#gaps = new Gaps(this.#cursor, this.#ignored, lineEnds);
    this.#lineEnds = lineEnds;
  }

  /** The whole file, up to where its code ends. */
  printFile(module: Node): Doc {
    const cursor = this.#cursor;
    try {
      const code = [cursor.tokens.count > 0 ? this.gap("") : "", printNode(this, module)];
      if (cursor.token < cursor.tokens.count) cursor.failToFind("the end of the file");
      return [code, this.#gaps.printEnd()];
    } catch (error) {
      // The lexer limits the nesting of brackets, but `a = b = …` and `if (a) if (b) …` nest without any.
      if (isStackOverflow(error)) cursor.fail("too-complex", "this is nested too deeply to format");
      throw error;
    }
  }

  print<N extends Node>(node: N, layout: Layout<N> = printNode): Doc {
    // Comments before a node stay outside its groups, or they would break them.
    const before = this.#unaskedGap();
    let doc: Doc;
    // A node that `dfmt off` has kept already leaves nothing to print.
    if (this.#ignored.has(node) || node.end <= this.#cursor.offset) doc = this.#keep(node.end, literalline);
    else if (node.kind === "InterpolatedString") doc = this.#keep(node.end, literallineWithoutBreakParent);
    else doc = layout(this, node);
    return before === "" ? doc : concat(before, doc);
  }

  canOpen(node: Node): boolean {
    return !this.#ignored.has(node);
  }

  token(text: string): Doc {
    const before = this.#unaskedGap();
    const token = this.#unfused(this.#cursor.takeToken(text));
    return before === "" ? token : concat(before, token);
  }

  verbatim(text: string): Doc {
    const before = this.#unaskedGap();
    return concat(before, this.#keep(this.#cursor.tokenStart + text.length, literallineWithoutBreakParent));
  }

  #keep(end: number, newLine: Doc): Doc {
    const text = this.#cursor.takeCode(end);
    // In a token string, unlike any other, the kind of line end is part of the value.
    return this.#lineEnds.split(this.#unfused(text), newLine, text.includes("q{"));
  }

  #unfused(text: string): string {
    // `5.seconds` has the dot as a token of its own, but with a comment after the dot it has not.
    const isLoneDot = text === "." && this.#cursor.hasComment;
    const fuses = wouldFuse(this.#previous, text) || (isLoneDot && /^\d/.test(this.#previous));
    this.#previous = text;
    return fuses ? ` ${text}` : text;
  }

  /** Comments where the layout has the tokens touch. */
  #unaskedGap(): Doc {
    return this.#gaps.isPlain ? "" : this.#continuingGap("");
  }

  #continuingGap(separator: string): Doc {
    const gap = this.gap(separator);
    return typeof gap === "string" ? gap : indent(gap);
  }

  gap(separator: Doc): Doc {
    if (isBlank(separator)) this.#previous = "";
    return this.#gaps.isPlain ? separator : this.#commentedGap(separator, false);
  }

  itemGap(separator: Doc): Doc {
    return this.#commentedGap(separator, true);
  }

  #commentedGap(separator: Doc, keepsBlankLine: boolean): Doc {
    this.#previous = "";
    return this.#gaps.print(separator, keepsBlankLine);
  }

  space(): Doc {
    return this.#continuingGap(" ");
  }

  danglingComments(separator: Doc): Doc {
    return this.#gaps.isPlain ? "" : this.#gaps.printDangling(separator);
  }

  deeperComments(): Doc {
    return this.#gaps.printDeeper(this.style.tabWidth);
  }

  isAt(text: string): boolean {
    return this.#cursor.isAt(text);
  }

  startsLine(): boolean {
    const { text, tokens, token, tokenStart } = this.#cursor;
    return countLineEnds(text, tokens.ends[token - 1] ?? 0, tokenStart) > 0;
  }

  hasEndOfLineComment(ahead = 0): boolean {
    const { text, tokens, token, comment } = this.#cursor;
    const end = tokens.starts[token + ahead];
    let index = comment;
    while (index < tokens.commentStarts.length && tokens.commentStarts[index] < end) index++;
    if (index === comment || tokens.commentStarts[index - 1] < tokens.ends[token + ahead - 1]) return false;
    return countLineEnds(text, tokens.commentEnds[index - 1], end) > 0;
  }

  hasCommentIn({ start, end }: Node): boolean {
    const starts = this.#cursor.tokens.commentStarts;
    return starts[lowerBound(starts, start)] < end;
  }

  spansLines({ start, end }: Node): boolean {
    return countLineEnds(this.#cursor.text, start, end) > 0;
  }

  sharesLine(first: Node, second: Node | undefined): boolean {
    return second !== undefined && countLineEnds(this.#cursor.text, first.start, second.start) === 0;
  }
}
