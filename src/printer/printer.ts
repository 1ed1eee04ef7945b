import type { Node } from "../../grammar/index.js";
import { concat, concatAll, type Doc, hardline, line, softline } from "./doc.js";
import type { Style } from "./style.js";

export type Layout<N extends Node> = (printer: Printer, node: N) => Doc;

/**
 * What the layouts write with. They ask for every token, and for all white space, in the order of the code. That lets
 * the printer of a file follow along in its tokens, and put each comment back between the two that it stood between.
 */
export abstract class Printer {
  /** Code up to this long is not worth breaking. */
  readonly shortWidth: number;

  constructor(readonly style: Style) {
    this.shortWidth = Math.min(style.printWidth / 6, 24);
  }

  /** A node, in its kind's usual layout unless another is given. */
  abstract print<N extends Node>(node: N, layout?: Layout<N>): Doc;

  /** Whether a layout may take the node apart instead of printing it. */
  abstract canOpen(node: Node): boolean;

  abstract token(text: string): Doc;

  /** Code that is kept as it is written, and may span lines and tokens. */
  abstract verbatim(text: string): Doc;

  /** The white space before the next token: `separator`, unless comments there need more. */
  abstract gap(separator: Doc): Doc;

  /** A gap that keeps a blank line. */
  abstract itemGap(separator: Doc): Doc;

  /** A blank, or where a comment ends the line, an indented new line. */
  abstract space(): Doc;

  /** The comments before a closing bracket, which are indented as the contents are. A gap of `separator` follows. */
  abstract danglingComments(separator: Doc): Doc;

  /** The comments before the next token that are indented further than it is, and so belong to what came before. */
  abstract deeperComments(): Doc;

  /** Whether the source has a token next that the tree leaves out, such as a trailing comma. */
  abstract isAt(text: string, withoutSource?: boolean): boolean;

  /** Whether the source has a line end before the next token; `undefined` where there is no source. */
  abstract startsLine(): boolean | undefined;

  /** Whether a comment ends its line before the next token, or before the one `ahead` tokens after that. */
  abstract hasEndOfLineComment(ahead?: number): boolean;

  /** Whether the source has a comment in the node. */
  abstract hasCommentIn(node: Node): boolean;

  /** Whether a block stays on its heading's line, whatever the brace style. */
  readonly followsHeading: (block: Node) => boolean = () => false;

  /** Whether the source has a line end in the node. */
  abstract spansLines(node: Node): boolean;

  /** Whether the source has `second` start on the line where `first` starts. */
  abstract sharesLine(first: Node, second: Node | undefined): boolean;

  line(): Doc {
    return this.gap(line);
  }

  softline(): Doc {
    return this.gap(softline);
  }

  hardline(): Doc {
    return this.gap(hardline);
  }

  /** A token that is printed only if the source has it. */
  optional(text: string): Doc {
    return this.isAt(text) ? this.token(text) : "";
  }

  /** A token and a space. */
  word(text: string): Doc {
    return concat(this.token(text), this.space());
  }

  /** A token between spaces. */
  infix(text: string): Doc {
    return concat(this.space(), this.token(text), this.space());
  }

  maybe(node: Node | undefined): Doc {
    return node ? this.print(node) : "";
  }

  /** A node and a space, or nothing. */
  thenSpace(node: Node | undefined): Doc {
    return node ? concat(this.print(node), this.space()) : "";
  }

  /** A space and a node, or nothing. */
  afterSpace(node: Node | undefined): Doc {
    return node ? concat(this.space(), this.print(node)) : "";
  }

  /** ` operator node`, or nothing. */
  afterInfix(operator: string, node: Node | undefined): Doc {
    return node ? concat(this.infix(operator), this.print(node)) : "";
  }

  /** Those of the nodes that are present, with spaces between them. */
  spaced(nodes: readonly (Node | undefined)[]): Doc {
    const parts: Doc[] = [];
    for (const node of nodes) {
      if (node) parts.push(parts.length > 0 ? this.space() : "", this.print(node));
    }
    return concatAll(parts);
  }

  parenthesized(node: Node): Doc {
    return concat(this.token("("), this.print(node), this.token(")"));
  }
}
