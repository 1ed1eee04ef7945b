import { forEachNode, isUntouched, originOf } from "../../grammar/index.js";
import type { Comment, Node, QuotedCode, Range, Snippet, Unquote } from "../../grammar/index.js";
import { format } from "../format.js";
import { breakParent, concat, concatAll, hardline, lineSuffix } from "../printer/doc.js";
import { DEFAULT_STYLE, printGenerated, renderDoc, type Doc } from "../printer/index.js";
import { attachComments, endsItsLine, type Attached } from "./comments.js";
import { reindent } from "./indent.js";
import { standsApart, type Layout } from "./layout.js";
import { Output, type Segment } from "./output.js";
import { prefersTokenString, printQuoted } from "./quote.js";

/** What printing needs from the splice, which knows how to take a node from the source. */
export interface SourceText {
  readonly layout: Layout;
  canKeep(node: Node): boolean;
  keep(node: Node, output: Output): void;
}

/** Where printed text starts. */
export interface Position {
  readonly indent: string;
  /** The characters already on the line, after the indentation. */
  readonly column: number;
  readonly width: number;
}

/** Source text in a doc. Prettier sees only a placeholder of the same width, so it can't trim or re-end its lines. */
interface Piece {
  readonly segments: readonly Segment[];
  /** The indentation that its later lines are relative to. */
  readonly indent: string;
  readonly comment?: Comment;
}

/** DEL is the one control character that Prettier measures as plain ASCII, and no printed token holds it. */
const MARK = "\x7F";

function isGeneratedLine(node: Node): boolean {
  return node.kind === "KeywordExpression" && node.keyword === "__LINE__" && node.start < 0;
}

/** Prints the nodes that replace one range, with the untouched nodes in them and every comment of the range kept. */
export class Reprint {
  readonly #layout: Layout;
  readonly #pieces: Piece[] = [];
  readonly #attached: ReadonlyMap<number, Attached>;
  readonly #unprinted: Set<Comment>;
  /** Whether a generated `__LINE__` must stay on the line of the code that it was made for. */
  #countsLine = false;

  constructor(
    private readonly source: SourceText,
    private readonly nodes: readonly Node[],
    private readonly range: Range,
  ) {
    this.#layout = source.layout;
    const { loose, attached } = attachComments(range, () => this.#keptNodes(), this.#layout);
    // A comment between the nodes could break their line.
    this.#attached = this.#countsLine ? new Map() : attached;
    this.#unprinted = new Set(loose);
  }

  #keptNodes(): Node[] {
    const kept: Node[] = [];
    for (const root of this.nodes) {
      forEachNode(root, (node) => {
        this.#countsLine ||= isGeneratedLine(node);
        if (!this.source.canKeep(node)) return true;
        kept.push(node);
        return false;
      });
    }
    return kept;
  }

  /** `separator` parts the nodes, where there are several. */
  write(output: Output, position: Position, separator: " " | "\n"): void {
    const docs = this.nodes.map((node) => this.#print(node));
    // Text that has no choice of layout needs no rendering, and most new code is that short.
    const newLine = docs.every((doc) => typeof doc === "string") ? "\n" : hardline;
    const parts: Doc[] = [];
    for (let index = 0; index < docs.length; index++) {
      const isSpaced = index > 0 && (standsApart(this.nodes[index]) || standsApart(this.nodes[index - 1]));
      if (index > 0) parts.push(separator === " " ? " " : isSpaced ? concat(newLine, newLine) : newLine);
      parts.push(docs[index]);
    }
    const segments = this.#render(concatAll(parts), this.#countsLine ? { ...position, width: Infinity } : position);
    const lineBreak = this.#layout.lineEndAt(this.range.start) + position.indent;
    const writeUnprinted = () => {
      for (const comment of this.#unprinted) {
        output.copy(this.#layout.text, comment.start, comment.end);
        output.write(endsItsLine(comment) ? lineBreak : " ", this.range);
      }
    };
    // A comment with no kept node to hold on to goes first, unless that would move a `__LINE__`.
    if (!this.#countsLine) writeUnprinted();
    for (const segment of segments) output.add(segment);
    if (this.#endsInComment(segments) && !this.#layout.endsLine(this.range.end)) output.write(lineBreak, this.range);
    if (this.#countsLine && this.#unprinted.size > 0) {
      output.write(" ", this.range);
      writeUnprinted();
    }
  }

  #endsInComment(segments: readonly Segment[]): boolean {
    const last = segments.at(-1);
    return this.#pieces.some(
      ({ comment }) => comment && endsItsLine(comment) && last?.isCopied && last.end === comment.end,
    );
  }

  #print(node: Node): Doc {
    return this.#keep(node) ?? printGenerated(node, this.#layout.style, this.#keep, this.#followsHeading);
  }

  readonly #followsHeading = (block: Node): boolean => {
    const layout = this.#layout;
    return this.source.canKeep(block) && layout.linesIn(block) === 0 && !layout.startsLine(block.start);
  };

  readonly #keep = (node: Node): Doc | undefined => {
    this.#countsLine ||= isGeneratedLine(node);
    if (node.kind === "QuotedCode") return this.#quote(node);
    if (node.kind === "Unquote") return this.#cut(node);
    if (node.kind === "Snippet") return this.#snippet(node);
    if (!this.source.canKeep(node)) return node.kind === "Literal" ? this.#literal(node.text) : undefined;
    const doc = this.#keptText(node);
    const attached = this.#attached.get(node.start);
    if (!attached) return doc;
    const leading = attached.leading.map((comment) => {
      const ownsLine =
        endsItsLine(comment) || (this.#layout.startsLine(comment.start) && this.#layout.endsLine(comment.end));
      return [this.#commentText(comment), ownsLine ? hardline : " "];
    });
    const trailing = attached.trailing.map((comment) => {
      const text = [" ", this.#commentText(comment)];
      return endsItsLine(comment) ? [lineSuffix(text), breakParent] : text;
    });
    return [attached.standsApart ? hardline : "", ...leading, doc, ...trailing];
  };

  #keptText(node: Node): Doc {
    const layout = this.#layout;
    // On the first line a short text needs no placeholder, since nothing is lost by calling it generated.
    if (
      isUntouched(node) &&
      node.start >= this.range.start &&
      layout.linesIn({ start: this.range.start, end: node.end }) === 0
    ) {
      const text = layout.text.slice(node.start, node.end);
      if (!text.includes(MARK)) return text;
    }
    const output = new Output();
    this.source.keep(node, output);
    const { start, end } = originOf(node) ?? node;
    // The lines of a block line up with its closing brace, wherever its heading was broken.
    return this.#placeholder({
      segments: output.segments,
      indent: layout.indentAt(layout.text[start] === "{" ? end : start),
    });
  }

  #literal(text: string): Doc | undefined {
    if (!text.includes("\n") && !text.includes(MARK)) return undefined;
    const { start, end } = this.range;
    return this.#placeholder({ segments: [{ text, start, end, isCopied: false, isLiteral: true }], indent: "" });
  }

  #commentText(comment: Comment): Doc {
    const segment = {
      text: this.#layout.tokens.source.slice(comment),
      start: comment.start,
      end: comment.end,
      isCopied: true,
    };
    return this.#placeholder({ segments: [segment], indent: "", comment });
  }

  #placeholder(piece: Piece): string {
    let width = 0;
    for (const { text } of piece.segments) {
      const lastBreak = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
      width = lastBreak < 0 ? width + text.length : text.length - lastBreak - 1 - piece.indent.length;
    }
    const number = String(this.#pieces.push(piece) - 1);
    return MARK + number.padStart(Math.min(width, 1000) - 2, "0") + MARK;
  }

  #render(doc: Doc, { indent, column, width }: Position): Segment[] {
    const layout = this.#layout;
    const { tabWidth, useTabs } = layout.style;
    const filler = Math.min(column, 1000);
    const text =
      typeof doc === "string"
        ? doc
        : renderDoc(["x".repeat(filler), doc], { printWidth: width - layout.widthOf(indent), tabWidth, useTabs }).slice(
            filler,
          );
    const { start, end } = this.range;
    if (!text.includes(MARK) && !text.includes("\n")) return text ? [{ text, start, end, isCopied: false }] : [];
    const parts = text.split(MARK);
    const lineEnd = layout.lineEndAt(this.range.start);
    const output = new Output();
    let lineIndent = indent;
    for (let place = 0; place < parts.length; place++) {
      const part = parts[place];
      if (place % 2 === 1) {
        const piece = this.#pieces[Number(part)];
        if (piece.comment) this.#unprinted.delete(piece.comment);
        for (const segment of reindent(piece.segments, piece.indent, lineIndent, layout)) output.add(segment);
        continue;
      }
      const lines = part.split("\n");
      const last = lines[lines.length - 1];
      if (lines.length > 1) lineIndent = indent + last.slice(0, last.length - last.trimStart().length);
      const indented = lines.map((text, row) =>
        row === 0 || (text === "" && row < lines.length - 1) ? text : indent + text,
      );
      output.write(indented.join(lineEnd), this.range);
    }
    return output.segments;
  }

  #quote({ code }: QuotedCode): Doc {
    const segments = this.#render(this.#print(code), { indent: "", column: 0, width: Infinity });
    const written = (text: string) => ({ text, start: this.range.start, end: this.range.end, isCopied: false });
    const closer = written(this.#endsInComment(segments) ? this.#layout.lineEndAt(this.range.start) : "");
    if (prefersTokenString(segments)) {
      return this.#placeholder({ segments: [written("q{"), ...segments, closer, written("}")], indent: "" });
    }
    return printQuoted([...segments, closer], {
      printValue: (value) => this.#print(value),
      markCut: (cut) => this.#cutMark(cut),
    });
  }

  #cut(cut: Unquote): Doc {
    return cut.code ? [this.#print(cut.code), this.#cutMark(cut)] : this.#cutMark(cut);
  }

  #cutMark(cut: Segment["cut"]): string {
    const { start, end } = this.range;
    return this.#placeholder({ segments: [{ text: "", start, end, isCopied: false, cut }], indent: "" });
  }

  #snippet({ text }: Snippet): Doc {
    const { style, indentUnit } = this.#layout;
    const fits = style.braceStyle === DEFAULT_STYLE.braceStyle && style.printWidth >= DEFAULT_STYLE.printWidth;
    const laidOut = fits
      ? text
      : (format(text, { ...style, useTabs: false, tabWidth: DEFAULT_STYLE.tabWidth }).code ?? text);
    return laidOut
      .trimEnd()
      .split(/\r?\n/)
      .map((row, index) => {
        const levels = Math.floor((row.length - row.trimStart().length) / DEFAULT_STYLE.tabWidth);
        return [index > 0 ? hardline : "", indentUnit.repeat(levels) + row.slice(levels * DEFAULT_STYLE.tabWidth)];
      });
  }
}
