/** Writes grammar/generated/tables.ts from the `.ne` files. */

import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { START_SYMBOLS, type RuleTables } from "../parser/rule-tables.js";
import { SYMBOL_NAMES } from "../parser/terminals.js";
import { inlineUnitRules } from "./inline.js";
import { computeLookahead, has, type Bits } from "./lookahead.js";
import { isTerminal, readRules } from "./read-rules.js";

/** Gives each distinct value a number, in order. */
class Numbering<Value> {
  readonly #numbers = new Map<Value, number>();

  of(value: Value): number {
    if (!this.#numbers.has(value)) this.#numbers.set(value, this.#numbers.size);
    return this.#numbers.get(value) ?? 0;
  }

  get values(): Value[] {
    return [...this.#numbers.keys()];
  }
}

const written = readRules(fileURLToPath(new URL("../rules/d.ne", import.meta.url)));
const rules = inlineUnitRules(written, START_SYMBOLS);
const lookahead = computeLookahead(rules, START_SYMBOLS);

const nonterminals = new Numbering<string>();
const terminals = new Numbering<string>();
const builders = new Numbering<string>();
const sets = new Numbering<Bits>();
builders.of("id");

const rows = rules.map((rule, index): RuleTables["rules"][number] => [
  nonterminals.of(rule.name),
  rule.symbols.map((symbol) => (isTerminal(symbol) ? ~terminals.of(symbol) : nonterminals.of(symbol))),
  builders.of(rule.builder),
  rule.rank,
  sets.of(lookahead[index].follow),
  rule.guard ?? "",
]);
const predictions = SYMBOL_NAMES.map((_, first) =>
  String.fromCharCode(
    ...lookahead.flatMap(({ predict }, rule) => (predict[first] ? [rule, sets.of(predict[first])] : [])),
  ),
);
const tables: RuleTables = {
  nonterminals: nonterminals.values,
  terminals: terminals.values,
  rules: rows,
  predictions,
  sets: sets.values.map((bits) => SYMBOL_NAMES.map((_, symbol) => (has(bits, symbol) ? "1" : "0")).join("")),
};

const folder = new URL("../generated/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("tables.ts", folder),
  `// Generated from grammar/rules by \`npm run generate\`. Do not edit.
// @ts-nocheck: the values of a rule's symbols have no declared types.
import * as build from "../builders/index.js";
import { id, node } from "../builders/node.js";
import type { Builder, RuleTables } from "../parser/rule-tables.js";

export const BUILDERS: readonly Builder[] = [
  ${builders.values.join(",\n  ")}
];

export const TABLES: RuleTables = JSON.parse(${JSON.stringify(JSON.stringify(tables))});
`,
);
