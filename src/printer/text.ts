import { isLineEnd } from "../../grammar/index.js";

/** How many lines end between two offsets, counting no further than `limit`. */
export function countLineEnds(text: string, start: number, end: number, limit = 1): number {
  let count = 0;
  for (let offset = start; offset < end && count < limit; offset++) {
    const code = text.charCodeAt(offset);
    if (isLineEnd(code) && !(code === 13 && text.charCodeAt(offset + 1) === 10)) count++;
  }
  return count;
}

/** How many blanks stand before an offset, or -1 if something else precedes it on its line. */
export function indentationAt(text: string, offset: number, tabWidth: number): number {
  let width = 0;
  for (let before = offset - 1; before >= 0 && !isLineEnd(text.charCodeAt(before)); before--) {
    if (text[before] !== " " && text[before] !== "\t") return -1;
    width += text[before] === "\t" ? tabWidth : 1;
  }
  return width;
}
