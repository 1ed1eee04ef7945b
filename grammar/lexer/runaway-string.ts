import type { Note } from "../diagnostic.js";
import type { Source } from "../source.js";

const ENDS_AS_CODE = /^[^\n\r]*[;,){][ \t]*[\n\r]/;
const BEFORE_OPENING_QUOTE = /[(,=~[!] ?"[cwd]?$/;

/**
 * A string may span lines, so one that lacks its closing quote ends at the next opening one, and the fault shows later.
 * This points at the first of the tokens that looks so.
 */
export function runawayString(source: Source, starts: Int32Array, ends: Int32Array): Note[] {
  const start = starts.find((start, index) => {
    const text = source.text[start] === '"' ? source.text.slice(start, ends[index]) : "";
    return ENDS_AS_CODE.test(text) && BEFORE_OPENING_QUOTE.test(text.slice(-4));
  });
  const message = "this string runs past the end of its line; is its closing quote missing?";
  return start === undefined ? [] : [{ source, start, end: start + 1, message }];
}
