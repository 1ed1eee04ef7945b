import { type Doc, softline } from "./doc.js";

const ENDS_IN_HEXADECIMAL = /\b0x\w*$/i;

/** Whether two pieces of code would lex as other tokens with nothing between them: `- -x`, `1. .max`, `0xA .abs`. */
export function wouldFuse(before: string, after: string): boolean {
  const first = after[0];
  switch (first) {
    case "+":
    case "-":
    case "&":
      return before.endsWith(first);
    case ".":
      return before.endsWith(".") || (before.length > 2 && ENDS_IN_HEXADECIMAL.test(before));
    default:
      return false;
  }
}

/** Whether a separator keeps two tokens apart in every layout. */
export function isBlank(separator: Doc): boolean {
  return separator !== "" && separator !== softline;
}
