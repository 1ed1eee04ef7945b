/** Words a failed parse in D's terms. */

import { sourceError, type SourceError } from "../diagnostic.js";
import type { Tokens, TokenSpan } from "../lexer/tokens.js";
import { findFailure } from "./earley.js";
import type { StartSymbol } from "./rule-tables.js";
import type { View } from "./view.js";

const CONSTRUCTS: Record<StartSymbol, string> = {
  Declaration: "a declaration",
  Statement: "a statement",
  EnumMember: "an enum member",
  FieldInitializer: "an initializer",
  ArrayElement: "an expression",
};

/** The terminals worth naming, in the order in which a list of them reads best. */
const PUNCTUATION = [";", ",", ")", "]", ":", "=", "while", "catch", "finally", "=>", "("];

export function syntaxError(start: StartSymbol, view: View, tokens: Tokens, item: TokenSpan): SourceError {
  const { position, expected } = findFailure(start, view.input);
  const culprit = view.firstTokens[position];
  const misspelled = misspelledTuple(tokens, culprit, item);
  if (misspelled) return misspelled;

  const wanted = position === 0 ? CONSTRUCTS[start] : describeExpected(expected, start);
  const { source, starts, ends } = tokens;
  // What is missing at the end of a line is shown there, not at the innocent token that comes next.
  const lineEnded = position > 0 && source.line(ends[culprit - 1]) < source.line(starts[culprit]);
  if (position > 0 && (culprit === tokens.count || (lineEnded && expected.has('";')))) {
    const missing = expected.has('";') ? "`;`" : wanted;
    const after = { start: ends[culprit - 1], end: ends[culprit - 1] };
    return sourceError("syntax", source, after, `expected ${missing} after ${describeToken(tokens, culprit - 1)}`);
  }
  return sourceError(
    "syntax",
    source,
    tokens.range(culprit),
    `expected ${wanted}, found ${describeToken(tokens, culprit)}`,
  );
}

function describeExpected(expected: ReadonlySet<string>, start: StartSymbol): string {
  const construct = describeConstruct(expected);
  const closers = PUNCTUATION.filter((text) => expected.has(`"${text}`) && (text !== "(" || !construct));
  const afterOperand = expected.has("%infixOperator");
  const choices = closers.filter((text) => !afterOperand || ";,)]:".includes(text)).map((text) => `\`${text}\``);
  if (construct) choices.unshift(construct);
  if (expected.has("%braces") && !expected.has("%literal")) choices.unshift("`{`");
  if (choices.length === 0) return afterOperand || start === "EnumMember" ? "`,`" : `the rest of ${CONSTRUCTS[start]}`;
  const shown = choices.slice(0, 4);
  return shown.length === 1 ? shown[0] : `${shown.slice(0, -1).join(", ")} or ${shown[shown.length - 1]}`;
}

function describeConstruct(expected: ReadonlySet<string>): string | undefined {
  if (expected.has('"goto')) return "a statement";
  if (expected.has('"template')) return "a declaration";
  if (expected.has("%prefixOperator")) return "an expression";
  if (expected.has("%parameterKeyword")) return "a parameter";
  if (expected.has("%bindingKeyword")) return "a name";
  if (expected.has("%literal")) return "an argument";
  if (expected.has("%fundamentalType")) return "a type";
  return expected.has("%identifier") || expected.has("%versionTag") ? "a name" : undefined;
}

function describeToken(tokens: Tokens, index: number): string {
  if (index === tokens.count) return "the end of the file";
  const text = tokens.text(index);
  return text.length > 30 || /[\n\r]/.test(text)
    ? tokens.is(index, "identifier")
      ? "a name"
      : "a literal"
    : `\`${text}\``;
}

/** Whether braces hold `a, b` and nothing that a statement or a struct initializer's field name would bring. */
export function bracesLookLikeTuple(tokens: Tokens, open: number): boolean {
  const has = (name: "," | ";" | ":" | "{") => tokens.findInGroup(open, name) >= 0;
  return tokens.is(open, "{") && has(",") && !has(";") && !has(":") && !has("{");
}

/** The error for `#(1, 2)` or `{1, 2}`, given its opening bracket. */
export function tupleSpellingError(tokens: Tokens, open: number): SourceError {
  const { source, starts, ends, partners } = tokens;
  const elements = source.text.slice(ends[open], starts[partners[open]]).trim();
  const shown = elements.length > 40 || /[\n\r]/.test(elements) ? "a, b" : elements;
  const range = { start: starts[tokens.is(open, "(") ? open - 1 : open], end: ends[partners[open]] };
  return sourceError("tuple-spelling", source, range, `a tuple is written with plain parentheses: \`(${shown})\``);
}

function misspelledTuple(tokens: Tokens, culprit: number, item: TokenSpan): SourceError | undefined {
  if (tokens.is(culprit, "#") && tokens.is(culprit + 1, "(")) return tupleSpellingError(tokens, culprit + 1);
  if (bracesLookLikeTuple(tokens, culprit)) return tupleSpellingError(tokens, culprit);
  const fillsBraces = tokens.partners[item.first - 1] === item.limit;
  return fillsBraces && bracesLookLikeTuple(tokens, item.first - 1)
    ? tupleSpellingError(tokens, item.first - 1)
    : undefined;
}
