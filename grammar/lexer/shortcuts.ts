/**
 * Nine tokens in ten are a bracket, a lone operator, an ASCII word or a bare integer. A match of Moo's allocates several
 * objects, so the scanner steps over these, and a test holds it to Moo's rules.
 */

import { Kind, KEYWORDS, OPERATORS } from "./kinds.js";

/** By character code: a word's characters count from 1, with the digits last. Any other character is 0. */
const LETTERS = new Uint8Array(128);
const ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
const FIRST_DIGIT = ALPHABET.indexOf("0") + 1;
for (let place = 0; place < ALPHABET.length; place++) LETTERS[ALPHABET.charCodeAt(place)] = place + 1;

/** The keywords as a trie: a row for each prefix, with the next row for each letter, and its own kind in column 0. */
const ROW = 64;
const NO_KEYWORD = 0;
const ROOT = ROW;
const TRIE = new Uint16Array(2 ** 16);
TRIE[NO_KEYWORD] = Kind.identifier;
let lastRow = ROOT;
for (const word of KEYWORDS) addWord(word, Kind[word]);
addWord("__EOF__", Kind.end);

function addWord(word: string, kind: number): void {
  let row = ROOT;
  for (let place = 0; place < word.length; place++) {
    const cell = row + LETTERS[word.charCodeAt(place)];
    if (TRIE[cell] === NO_KEYWORD) TRIE[(TRIE[cell] = lastRow += ROW)] = Kind.identifier;
    row = TRIE[cell];
  }
  TRIE[row] = kind;
}

/** By character code, the kind of each token that is one character whatever follows it. */
const PUNCTUATION = new Uint8Array(128);
for (const name of ["(", ")", "[", "]", "{", "}", ";", ","] as const) PUNCTUATION[name.charCodeAt(0)] = Kind[name];

/** The same for those that are one character before a space, a letter or a `(`. */
const LONE_OPERATORS = new Uint8Array(128);
for (const name of OPERATORS) if (name.length === 1 && name !== "#") LONE_OPERATORS[name.charCodeAt(0)] = Kind[name];

/** What `plainToken` gives for a token that Moo must match. */
export const NOT_PLAIN = -1;

/** The token at `start`, whose first character is `code`, as `length << 8 | kind`. */
export function plainToken(text: string, start: number, code: number): number {
  if (code >= 128) return NOT_PLAIN;
  if (PUNCTUATION[code] !== 0) return 256 | PUNCTUATION[code];
  let letter = LETTERS[code];
  let end = start + 1;
  if (letter === 0) {
    const next = end < text.length ? text.charCodeAt(end) : 32;
    const isLone = next === 32 || next === 40 || (next < 128 && LETTERS[next] !== 0 && LETTERS[next] < FIRST_DIGIT);
    return isLone && LONE_OPERATORS[code] !== 0 ? 256 | LONE_OPERATORS[code] : NOT_PLAIN;
  }
  if (letter >= FIRST_DIGIT) return plainInteger(text, start);
  let row = TRIE[ROOT + letter];
  for (const limit = Math.min(text.length, start + 1000); end < limit; end++) {
    const next = text.charCodeAt(end);
    if (next >= 128) return NOT_PLAIN;
    letter = LETTERS[next];
    // A short word before `"`, a backquote or `{` may open a string.
    if (letter === 0)
      return end - start <= 2 && (next === 34 || next === 96 || next === 123)
        ? NOT_PLAIN
        : ((end - start) << 8) | TRIE[row];
    row = TRIE[row + letter];
  }
  return NOT_PLAIN;
}

const BARE_INTEGER = /(?:\d{1,20}|0x[\da-fA-F]{1,16})(?=[,;)\] \n])/y;

function plainInteger(text: string, start: number): number {
  BARE_INTEGER.lastIndex = start;
  return BARE_INTEGER.test(text) ? ((BARE_INTEGER.lastIndex - start) << 8) | Kind.integerLiteral : NOT_PLAIN;
}
