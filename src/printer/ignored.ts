import type { Node, Tokens } from "../../grammar/index.js";
import { countLineEnds } from "./text.js";

const PRETTIER_IGNORE = /^\/[/*+]\s*prettier-ignore\s*(?:[*+]\/)?$/;
const DFMT_SWITCH = /^\/\/\s*dfmt\s+(on|off)\s*$/;

/** The parts of a file that comments ask to have left as they are. */
export class Ignored {
  /** Where the nodes that follow a `prettier-ignore` start, and where those end that have one after them. */
  readonly #starts = new Set<number>();
  readonly #ends = new Set<number>();
  /** From the index of a `dfmt off` comment to the offset where formatting goes on. */
  readonly #regionEnds = new Map<number, number>();

  constructor(tokens: Tokens) {
    const { text } = tokens.source;
    if (!text.includes("prettier-ignore") && !text.includes("dfmt")) return;
    const { commentStarts, commentEnds } = tokens;
    let off: number | undefined;
    for (const [index, start] of commentStarts.entries()) {
      const comment = text.slice(start, commentEnds[index]);
      if (PRETTIER_IGNORE.test(comment)) this.#markNode(tokens, start, commentEnds[index]);
      const state = DFMT_SWITCH.exec(comment)?.[1];
      if (state === "off") off ??= index;
      if (state === "on" && off !== undefined) {
        this.#regionEnds.set(off, commentEnds[index]);
        off = undefined;
      }
    }
    if (off === undefined) return;
    this.#regionEnds.set(off, Math.max(tokens.ends[tokens.count - 1] ?? 0, commentEnds[commentEnds.length - 1]));
  }

  #markNode(tokens: Tokens, start: number, end: number): void {
    const { text } = tokens.source;
    const next = tokens.indexAt(end);
    const previous = next - 1;
    const endsLineOfCode =
      previous >= 0 &&
      countLineEnds(text, tokens.ends[previous], start) === 0 &&
      countLineEnds(text, end, tokens.starts[next]) > 0;
    const followsItem = tokens.is(previous, ";") || tokens.is(previous, ",") || tokens.is(previous, "}");
    if (endsLineOfCode && followsItem) this.#ends.add(tokens.ends[tokens.is(previous, ",") ? previous - 1 : previous]);
    else this.#starts.add(tokens.starts[next]);
  }

  has(node: Node): boolean {
    return (this.#starts.size > 0 && this.#starts.has(node.start)) || (this.#ends.size > 0 && this.#ends.has(node.end));
  }

  /** If the comment is a `dfmt off`, where the text that it keeps ends. */
  regionEnd(comment: number): number | undefined {
    return this.#regionEnds.get(comment);
  }
}
