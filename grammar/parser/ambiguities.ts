/**
 * Where the grammar alone gives two readings. Either a rule ends in a guard, which rejects it by the symbols around,
 * or its symbol is packed, and the alternative that is written first wins.
 */

import { ATTRIBUTE_KEYWORDS } from "../lexer/kinds.js";
import { Symbols, symbolSet, type SymbolName } from "./terminals.js";

/** Whether a rule may match the symbols from `start` up to `end`. The input is closed by an `end` symbol. */
export interface Guard {
  (input: Readonly<Uint8Array>, start: number, end: number): boolean;
  /** The symbols that may follow, where those alone decide. The lookahead tables then take the guard in. */
  readonly next?: Readonly<Uint8Array>;
}

const OPENS = ["(", "(before body", "(before more"] as const;

function followedBy(next: Readonly<Uint8Array>): Guard {
  return Object.assign((input: Readonly<Uint8Array>, _start: number, end: number) => next[input[end]] === 1, { next });
}

function before(...names: SymbolName[]): Guard {
  return followedBy(symbolSet(...names));
}

function notBefore(...names: SymbolName[]): Guard {
  return followedBy(symbolSet(...names).map((member) => 1 - member));
}

const notBeforeParenthesis = notBefore(...OPENS);
const notBeforeTypeSuffix = notBefore(...OPENS, "[", "*", "function", "delegate");
const notBeforeBlockOrColon = notBefore("braces", ":");
const ATTRIBUTES = symbolSet(...ATTRIBUTE_KEYWORDS);
const NEGATED = symbolSet("is", "in");
const NAME_STARTS = symbolSet("identifier", ".", "typeof", "mixin", "__traits");
const PUNCTUATION_AND_NAMES = symbolSet(...OPENS, ")", ",", "...", "identifier");

/** The guards, by the names that the grammar gives them. */
export const GUARDS: Readonly<Record<string, Guard | undefined>> = {
  /** `else` belongs to the nearest `if`. */
  _notBeforeElse: notBefore("else"),
  _notBeforeCatch: notBefore("catch", "finally"),
  /** The parentheses in `@a(…)` and `catch (…)` are the keyword's. */
  _notBeforeParenthesis: notBeforeParenthesis,
  _beforeParenthesis: before(...OPENS),
  /** So are those of `debug (tag)`, but `debug (a, b) = e;` has a tuple. */
  _withoutTag: (input, start, end) => notBeforeParenthesis(input, start, end) || input[end + 2] !== Symbols[")"],
  /** A type is an operand only as in `int.max` and `int(3)`. */
  _beforeMemberOrCall: before(...OPENS, "."),
  /** The body of `x => a + b` and the operand of `throw` reach as far as they can. */
  _beforeTerminator: before(")", "]", ",", ";", ":", "..", "end"),
  _atEnd: before("end"),

  /** The `ref` of `delegate ref => x` is the result's, and no trailing attribute. */
  _leavesNoRef: (input, start, end) => end > start + 1 || input[end] !== Symbols.ref,

  /** The `enum` of `enum {…}`, `enum : T {…}` and `enum E : T;` is no attribute. */
  _loneAttribute(input, start, end) {
    if (input[start] !== Symbols.enum) return true;
    return (
      notBeforeBlockOrColon(input, start, end) && (input[end] !== Symbols.identifier || input[end + 1] !== Symbols[":"])
    );
  },

  /** The `synchronized` of `synchronized final class C {}` is an attribute, and `synchronized (a, b) = e;` assigns. */
  _withoutLock(input, start, end) {
    let next = end;
    while (ATTRIBUTES[input[next]]) next++;
    return input[next] !== Symbols.class && (notBeforeParenthesis(input, start, end) || isAssignedTo(input, end));
  },

  /** The type after `new` reaches as far as it can. */
  _afterWholeType(input, start, end) {
    if (input[end] === Symbols["!"]) return NEGATED[input[end + 1]] === 1;
    if (input[end] !== Symbols["."]) return notBeforeTypeSuffix(input, start, end);
    return NAME_STARTS[input[start + 1]] === 0 || input[end - 2] === Symbols["["];
  },

  /** `(a, b) = e;` assigns. Only a type or a storage class in the pattern makes it a declaration. */
  _declaresSomething(input, start, end) {
    for (let index = start; index < end; index++) {
      const typedName = input[index] === Symbols.identifier && index > start && !opensElement(input[index - 1]);
      if (typedName || PUNCTUATION_AND_NAMES[input[index]] === 0) return true;
    }
    return false;
  },

  /** `T*[]` and `T*[3]` could be read as products, but nobody means that. */
  _pointerArray(input, start, end) {
    for (let index = start + 1, depth = 0; index < end; index++) {
      if (opensElement(input[index]) && input[index] !== Symbols[","]) depth++;
      else if (input[index] === Symbols[")"]) depth--;
      else if (depth === 0 && input[index] === Symbols["["] && input[index - 1] === Symbols["*"]) return true;
    }
    return false;
  },
};

/** Whether a `=` follows the parentheses that open at `open`. */
function isAssignedTo(input: Readonly<Uint8Array>, open: number): boolean {
  let next = open + 1;
  for (let depth = 1; depth > 0 && input[next] !== Symbols.end; next++) {
    if (input[next] === Symbols[")"]) depth--;
    else if (opensElement(input[next]) && input[next] !== Symbols[","]) depth++;
  }
  return input[next] === Symbols["="];
}

const ELEMENT_OPENERS = symbolSet(...OPENS, ",");

function opensElement(symbol: number): boolean {
  return ELEMENT_OPENERS[symbol] === 1;
}

/** The symbols that keep one reading of each stretch of input. */
export const PACKED: ReadonlySet<string> = new Set([
  "Statement", // `a * b;` declares
  "Condition", // `if (T* p = e)` declares
  "Term", // `T[3]` is an expression
  "AliasBinding", // `alias F = R(A);` is a function type
  "Parameter", // `void f((A, B))` has a type, and in `int[] a = b...` the dots are the parameter's
  "LambdaParameter", // `(a) => …` has a name
  "LambdaHead", // `delegate () {}` has parameters, and no tuple for a result
  "TemplateParameter", // `int n : 1 = 2` has a default
  "Declarator", // `int bits : 3 = 1` has an initializer
]);
