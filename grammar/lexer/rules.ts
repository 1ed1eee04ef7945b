import moo from "moo";
import { OPERATORS } from "./kinds.js";

/** The compiler judges which letters a name may have; here it is any that is not ASCII and not a line end. */
const LETTER = String.raw`A-Za-z_\u0080-\u2027\u202A-\uFFFF`;
const DIGITS = String.raw`\d[\d_]*`;
const EXPONENT = String.raw`[eE][+-]?[\d_]+`;

const FLOAT = [
  String.raw`0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?[pP][+-]?[\d_]+`,
  // `1..2` is a range and `1.max` a member.
  String.raw`${DIGITS}\.(?![.${LETTER}])[\d_]*(?:${EXPONENT})?`,
  String.raw`\.${DIGITS}(?:${EXPONENT})?`,
  `${DIGITS}(?:${EXPONENT}|(?=[fFi]|Li))`,
].join("|");

/** What no regular expression can finish, or none should on a huge input, is an `opener` that the scanner finishes. */
export type RuleName =
  | "word"
  | "opener"
  | "operator"
  | "stringLiteral"
  | "floatLiteral"
  | "integerLiteral"
  | "characterLiteral"
  | "comment"
  | "invalid";

const OPERATOR = [...OPERATORS]
  .sort((a, b) => b.length - a.length)
  .map((operator) => [...operator].map((character) => `\\${character}`).join(""))
  .join("|");

const RULES: Record<RuleName, RegExp | moo.ErrorRule> = {
  word: new RegExp(`(?![rqxi]"|i\`|i?q\\{)[${LETTER}][\\d${LETTER}]*`),
  comment: /(?:\/\/|#[ \t]*line\b)[^\n\r\u2028\u2029]*/,
  stringLiteral: /"[^"\\]*(?:\\[^][^"\\]*){0,999}"[cwd]?/,
  opener: /\/[*+]|[rqxi]?"|i?`|i?q\{/,
  floatLiteral: new RegExp(`(?:${FLOAT})[fFL]?i?`),
  operator: new RegExp(OPERATOR),
  integerLiteral: new RegExp(`(?:0[xX][\\da-fA-F_]+|0[bB][01_]+|${DIGITS})[uUL]*`),
  characterLiteral: /'(?:\\.[^'\n\r]*|[^'\\\n\r]{1,2})'/,
  invalid: moo.error,
};

/** Moo, with the offset at which it goes on. Setting that lets the scanner step over blanks, which doubles the speed. */
export interface Matcher {
  index: number;
  reset(text: string): void;
  next(): { type: RuleName; text: string };
}

let compiled: Matcher | undefined;

export function matcher(): Matcher {
  return (compiled ??= moo.compile(RULES) as unknown as Matcher);
}
