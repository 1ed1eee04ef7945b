/** Finds where comments and strings end. Each function takes the offset after the opener and gives -1 if there is none. */

import { isLineEnd } from "../source.js";

export function endOfPlain(text: string, from: number, closer: string): number {
  const found = text.indexOf(closer, from);
  return found < 0 ? -1 : found + closer.length;
}

/** For `/+ … +/` and `q"( … )"`, whose delimiters nest. */
export function endOfNested(text: string, from: number, opener: string, closer: string): number {
  let offset = from;
  let nextOpener = text.indexOf(opener, offset);
  let nextCloser = -1;
  for (let depth = 1; depth > 0;) {
    if (nextCloser < offset) nextCloser = text.indexOf(closer, offset);
    if (nextCloser < 0) return -1;
    if (nextOpener >= 0 && nextOpener < offset) nextOpener = text.indexOf(opener, offset);
    const opens = nextOpener >= 0 && nextOpener < nextCloser;
    depth += opens ? 1 : -1;
    offset = opens ? nextOpener + opener.length : nextCloser + closer.length;
  }
  return offset;
}

/** The offset after the closing quote, or after the `$` of a `$(` when the string `interpolates`. */
export function endOfQuoted(text: string, from: number, quote: string, interpolates: boolean): number {
  for (let offset = from; offset < text.length; offset++) {
    const character = text[offset];
    if (character === quote || (interpolates && character === "$" && text[offset + 1] === "(")) return offset + 1;
    if (character === "\\" && quote === '"') offset++;
  }
  return -1;
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const HEREDOC_NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;

/** `q"(…)"`, `q"/…/"` and `q"END … END"`. */
export function endOfDelimited(text: string, from: number): number {
  HEREDOC_NAME.lastIndex = from;
  const name = HEREDOC_NAME.exec(text)?.[0];
  if (name) return endOfHeredoc(text, from + name.length, `${name}"`);
  const opener = text.charAt(from);
  const closer = CLOSERS[opener];
  const end = closer ? endOfNested(text, from + 1, opener, closer) : endOfPlain(text, from + 1, opener);
  return end >= 0 && text[end] === '"' ? end + 1 : -1;
}

function endOfHeredoc(text: string, from: number, closer: string): number {
  for (let found = text.indexOf(closer, from); found >= 0; found = text.indexOf(closer, found + 1)) {
    if (isLineEnd(text.charCodeAt(found - 1))) return found + closer.length;
  }
  return -1;
}
