import { GUARDS } from "../parser/ambiguities.js";
import { SYMBOL_NAMES, Symbols, terminalNamed } from "../parser/terminals.js";
import { isTerminal, type Rule } from "./read-rules.js";

/** A set of input symbols, one bit each. */
export type Bits = bigint;

const EVERY: Bits = (1n << BigInt(SYMBOL_NAMES.length)) - 1n;

/** The first two input symbols of everything that a sequence of grammar symbols can match. */
interface Prefixes {
  empty: boolean;
  /** The matches that are one symbol long. */
  whole: Bits;
  /** For the longer ones, the second symbols by the first. */
  pairs: Bits[];
}

export interface Lookahead {
  /** What may come after the rule. */
  readonly follow: Bits;
  /** By the coming input symbol, the symbols after it for which the rule is worth predicting. */
  readonly predict: readonly Bits[];
}

export function has(bits: Bits, symbol: number): boolean {
  return ((bits >> BigInt(symbol)) & 1n) === 1n;
}

function bitsOf(symbols: readonly number[]): Bits {
  return symbols.reduce((bits, symbol) => bits | (1n << BigInt(symbol)), 0n);
}

function prefixes(empty: boolean, whole = 0n): Prefixes {
  return { empty, whole, pairs: SYMBOL_NAMES.map(() => 0n) };
}

function firstOf({ whole, pairs }: Prefixes): Bits {
  return pairs.reduce((bits, seconds, first) => (seconds ? bits | (1n << BigInt(first)) : bits), whole);
}

function concatenate(left: Prefixes, right: Prefixes): Prefixes {
  if (!left.empty && !left.whole) return left;
  const next = firstOf(right);
  return {
    empty: left.empty && right.empty,
    whole: (right.empty ? left.whole : 0n) | (left.empty ? right.whole : 0n),
    pairs: left.pairs.map(
      (seconds, first) => seconds | (has(left.whole, first) ? next : 0n) | (left.empty ? right.pairs[first] : 0n),
    ),
  };
}

function allowedAfter(rule: Rule): Bits {
  if (!rule.guard) return EVERY;
  const guard = GUARDS[rule.guard];
  if (!guard) throw new Error(`the grammar names an unknown guard, ${rule.guard}`);
  const { next } = guard;
  return next ? bitsOf(SYMBOL_NAMES.map((_, symbol) => symbol).filter((symbol) => next[symbol])) : EVERY;
}

/** Repeats a step over all rules until it changes nothing. */
function settle(rules: readonly Rule[], step: (rule: Rule, index: number) => boolean): void {
  while (rules.map(step).includes(true));
}

/** Computes FIRST sets of two symbols and FOLLOW sets of one, for each rule. */
export function computeLookahead(rules: readonly Rule[], starts: readonly string[]): Lookahead[] {
  const known = new Map<string, Prefixes>();
  const prefixesOf = (symbol: string): Prefixes => {
    let found = known.get(symbol);
    if (!found) {
      const members = isTerminal(symbol) ? terminalNamed(symbol).members : [];
      known.set(symbol, (found = prefixes(false, bitsOf(members.map((member) => Symbols[member])))));
    }
    return found;
  };
  const prefixesOfAll = (symbols: readonly string[]) => symbols.map(prefixesOf).reduce(concatenate, prefixes(true));

  settle(rules, (rule) => {
    const old = prefixesOf(rule.name);
    const added = prefixesOfAll(rule.symbols);
    const pairs = old.pairs.map((seconds, first) => seconds | added.pairs[first]);
    const united = { empty: old.empty || added.empty, whole: old.whole | added.whole, pairs };
    known.set(rule.name, united);
    return (
      united.empty !== old.empty || united.whole !== old.whole || pairs.some((bits, first) => bits !== old.pairs[first])
    );
  });

  const follows = new Map<string, Bits>(starts.map((start) => [start, bitsOf([Symbols.end])]));
  const allowed = rules.map(allowedAfter);
  const followOf = (index: number) => (follows.get(rules[index].name) ?? 0n) & allowed[index];
  const firsts = new Map([...known].map(([symbol, found]) => [symbol, firstOf(found)]));
  settle(rules, (rule, index) => {
    let changed = false;
    let next = followOf(index);
    for (const symbol of rule.symbols.toReversed()) {
      const old = follows.get(symbol) ?? 0n;
      follows.set(symbol, old | next);
      changed ||= (old | next) !== old;
      next = (firsts.get(symbol) ?? 0n) | (prefixesOf(symbol).empty ? next : 0n);
    }
    return changed;
  });

  return rules.map((rule, index) => {
    const follow = followOf(index);
    const after = { empty: false, whole: 0n, pairs: SYMBOL_NAMES.map((_, first) => (has(follow, first) ? EVERY : 0n)) };
    return { follow, predict: concatenate(prefixesOfAll(rule.symbols), after).pairs };
  });
}
