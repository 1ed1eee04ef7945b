import type { Declaration, EnumMember, Expression, KeyValue, NamedArgument, Statement } from "../tree/index.js";

/** What one run of the parser can read, by the grammar's symbol for it. */
export interface StartSymbols {
  Declaration: Declaration;
  Statement: Statement;
  EnumMember: EnumMember;
  FieldInitializer: Expression | NamedArgument;
  ArrayElement: Expression | KeyValue;
}

export type StartSymbol = keyof StartSymbols;

export const START_SYMBOLS: readonly StartSymbol[] = [
  "Declaration",
  "Statement",
  "EnumMember",
  "FieldInitializer",
  "ArrayElement",
];

export type Builder = (...values: unknown[]) => unknown;

/**
 * The grammar as the generator writes it. Lists of numbers are strings of character codes, which cost nothing to load.
 * The numbers are indices into the other lists; builder 0 passes its value on.
 */
export interface RuleTables {
  readonly nonterminals: readonly string[];
  readonly terminals: readonly string[];
  readonly guards: readonly string[];
  /** For each rule its name, builder, rank, follow set and guard, and then its symbols. Terminals count after the others. */
  readonly rules: string;
  /** Where each rule starts, and where the last ends. */
  readonly ruleStarts: string;
  /** By the coming input symbol, pairs of a rule that may start so and the set of second symbols. */
  readonly predictions: readonly string[];
  /** Sets of input symbols, as a `1` or a `0` for each. */
  readonly sets: readonly string[];
  /** For each input symbol, the first that all terminals treat alike: `+` for `-`, `byte` for `int`. */
  readonly alike: string;
}
