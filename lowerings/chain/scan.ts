import { Kind, type Tokens } from "../../grammar/index.js";
import type { Lowering, Trigger } from "../lowering.js";

interface Watch extends Pick<Trigger, "word" | "test"> {
  readonly lowering: number;
}

/** Finds the hits of all lowerings in one pass over a file's tokens. */
export class TokenScan {
  readonly #byKind: (Watch[] | undefined)[] = new Array<undefined>(256).fill(undefined);
  /** Most tokens are names, and few have the length and the first letter of one that is watched. */
  readonly #byWordShape: (Watch[] | undefined)[] = new Array<undefined>(1024).fill(undefined);

  constructor(private readonly lowerings: readonly Lowering[]) {
    for (const [lowering, { triggers }] of lowerings.entries()) {
      for (const { token, word, test } of triggers) {
        const watch = { lowering, word, test };
        if (word === undefined) (this.#byKind[Kind[token]] ??= []).push(watch);
        else (this.#byWordShape[shapeOf(word.charCodeAt(0), word.length)] ??= []).push(watch);
      }
    }
  }

  /** For each lowering, the offsets of its hits, in order. */
  hitsIn(tokens: Tokens): number[][] {
    const hits = this.lowerings.map((): number[] => []);
    const { kinds, starts, ends, count, source } = tokens;
    const { identifier } = Kind;
    const check = (watches: readonly Watch[], index: number) => {
      for (let place = 0; place < watches.length; place++) {
        const { lowering, word, test } = watches[place];
        if ((word === undefined || tokens.isWord(index, word)) && (!test || test(tokens, index))) {
          hits[lowering].push(starts[index]);
        }
      }
    };
    for (let index = 0; index < count; index++) {
      const byKind = this.#byKind[kinds[index]];
      if (byKind) check(byKind, index);
      if (kinds[index] !== identifier) continue;
      const byWord = this.#byWordShape[shapeOf(source.text.charCodeAt(starts[index]), ends[index] - starts[index])];
      if (byWord) check(byWord, index);
    }
    return hits;
  }
}

function shapeOf(firstCharacter: number, length: number): number {
  return ((firstCharacter & 63) << 4) | (length & 15);
}
