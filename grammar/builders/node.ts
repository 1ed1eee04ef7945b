import type { StartSymbol, StartSymbols } from "../parser/rule-tables.js";
import { Source, type Range } from "../source.js";
import { nodeAt } from "../tree/index.js";
import type { Declaration, FieldsOf, NodeKind, NodeList, NodeOf, Statement } from "../tree/index.js";

/** The value of an operator or a keyword that a rule matched by its class. */
export interface Token<Text extends string = string> extends Range {
  readonly text: Text;
}

/** The value of `{…}`, of a `case`'s statements and of a long array literal. The rule says what is inside. */
export interface Group {
  /** With the braces. */
  readonly text: string;
  holdsStatements(): boolean;
  declarations(): NodeList<Declaration>;
  statements(): NodeList<Statement>;
  elements<Start extends StartSymbol>(start: Start): NodeList<StartSymbols[Start]>;
}

/** A node that its builders are still putting together. */
export type Unfinished<N> = { -readonly [Key in keyof N]: N[Key] };

/** What the rule whose builder is running has matched. Parsing a nested list changes it. */
export const reduction = { source: new Source(""), start: 0, end: 0 };

/** A node for all that the rule matched. */
export function node<Kind extends NodeKind>(kind: Kind, fields: FieldsOf<Kind>): NodeOf<Kind> {
  return nodeAt(kind, reduction.start, reduction.end, fields);
}

export function id<Value>(value: Value): Value {
  return value;
}

export function list<Item>(...items: Item[]): Item[] {
  return items;
}

// Builders run once, on the reading that won, so a list can grow in place.
export { append } from "../append.js";
