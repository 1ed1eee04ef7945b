/** Writes a lowered tree as its source with the changes spliced in. Only what changed is printed. */

import { originOf } from "../../grammar/index.js";
import type { Comment, Module, Node, ParsedFile, Range } from "../../grammar/index.js";
import { getOrCreate } from "../../lowerings/support/cache.js";
import type { Style } from "../printer/index.js";
import { endsItsLine } from "./comments.js";
import { editsOf, type Edit } from "./edits.js";
import { Layout, standsApart } from "./layout.js";
import { Output, type Change } from "./output.js";
import { disambiguate } from "./parentheses.js";
import { Reprint, type SourceText } from "./reprint.js";

/** The room that a replacement gets on a line that is full already. Breaking it there would help nobody. */
const LEAST_ROOM = 60;

const NO_EDITS: readonly Edit[] = [];

export type Spliced = Pick<Output, "segments" | "changes">;

export function splice(file: ParsedFile, lowered: Module, settings: Partial<Style>): Spliced {
  const output = new Output();
  if (lowered === file.module) output.copy(file.source.text, 0, file.source.text.length);
  else new Splice(new Layout(file.tokens, settings)).keep(disambiguate(lowered), output);
  return output;
}

function supportIn({ action, nodes }: Edit): Change["support"] {
  if (action === "replace") return undefined;
  if (nodes.some(({ kind }) => kind === "Snippet")) return "helpers";
  return nodes.every(({ kind }) => kind === "ImportDeclaration") ? "imports" : undefined;
}

class Splice implements SourceText {
  readonly #edits = new Map<Node, readonly Edit[] | false>();

  constructor(readonly layout: Layout) {}

  canKeep(node: Node): boolean {
    return this.#editsOf(node) !== undefined;
  }

  keep(node: Node, output: Output): void {
    output.copy(this.layout.text, this.#applyEdits(node, node.start, output), node.end);
  }

  /** Writes the source from `from` through the last edit in the node, and gives the offset that it has reached. */
  #applyEdits(node: Node, from: number, output: Output): number {
    let done = from;
    // An edit takes in no text from before its node, or from the item before it.
    let floor = node.start;
    for (const edit of this.#editsOf(node) ?? NO_EDITS) {
      const isOne = edit.action === "replace" && edit.nodes.length === 1;
      if (isOne && floor <= edit.range.start && this.#staysInPlace(edit.nodes[0], edit.range)) {
        done = this.#applyEdits(edit.nodes[0], done, output);
        floor = edit.range.end;
        continue;
      }
      const range = this.#rangeOf(edit, floor);
      output.copy(this.layout.text, done, range.start);
      done = floor = range.end;
      const start = output.length;
      if (edit.action === "replace") this.#replace(edit, range, output);
      else this.#insert(edit, range, output);
      output.changes.push({
        source: { start: range.start, end: range.end },
        output: { start, end: output.length },
        subject: { start: edit.range.start, end: edit.range.end },
        support: supportIn(edit),
      });
    }
    return done;
  }

  #editsOf(node: Node): readonly Edit[] | undefined {
    const origin = originOf(node);
    if (origin === node) return NO_EDITS;
    if (!origin) return undefined;
    return getOrCreate(this.#edits, node, () => editsOf(node, this.layout) ?? false) || undefined;
  }

  #staysInPlace(node: Node, range: Range): boolean {
    return node.start === range.start && node.end === range.end && this.canKeep(node);
  }

  /** The text that an edit takes out, which starts at `done` or later. For an insertion it is empty. */
  #rangeOf(edit: Edit, done: number): Range {
    const { layout } = this;
    const { start, end } = edit.range;
    if (edit.action === "replace") {
      const takesGap =
        this.#opensBody(edit) || (edit.nodes.length === 0 && layout.tokens.commentsIn(edit.range).length === 0);
      const gapStart = takesGap ? layout.previousEnd(start) : start;
      const losesLineEnd = edit.nodes.length === 0 && !layout.endsLine(end);
      return { start: losesLineEnd ? start : Math.max(done, gapStart), end: this.#elseToMove(edit) ?? end };
    }
    const place = edit.action === "before" ? this.#beforeComments(edit) : this.#afterComments(edit);
    return { start: Math.max(done, place), end: Math.max(done, place) };
  }

  /** Where an `else` starts that follows new braces on their line, if the style wants it on the next. */
  #elseToMove(edit: Edit): number | undefined {
    const { tokens, style } = this.layout;
    const next = tokens.indexAt(edit.range.end);
    if (!tokens.is(next, "else") || style.braceStyle === "otbs" || style.braceStyle === "knr") return undefined;
    const start = tokens.starts[next];
    const isAdjacent = this.layout.previousEnd(start) === edit.range.end && !this.layout.startsLine(start);
    return isAdjacent && this.#opensBody(edit) ? start : undefined;
  }

  /** Whether new braces follow a heading, and so go where the style wants them. */
  #opensBody({ nodes, parent, range }: Edit): boolean {
    const [node] = nodes;
    if (nodes.length !== 1 || "items" in parent || this.#staysInPlace(node, range)) return false;
    if (parent.kind === "FunctionLiteral" || parent.kind === "LabeledStatement") return false;
    if (parent.kind === "ForStatement" && parent.initializer === node) return false;
    return node.kind === "BlockStatement" || (node.kind === "DeclarationBlock" && node.attributes.length === 0);
  }

  /** `int f() => e;` on a line that has the room stays one line, as `int f() { return e; }`. Gives that statement. */
  #oneLineBody({ nodes: [body], parent, range }: Edit): Node | undefined {
    const { layout } = this;
    if (body?.kind !== "BlockStatement" || body.items.length !== 1 || !layout.text.startsWith("=>", range.start))
      return undefined;
    const width = layout.widthOf(layout.indentAt(range.end)) + layout.columnAt(range.end) + "{ return }".length;
    const hasRoom = width <= layout.style.printWidth || !layout.startsLine(parent.start);
    const fits = parent.kind === "FunctionDeclaration" && layout.linesIn(parent) === 0 && hasRoom;
    return fits ? body.items.nodes[0] : undefined;
  }

  #replace(edit: Edit, range: Range, output: Output): void {
    const { layout } = this;
    const { start } = edit.range;
    const only = this.#oneLineBody(edit);
    if (only) {
      output.write(" { ", range);
      new Reprint(this, [only], edit.range).write(
        output,
        { indent: layout.indentAt(start), column: 0, width: Infinity },
        " ",
      );
      output.write(" }", range);
      return;
    }
    let indent = layout.indentAt(start);
    let column = layout.columnAt(start);
    if (this.#opensBody(edit)) {
      const heading = layout.tokens.indexAt(start) - 1;
      indent = layout.indentAt(layout.tokens.is(heading, "else") ? layout.tokens.starts[heading] : edit.parent.start);
      column = 0;
      const { braceStyle } = layout.style;
      const afterComment = layout.tokens.ends[heading] !== range.start;
      const ownLine =
        braceStyle === "allman" || afterComment || (braceStyle === "knr" && edit.parent.kind === "FunctionDeclaration");
      output.write(ownLine ? layout.lineEndAt(start) + indent : " ", range);
    }
    const inner = edit.alignsWith === undefined ? indent : layout.indentAt(edit.alignsWith);
    if (layout.startsLine(start) && inner.startsWith(indent) && edit.nodes[0]?.kind !== "AttributeLabel") {
      output.write(inner.slice(indent.length), range);
      indent = inner;
    }
    const room = layout.widthOf(indent) + column + LEAST_ROOM;
    // One column stays free for the `;` or `,` that mostly follows.
    const width = layout.countsLinesAt(start) ? Infinity : Math.max(layout.style.printWidth - 1, column > 0 ? room : 0);
    new Reprint(this, edit.nodes, edit.range).write(
      output,
      { indent, column, width },
      layout.startsLine(start) ? "\n" : " ",
    );
    if (range.end > edit.range.end) output.write(layout.lineEndAt(start) + indent, range);
  }

  #insert({ action, nodes, range: item, parent }: Edit, place: Range, output: Output): void {
    const { layout } = this;
    const ownLines = parent.kind === "Module" || layout.startsLine(item.start);
    const indent = layout.indentAt(item.start);
    const lineEnd = layout.lineEndAt(item.start);
    const neighbour = action === "before" ? nodes[nodes.length - 1] : nodes[0];
    const first = layout.tokens.indexAt(item.start);
    const followsImport = layout.tokens.is(first, "import") || layout.tokens.is(first + 1, "import");
    const isSpaced = standsApart(neighbour) || (neighbour.kind === "ImportDeclaration" && !followsImport);
    const needsLine = ownLines || layout.tokens.commentsIn({ start: item.end, end: place.start }).some(endsItsLine);
    const gap = needsLine ? (isSpaced ? lineEnd : "") + lineEnd + indent : " ";
    if (action === "after") output.write(gap, place);
    const position = { indent, column: ownLines ? 0 : layout.columnAt(item.start), width: layout.style.printWidth };
    new Reprint(this, nodes, place).write(output, position, ownLines ? "\n" : " ");
    if (action === "before") output.write(gap, place);
    else if (ownLines && standsApart(nodes[nodes.length - 1]) && layout.isFollowedClosely(place.start))
      output.write(lineEnd, place);
  }

  /** The comments right above an item speak of it, except a shebang and the plain comment that opens a file. */
  #beforeComments({ range }: Edit): number {
    const { layout } = this;
    const { tokens, text } = layout;
    const first = tokens.indexAt(range.start);
    const isHeading = (comment: Comment) =>
      first === 0 && !/^(?:\/\/\/|\/\*\*|\/\+\+)/.test(text.slice(comment.start, comment.start + 3));
    let place = range.start;
    for (const comment of tokens.commentsIn({ start: tokens.ends[first - 1] ?? 0, end: range.start }).reverse()) {
      const isAbove = layout.startsLine(comment.start) && layout.linesIn({ start: comment.end, end: place }) <= 1;
      if (!isAbove || comment.kind === "directive" || isHeading(comment)) break;
      place = comment.start;
    }
    return place;
  }

  /** A comment on an item's last line stays with it. After a module's last item, all comments do. */
  #afterComments({ range, parent }: Edit): number {
    const { layout } = this;
    const { tokens } = layout;
    const next = tokens.indexAt(range.end);
    if (parent.kind === "Module" && next === tokens.count) return layout.previousEnd(tokens.codeEnd);
    const comments = tokens.commentsIn({ start: range.end, end: Math.min(tokens.starts[next], parent.end) });
    return (
      comments.findLast((comment) => layout.linesIn({ start: range.end, end: comment.start }) === 0)?.end ?? range.end
    );
  }
}
