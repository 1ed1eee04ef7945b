/** Turns the tokens of one item into the parser's input. */

import { Kind, kindSet, OPERATORS, TYPE_QUALIFIERS } from "../lexer/kinds.js";
import type { Tokens, TokenSpan } from "../lexer/tokens.js";
import { Symbols } from "./terminals.js";

export interface View {
  readonly input: Uint8Array;
  /** The first token of each input symbol, and then the item's limit. */
  readonly firstTokens: readonly number[];
}

/** An array literal of more tokens than this is parsed an element at a time, so a huge table needs little memory. */
const LONG_ARRAY = 200;

const {
  "(": OPEN,
  "[": OPEN_BRACKET,
  "{": OPEN_BRACE,
  "@": AT,
  identifier: IDENTIFIER,
  auto: AUTO,
  __rvalue: RVALUE,
} = Kind;

// prettier-ignore
const AFTER_LAMBDA_PARAMETERS = kindSet(
  "=>", "{", "@", ...TYPE_QUALIFIERS, "nothrow", "pure", "ref", "return", "scope", "in", "out", "do",
);
const BEFORE_ARRAY_LITERAL = kindSet(
  ...OPERATORS.filter((operator) => ![")", "]", "}", "*", "++", "--", "$", "..."].includes(operator)),
  "return",
);
const BEFORE_NAME = kindSet("struct", "union", "class", "interface", "enum", ":", ",", ".", "!", "@");
const DELETE_OPERANDS = kindSet("identifier", "this", "super", "cast");
const AFTER_DECLARED_NAME = kindSet(",", ")", "=", ";", "(", "...");
const AFTER_TYPE = kindSet("[", "*", ",", ")", "function", "delegate");
const LITERALS = kindSet("integerLiteral", "floatLiteral", "characterLiteral", "stringLiteral", "true", "false");
const BUILT_IN_ATTRIBUTES = new Set(["safe", "trusted", "system", "nogc", "property", "disable", "live"]);

/** Whether the group that `open` opens is followed by what may follow a function literal's parameters. */
export function mayOpenLambda(tokens: Tokens, open: number): boolean {
  const next = tokens.partners[open] + 1;
  return AFTER_LAMBDA_PARAMETERS[tokens.kinds[next]] === 1 || isBodyKeyword(tokens, next);
}

/** `body` is the old spelling of a function's `do`, and anywhere else a name. */
export function isBodyKeyword(tokens: Tokens, index: number): boolean {
  const { kinds } = tokens;
  return kinds[index + 1] === OPEN_BRACE && tokens.isWord(index, "body") && BEFORE_NAME[kinds[index - 1]] !== 1;
}

/** `delete x` is a keyword to front end 2.100, and since 2.111 `delete` is a name. */
export function isDeleteKeyword(tokens: Tokens, index: number): boolean {
  return DELETE_OPERANDS[tokens.kinds[index + 1]] === 1 && tokens.isWord(index, "delete") && !tokens.is(index - 1, ".");
}

/** Before 2.111 `__rvalue` is a name, and programs that want it there declare a function or an alias of that name. */
export function declaresRvalue(tokens: Tokens, index: number): boolean {
  if (tokens.is(index - 1, "alias") || tokens.is(index + 1, "=")) return true;
  return tokens.is(index + 1, "(") && tokens.is(tokens.after(index + 1), "(");
}

/** Whether the parentheses after `@name` are a tuple type and not the attribute's arguments. */
export function takesNoArguments(tokens: Tokens, at: number): boolean {
  const open = at + 2;
  if (tokens.kinds[at + 1] !== IDENTIFIER || tokens.kinds[open] !== OPEN) return false;
  const name = tokens.text(at + 1);
  if (name !== "value" && name !== "rvalue") return BUILT_IN_ATTRIBUTES.has(name);

  // These may be the program's own, as in `@value(1, 2) int x`, where no tuple type could stand.
  const { kinds } = tokens;
  const next = tokens.after(open);
  const typeEnds = kinds[next] === IDENTIFIER ? AFTER_DECLARED_NAME[kinds[next + 1]] : AFTER_TYPE[kinds[next]];
  const hasNames = kinds[open + 2] === IDENTIFIER && AFTER_TYPE[kinds[open + 3]] === 1;
  const isTuple = next === open + 2 || tokens.findInGroup(open, ",") >= 0;
  return isTuple && (typeEnds === 1 || hasNames) && LITERALS[kinds[open + 1]] !== 1;
}

let scratch = new Uint8Array(1024);

/** The input stays valid only until the next call. */
export function viewOf(tokens: Tokens, { first, limit }: TokenSpan, caseBodies?: readonly TokenSpan[]): View {
  const { kinds, partners } = tokens;
  const firstTokens: number[] = [];
  let caseBody = caseBodies?.[0];
  let caseBodiesSeen = 0;
  let length = 0;
  for (let index = first; index < limit || caseBody;) {
    firstTokens.push(index);
    let symbol = kinds[index];
    let next = index + 1;
    if (index === caseBody?.first) {
      symbol = Symbols.caseBody;
      next = caseBody.limit;
      caseBody = caseBodies?.[++caseBodiesSeen];
    } else if (symbol === IDENTIFIER) {
      if (isBodyKeyword(tokens, index)) symbol = Symbols.body;
      else if (isDeleteKeyword(tokens, index)) symbol = Symbols.delete;
    } else if (symbol === OPEN) {
      const following = kinds[partners[index] + 1];
      if (following === OPEN || following === Kind["="]) symbol = Symbols["(before more"];
      else if (mayOpenLambda(tokens, index)) symbol = Symbols["(before body"];
    } else if (symbol === OPEN_BRACE) {
      symbol = Symbols.braces;
      next = partners[index] + 1;
    } else if (symbol === OPEN_BRACKET) {
      if (partners[index] - index > LONG_ARRAY && BEFORE_ARRAY_LITERAL[kinds[index - 1]] === 1) {
        symbol = Symbols.longArray;
        next = partners[index] + 1;
      }
    } else if (symbol === AUTO && kinds[next] === OPEN_BRACKET) {
      // In `auto[$] a = [1, 2];` the keyword stands for the element's type.
      symbol = Symbols.void;
    } else if (symbol === RVALUE && declaresRvalue(tokens, index)) {
      symbol = IDENTIFIER;
    } else if (symbol === AT && takesNoArguments(tokens, index)) {
      symbol = Symbols["@bare"];
    }
    if (length + 3 > scratch.length) {
      const larger = new Uint8Array(scratch.length * 2);
      larger.set(scratch);
      scratch = larger;
    }
    scratch[length++] = symbol;
    index = next;
  }
  firstTokens.push(limit);
  scratch[length] = scratch[length + 1] = Symbols.end;
  return { input: scratch, firstTokens };
}
