/** Finds where the items of a list end, from their tokens alone, so that each can be parsed by itself or not at all. */

import { ATTRIBUTE_KEYWORDS, Kind, kindSet, OPERATORS } from "../lexer/kinds.js";
import type { TokenRun, Tokens, TokenSpan } from "../lexer/tokens.js";
import { MAXIMUM_ARMS, MAXIMUM_NESTING, tooDeep, tooManyArms } from "../limits.js";
import type { Range } from "../source.js";
import { isBodyKeyword, mayOpenLambda } from "./view.js";

export interface Item extends TokenRun, Range {
  /** The statements after each `case …:` of the item, which the parser gets as one symbol. */
  readonly caseBodies?: readonly TokenSpan[];
}

const { ";": SEMICOLON, "{": OPEN_BRACE, "(": OPEN, ":": COLON, ",": COMMA } = Kind;

/** With their parentheses, if any, these leave the way open for a whole statement. */
// prettier-ignore
const HEADS = kindSet(
  "if", "while", "for", "foreach", "foreach_reverse", "switch", "with", "version", "debug", "synchronized", "catch",
  "pragma",
);
const LONE_HEADS = kindSet("else", "do", "try", "finally");
const CONTINUATIONS = kindSet("else", "catch", "finally");
const CONTRACTS = kindSet("in", "out");
const CASES = kindSet("case", "default");
const EXPRESSION_STARTS = kindSet("return", "throw", "function", "delegate", "new", "*", "!");
/** Outside brackets, only an expression holds these. */
const EXPRESSION_MARKS = kindSet(
  ...OPERATORS.filter((operator) => !["(", "[", "{", ";", ",", ".", "...", ":", "@", "*", "!", "~"].includes(operator)),
  "cast",
);
const COLON_OWNERS = kindSet("class", "interface", "enum", "import");
const ATTRIBUTE_ENDS = kindSet(...ATTRIBUTE_KEYWORDS, ")");

/** Splits after each `;` and `}` that ends a statement or a declaration, and after a label such as `private:`. */
export function splitItems({ tokens, first, limit }: TokenRun, declarations: boolean): Item[] {
  const items: Item[] = [];
  for (let index = first; index < limit; index = items[items.length - 1].limit) {
    items.push(readItem(tokens, index, limit, declarations));
  }
  return items;
}

/** Splits at commas. One may come last. */
export function splitElements({ tokens, first, limit }: TokenRun): Item[] {
  const items: Item[] = [];
  for (let start = first; start < limit;) {
    let index = start;
    while (index < limit && tokens.kinds[index] !== COMMA) index = tokens.after(index);
    // A comma with nothing before it is its own item, and so a syntax error.
    items.push(itemOf(tokens, start, Math.max(index, start + 1)));
    start = index + 1;
  }
  return items;
}

function readItem(tokens: Tokens, first: number, limit: number, declarations: boolean): Item {
  const { kinds } = tokens;
  let caseBodies: TokenSpan[] | undefined;
  let atStart = true;
  let inExpression = false;
  let ownsColon = false;
  let openDoLoops = 0;
  let depth = 0;
  let arms = 1;

  for (let index = first; index < limit;) {
    const kind = kinds[index];
    let next = tokens.after(index);
    let ends = false;
    if (kind === SEMICOLON) {
      ends = true;
    } else if (kind === OPEN_BRACE) {
      ends = !inExpression && !continuesAfterContract(tokens, index);
    } else if (kind === COLON && declarations) {
      ends = !inExpression && !ownsColon && (atStart || endsAttribute(tokens, index - 1));
    } else if (atStart && CASES[kind] && !declarations) {
      const body = readCaseBody(tokens, index, limit);
      (caseBodies ??= []).push(body);
      next = body.limit;
      ends = true;
    } else {
      const head = atStart ? afterHead(tokens, index, declarations) : index;
      if (head > index) {
        if (kind === Kind.do) openDoLoops++;
        if (HEADS[kind] && ++depth > MAXIMUM_NESTING) throw tooDeep(tokens.source, tokens.range(index), "statements");
        next = head;
      } else {
        inExpression ||= marksExpression(tokens, index) || (atStart && startsExpression(tokens, index));
        ownsColon ||= COLON_OWNERS[kind] === 1;
        atStart = false;
      }
    }
    index = next;
    if (!ends) continue;

    if (openDoLoops > 0 && kinds[index] === Kind.while) openDoLoops--;
    else if (!CONTINUATIONS[kinds[index]]) return itemOf(tokens, first, index, caseBodies);
    if (++arms > MAXIMUM_ARMS) throw tooManyArms(tokens.source, tokens.range(first));
    atStart = true;
    inExpression = ownsColon = false;
    depth = 0;
  }
  return itemOf(tokens, first, limit, caseBodies);
}

function itemOf(tokens: Tokens, first: number, limit: number, caseBodies?: readonly TokenSpan[]): Item {
  return { tokens, first, limit, start: tokens.starts[first], end: tokens.ends[limit - 1], caseBodies };
}

/** Steps over `if (…)`, `else`, `label:` and the like. Gives `index` itself where there is none. */
function afterHead(tokens: Tokens, index: number, declarations: boolean): number {
  const kind = tokens.kinds[index];
  const next = tokens.kinds[index + 1];
  if (HEADS[kind] || (kind === Kind.scope && next === OPEN && tokens.partners[index + 1] === index + 3)) {
    return next === OPEN ? tokens.after(index + 1) : index + 1;
  }
  if (LONE_HEADS[kind] || ((kind === Kind.static || kind === Kind.final) && HEADS[next])) return index + 1;
  return kind === Kind.identifier && next === COLON && !declarations ? index + 2 : index;
}

function marksExpression(tokens: Tokens, index: number): boolean {
  const kind = tokens.kinds[index];
  return EXPRESSION_MARKS[kind] === 1 || (kind === Kind["~"] && !tokens.is(index + 1, "this"));
}

function startsExpression(tokens: Tokens, index: number): boolean {
  if (EXPRESSION_STARTS[tokens.kinds[index]]) return true;
  let open = index;
  if (tokens.is(open, "auto")) open++;
  if (tokens.is(open, "ref")) open++;
  return tokens.kinds[open] === OPEN && mayOpenLambda(tokens, open);
}

/** Whether the braces are an `in` or `out` block after which the function goes on. */
function continuesAfterContract(tokens: Tokens, open: number): boolean {
  const { kinds, partners } = tokens;
  const isContract =
    CONTRACTS[kinds[open - 1]] || (tokens.is(open - 1, ")") && tokens.is(partners[open - 1] - 1, "out"));
  if (!isContract) return false;
  const next = partners[open] + 1;
  return CONTRACTS[kinds[next]] === 1 || tokens.is(next, "do") || tokens.is(next, "=>") || isBodyKeyword(tokens, next);
}

/** Tells the colon of `private:` and `@safe:` from that of a bit field. */
function endsAttribute(tokens: Tokens, last: number): boolean {
  const name = tokens.is(last - 1, "!") ? last - 2 : last;
  return ATTRIBUTE_ENDS[tokens.kinds[last]] === 1 || tokens.is(name - 1, "@");
}

/** As in DMD, the statements of a `case` run to the next `case` or `default`, or through the first `break`. */
function readCaseBody(tokens: Tokens, keyword: number, limit: number): TokenSpan {
  let first = afterCaseColon(tokens, keyword, limit);
  if (tokens.is(first, "..")) first = afterCaseColon(tokens, first, limit);
  let index = first;
  while (index < limit && !CASES[tokens.kinds[index]]) {
    const breaks = tokens.is(index, "break");
    index = readItem(tokens, index, limit, false).limit;
    if (breaks) break;
  }
  return { first, limit: index };
}

function afterCaseColon(tokens: Tokens, from: number, limit: number): number {
  let conditionals = 0;
  for (let index = from; index < limit; index = tokens.after(index)) {
    if (tokens.is(index, "?")) conditionals++;
    else if (tokens.kinds[index] === SEMICOLON || (tokens.kinds[index] === COLON && conditionals-- === 0))
      return index + 1;
  }
  return limit;
}
