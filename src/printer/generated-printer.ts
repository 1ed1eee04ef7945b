import type { Node } from "../../grammar/index.js";
import { concat, type Doc, literallineWithoutBreakParent } from "./doc.js";
import { isBlank, wouldFuse } from "./fusion.js";
import { printNode } from "./node.js";
import { type Layout, Printer } from "./printer.js";
import type { Style } from "./style.js";

/** Gives the doc that stands for a whole node, or nothing to have the node printed. */
export type Keep = (node: Node) => Doc | undefined;

/** Tells the kept blocks that stay on their heading's line, whatever the brace style. */
export type FollowsHeading = (block: Node) => boolean;

/** The text at one end of a doc: the first with `edge` 0, the last with -1. */
function textAt(doc: Doc, edge: 0 | -1): string {
  if (typeof doc === "string") return doc;
  if (!Array.isArray(doc)) return "contents" in doc ? textAt(doc.contents, edge) : "";
  const part = edge === 0 ? doc.find(Boolean) : doc.findLast(Boolean);
  return textAt(part ?? "", edge);
}

/** Prints a tree that has no source, and so no comments and no line ends to go by. */
export class GeneratedPrinter extends Printer {
  readonly #keep: Keep;
  /** What `keep` said to `canOpen`, so that it is not asked again. */
  #kept: Map<Node, Doc> | undefined;
  #previous = "";

  constructor(
    style: Style,
    keep: Keep,
    override readonly followsHeading: FollowsHeading = () => false,
  ) {
    super(style);
    this.#keep = keep;
  }

  print<N extends Node>(node: N, layout: Layout<N> = printNode): Doc {
    const kept = this.#kept?.get(node) ?? this.#keep(node);
    this.#kept?.delete(node);
    return kept === undefined ? layout(this, node) : this.#append(kept);
  }

  canOpen(node: Node): boolean {
    const kept = this.#kept?.get(node) ?? this.#keep(node);
    if (kept !== undefined) (this.#kept ??= new Map()).set(node, kept);
    return kept === undefined;
  }

  #append(doc: Doc): Doc {
    const fuses = wouldFuse(this.#previous, textAt(doc, 0));
    this.#previous = textAt(doc, -1);
    return fuses ? concat(" ", doc) : doc;
  }

  token(text: string): Doc {
    return this.#append(text);
  }

  verbatim(text: string): Doc {
    const [first, ...others] = text.split("\n");
    return this.#append(concat(first, ...others.map((other) => [literallineWithoutBreakParent, other])));
  }

  gap(separator: Doc): Doc {
    if (isBlank(separator)) this.#previous = "";
    return separator;
  }

  itemGap(separator: Doc): Doc {
    return this.gap(separator);
  }

  space(): Doc {
    return this.gap(" ");
  }

  danglingComments(): Doc {
    return "";
  }

  deeperComments(): Doc {
    return "";
  }

  isAt(_: string, withoutSource = false): boolean {
    return withoutSource;
  }

  startsLine(): undefined {
    return undefined;
  }

  hasEndOfLineComment(): boolean {
    return false;
  }

  hasCommentIn(): boolean {
    return false;
  }

  sharesLine(): boolean {
    return false;
  }

  spansLines(): boolean {
    return false;
  }
}
