/**
 * Drives Nearley. This is the one file that leans on its internals, which is why its version is pinned:
 * it predicts from `grammar.byName`, starts from `grammar.start`, and keeps its columns in `parser.table`.
 */

import nearley from "nearley";
import { append } from "../append.js";
import { BUILDERS, TABLES } from "../generated/tables.js";
import { GUARDS, PACKED, type Guard } from "./ambiguities.js";
import type { Builder, StartSymbol } from "./rule-tables.js";
import { SYMBOL_NAMES, symbolSet, terminalNamed, type TerminalValue } from "./terminals.js";

/** The symbols of one run, closed by two `end`s. With lookahead, each must be the first of those that are alike. */
export type Input = Readonly<Uint8Array>;

export interface EarleyOptions {
  /** Whether to predict every rule, not only those that fit the coming symbols. The tree is the same. */
  readonly unfiltered?: boolean;
  /** Called where the grammar has two readings and no rule for choosing. The first is taken. */
  readonly onAmbiguity?: (symbol: string) => void;
}

/** A rule that matched, with a derivation or a token for each of its symbols. */
export interface Derivation {
  rule: Rule;
  children: readonly unknown[];
  readonly start: number;
  readonly end: number;
}

interface InputToken {
  readonly value: number;
}

export class Terminal {
  readonly value: TerminalValue;
  readonly #members: Readonly<Uint8Array>;

  constructor(readonly name: string) {
    const { value, members } = terminalNamed(name);
    this.value = value;
    this.#members = symbolSet(...members);
  }

  test(token: InputToken): boolean {
    return this.#members[token.value] === 1;
  }
}

const MEMBER = "1".charCodeAt(0);

/** Nearley's postprocessors only record what matched. `replay.ts` builds nodes from the reading that won. */
export class Rule {
  readonly name: string;
  readonly symbols: readonly (string | Terminal)[];
  /** Absent where the rule passes its one value on. */
  readonly builder: Builder | undefined;
  /** How many values the builder takes. */
  readonly arity: number;
  /** The number that `name` spells. */
  readonly symbol: number;
  readonly #rank: number;
  readonly #follow: string;
  readonly #guard: Guard | undefined;
  readonly #packed: boolean;

  constructor(readonly index: number) {
    const { rules: table, ruleStarts } = TABLES;
    const first = ruleStarts.charCodeAt(index);
    const name = table.charCodeAt(first);
    const builder = table.charCodeAt(first + 1);
    const symbols = new Array<string | Terminal>(ruleStarts.charCodeAt(index + 1) - first - 5);
    this.arity = 0;
    for (let place = 0; place < symbols.length; place++) {
      const symbol = (symbols[place] = symbolAt(table.charCodeAt(first + 5 + place)));
      if (typeof symbol === "string" || symbol.value !== "none") this.arity++;
    }
    this.name = String(name);
    this.symbols = symbols;
    this.builder = builder === 0 && this.arity === 1 ? undefined : BUILDERS[builder];
    this.symbol = name;
    this.#rank = table.charCodeAt(first + 2);
    this.#follow = TABLES.sets[table.charCodeAt(first + 3)];
    this.#guard = GUARDS[TABLES.guards[table.charCodeAt(first + 4)]];
    this.#packed = PACKED.has(TABLES.nonterminals[name]);
  }

  postprocess(children: unknown[], start: number, reject: object): Derivation | object {
    const { input, position: end } = feed;
    if (feed.filtered && this.#follow.charCodeAt(input[end]) !== MEMBER) return reject;
    if (this.#guard && !this.#guard(input, start, end)) return reject;
    if (!this.#packed) return { rule: this, children, start, end };

    // Nearley never merges states. So a second reading overwrites the first, if it is better, and goes no further.
    const key = start * TABLES.nonterminals.length + this.symbol;
    const earlier = feed.packed.get(key);
    if (earlier?.end !== end) {
      const derivation = { rule: this, children, start, end };
      feed.packed.set(key, derivation);
      return derivation;
    }
    if (this.#rank === earlier.rule.#rank) feed.onAmbiguity?.(TABLES.nonterminals[this.symbol]);
    if (this.#rank < earlier.rule.#rank) {
      earlier.rule = this;
      earlier.children = children;
    }
    return reject;
  }
}

// Rules, terminals and tables are made on first use: a small file needs few of them.
const terminals = new Array<Terminal | undefined>(TABLES.terminals.length);
const rules = new Array<Rule | undefined>(TABLES.ruleStarts.length - 1);

function symbolAt(number: number): string | Terminal {
  const index = number - TABLES.nonterminals.length;
  return index < 0 ? String(number) : (terminals[index] ??= new Terminal(TABLES.terminals[index]));
}

export function ruleAt(index: number): Rule {
  return (rules[index] ??= new Rule(index));
}

/** The rules to predict, by the number of their symbol. */
type RulesByName = readonly (readonly Rule[])[];

const NO_RULES: Rule[] = [];

function tableOf(chosen: readonly Rule[]): RulesByName {
  const table = new Array<Rule[]>(TABLES.nonterminals.length).fill(NO_RULES);
  for (let place = 0; place < chosen.length; place++) {
    const rule = chosen[place];
    table[rule.symbol] = append(table[rule.symbol], rule);
  }
  return table;
}

const filteredTables = new Map<number, RulesByName>();
let fullTable: RulesByName | undefined;

function filteredTable(first: number, second: number): RulesByName {
  let table = filteredTables.get(first * 256 + second);
  if (!table) {
    const pairs = TABLES.predictions[first];
    const chosen: Rule[] = [];
    for (let index = 0; index < pairs.length; index += 2) {
      if (TABLES.sets[pairs.charCodeAt(index + 1)].charCodeAt(second) === MEMBER) {
        chosen.push(ruleAt(pairs.charCodeAt(index)));
      }
    }
    filteredTables.set(first * 256 + second, (table = tableOf(chosen)));
  }
  return table;
}

/** One `Grammar` serves all runs; building one for each would cost more than most runs do. */
const grammar = new nearley.Grammar([new nearley.Rule("", [])]);
const internals = grammar as unknown as { start: string; byName: RulesByName };

const INPUT_TOKENS: readonly InputToken[] = SYMBOL_NAMES.map((_, value) => ({ value }));

/** Nearley's lexer. Before it hands over a symbol, it swaps in the rules that can match what comes after it. */
class Feed {
  input: Input = new Uint8Array(2);
  /** The column that Nearley is filling, and so the index of the coming symbol. */
  position = 0;
  filtered = true;
  onAmbiguity: EarleyOptions["onAmbiguity"];
  columns: Column[] = [];
  packed = new Map<number, Derivation>();

  begin(input: Input, options: EarleyOptions): void {
    this.input = input;
    this.position = 0;
    this.filtered = !options.unfiltered;
    this.onAmbiguity = options.onAmbiguity;
    // A cleared map's old table points at its next, so one that had grown old would keep every later run alive.
    if (this.packed.size > 0) this.packed = new Map();
    internals.byName = this.filtered
      ? filteredTable(input[0], input[1])
      : (fullTable ??= tableOf(Array.from(rules, (_, index) => ruleAt(index))));
  }

  next(): InputToken | undefined {
    const { input } = this;
    if (input[this.position] === 0) return undefined;
    // A state holds all that it needs of the columns before it, so those can go.
    if (this.position > 0) this.columns[this.position - 1] = NO_COLUMN;
    const symbol = input[this.position++];
    if (this.filtered) internals.byName = filteredTable(input[this.position], input[this.position + 1]);
    return INPUT_TOKENS[symbol];
  }

  reset(): void {}
  save(): void {}
}

const feed = new Feed();

// Without history Nearley deletes old columns, which makes its table a slow, sparse array.
const PARSER_OPTIONS = { lexer: feed as unknown as nearley.Lexer, keepHistory: true };

interface Column {
  readonly scannable: readonly { readonly rule: Rule; readonly dot: number }[];
}

const NO_COLUMN: Column = { scannable: [] };
const STUCK = "no rule takes this symbol";

class Parser extends nearley.Parser {
  declare readonly table: Column[];

  /** Nearley's own report can take seconds, and speaks of the grammar. */
  reportError(): string {
    return STUCK;
  }
}

const START_NAMES = new Map(TABLES.nonterminals.map((name, index) => [name, String(index)]));

function run(start: StartSymbol, input: Input, options: EarleyOptions): Parser {
  feed.begin(input, options);
  internals.start = START_NAMES.get(start) ?? start;
  const parser = new Parser(grammar, PARSER_OPTIONS);
  feed.columns = parser.table;
  try {
    parser.feed("");
  } catch (error) {
    if (!(error instanceof Error) || error.message !== STUCK) throw error;
    parser.results = [];
  }
  return parser;
}

/** How the input matches the start symbol, if it does. */
export function derive(start: StartSymbol, input: Input, options: EarleyOptions): Derivation | undefined {
  const results = run(start, input, options).results as Derivation[];
  if (results.length > 1) options.onAmbiguity?.(start);
  return results.at(0);
}

/** For input that doesn't match: the index of the first symbol that can't be right, and the terminals that could. */
export function findFailure(start: StartSymbol, input: Input): { position: number; expected: Set<string> } {
  // Lookahead gives up as much as two symbols early, and knows less of what would do.
  const { table, current } = run(start, input, { unfiltered: true });
  const expected = table[current].scannable.map(({ rule, dot }) => (rule.symbols[dot] as Terminal).name);
  return { position: current, expected: new Set(expected) };
}
