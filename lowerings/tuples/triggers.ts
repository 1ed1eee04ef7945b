/** Tells from the tokens around a bracket whether it may start a tuple, so that little plain D is parsed. */

import { ATTRIBUTE_KEYWORDS, FUNDAMENTAL_TYPES, Kind, kindSet, VALUE_KEYWORDS } from "../../grammar/index.js";
import { bracesLookLikeTuple, mayOpenLambda, takesNoArguments, type Tokens } from "../../grammar/index.js";
import { getOrCreate } from "../support/cache.js";

const { ",": COMMA, "...": DOTS, "@": AT, ")": CLOSE, "!": BANG, identifier: IDENTIFIER } = Kind;

// prettier-ignore
const ATOMS = [
  ...VALUE_KEYWORDS, "identifier", "integerLiteral", "floatLiteral", "characterLiteral", "stringLiteral",
] as const;

/** The parentheses after these are their own, unless the token is an attribute's name. */
// prettier-ignore
const OWNS_PARENTHESES = kindSet(
  ...FUNDAMENTAL_TYPES, ...ATOMS, "]", "@", "assert", "cast", "class", "extern", "for", "foreach",
  "foreach_reverse", "import", "invariant", "mixin", "pragma", "__traits",
);

/** A statement, a declaration or an operand follows the parentheses of these. */
// prettier-ignore
const HEADINGS = kindSet(
  "if", "while", "for", "foreach", "foreach_reverse", "switch", "with", "synchronized", "catch", "scope", "version",
  "debug", "pragma", "cast", "new", "extern", "align", "deprecated", "package", "@",
);

const ENDS_OPERAND = kindSet(...ATOMS, ")", "]");
const ENDS_STRUCT_TYPE = kindSet(...FUNDAMENTAL_TYPES, "identifier", "]", "*");
const FOLLOWS_RESULT_TYPE = kindSet("(", "[", "*", "function", "delegate");
const FOLLOWS_CALL = kindSet(";", ",", ")");
const FUNCTION_KEYWORDS = kindSet("function", "delegate");

// prettier-ignore
const BEFORE_BRACED_TUPLE = kindSet(
  ...ATTRIBUTE_KEYWORDS.filter((keyword) => keyword !== "enum"), "(", ";", "return", "=>", "==", "!=", "~", "~=", "?",
);

/** The test for a `(`. */
export function mayOpenTuple(tokens: Tokens, open: number): boolean {
  const { kinds, partners } = tokens;
  const previous = kinds[open - 1];
  if (OWNS_PARENTHESES[previous]) {
    // `@safe (int, int) f()`, `@int (int, int) f()`
    if (kinds[open - 2] !== AT || (previous === IDENTIFIER && !takesNoArguments(tokens, open - 2))) return false;
  } else if (previous === BANG && kinds[open - 2] === IDENTIFIER) {
    return false;
  }
  const close = partners[open];
  const isList = close === open + 1 || kinds[close - 1] === DOTS || tokens.findInGroup(open, ",") >= 0;
  if (!isList) return false;

  const next = kinds[close + 1];
  if (previous === CLOSE && !endsHeading(tokens, open - 1)) return false;
  if (previous === Kind.is) return ENDS_OPERAND[kinds[open - (kinds[open - 2] === BANG ? 3 : 2)]] === 1;
  if (previous === Kind["}"] && close === open + 1 && FOLLOWS_CALL[next]) return false;
  if (FUNCTION_KEYWORDS[previous]) return FOLLOWS_RESULT_TYPE[next] === 1;
  // These two may also follow a tuple: `(a, b) in table`, `enum E : (int, int) {`.
  return !mayOpenLambda(tokens, open) || next === Kind.in || previous === Kind[":"];
}

/** Whether a `)` closes the head of a statement, a cast or an attribute, and so is not called. */
function endsHeading({ kinds, partners }: Tokens, close: number): boolean {
  let before = partners[close] - 1;
  if (HEADINGS[kinds[before]]) return true;
  // `@Name(…)`, `@Name!T(…)`, `@Name!(T)(…)`
  if (kinds[before] === CLOSE) before = partners[before];
  if (kinds[before - 1] === BANG) before -= 2;
  return kinds[before - 1] === AT;
}

/** The test for a `{`, which finds `{1, 2}` where no struct initializer or enum body can stand. */
export function mayOpenBracedTuple(tokens: Tokens, open: number): boolean {
  const { kinds, partners } = tokens;
  let previous = open - 1;
  while (kinds[previous] === Kind["["]) previous--;
  if (kinds[previous] === Kind["="]) {
    if (kinds[previous - 1] === IDENTIFIER && ENDS_STRUCT_TYPE[kinds[previous - 2]]) return false;
  } else if (kinds[previous] === COMMA ? kinds[partners[open] + 1] !== CLOSE : !BEFORE_BRACED_TUPLE[kinds[previous]]) {
    return false;
  }
  return bracesLookLikeTuple(tokens, open);
}

/** The algorithms of Phobos that pass their callback one argument and never two. */
export const UNARY_ALGORITHMS: ReadonlySet<string> = new Set(["map", "filter", "any", "all", "tee", "partition"]);

/** The test for a `!`, which finds `map!((a, b) => …)`. */
export function mayPassCallback(tokens: Tokens, bang: number): boolean {
  const { kinds, partners } = tokens;
  if (kinds[bang - 1] !== IDENTIFIER || kinds[bang + 1] !== Kind["("]) return false;
  for (let index = bang + 2; index < partners[bang + 1]; index = tokens.after(index)) {
    if (kinds[index] === Kind["("] && mayOpenLambda(tokens, index) && tokens.findInGroup(index, ",") >= 0) {
      return algorithmNamesIn(tokens).has(tokens.text(bang - 1));
    }
  }
  return false;
}

const algorithmNames = new WeakMap<Tokens, ReadonlySet<string>>();

/** Their own names, and the `where` of `import std.algorithm : where = filter;` or `alias where = filter;`. */
export function algorithmNamesIn(tokens: Tokens): ReadonlySet<string> {
  const renamingsOf = (name: string) =>
    tokens.occurrences(name).flatMap((occurrence) => {
      let first = occurrence;
      while (tokens.is(first - 1, ".")) first -= 2;
      return tokens.is(first - 1, "=") && !tokens.is(occurrence + 1, "!") ? tokens.text(first - 2) : [];
    });
  const find = () => new Set([...UNARY_ALGORITHMS].flatMap((name) => [name, ...renamingsOf(name)]));
  return getOrCreate(algorithmNames, tokens, find);
}
