/** Writes grammar/generated/tables.ts from the `.ne` files. */

import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { START_SYMBOLS, type RuleTables } from "../parser/rule-tables.js";
import { SYMBOL_NAMES, terminalNamed } from "../parser/terminals.js";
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
const guards = new Numbering<string>();
const sets = new Numbering<Bits>();
builders.of("id");
guards.of("");
// Nearley keeps an array by symbol for each token, which is shortest if the symbols of expressions come first.
nonterminals.of("AssignExpression");
for (let number = 0; number < nonterminals.values.length; number++) {
  const own = rules.filter(({ name }) => name === nonterminals.values[number]);
  for (const symbol of own.flatMap(({ symbols }) => symbols)) if (!isTerminal(symbol)) nonterminals.of(symbol);
}
for (const { name } of rules) nonterminals.of(name);
const firstTerminal = nonterminals.values.length;

const codes = (numbers: readonly number[]) => String.fromCharCode(...numbers);
const rows = rules.map((rule, index) =>
  codes([
    nonterminals.of(rule.name),
    builders.of(rule.builder),
    rule.rank,
    sets.of(lookahead[index].follow),
    guards.of(rule.guard ?? ""),
    ...rule.symbols.map((symbol) =>
      isTerminal(symbol) ? firstTerminal + terminals.of(symbol) : nonterminals.of(symbol),
    ),
  ]),
);
const ruleStarts = [0];
for (const row of rows) ruleStarts.push(ruleStarts[ruleStarts.length - 1] + row.length);

const memberships = SYMBOL_NAMES.map((name) =>
  terminals.values.filter((terminal) => terminalNamed(terminal).members.includes(name)).join(" "),
);
// Those of no terminal stay apart, since one of them ends the input.
const alike = memberships.map((membership, symbol) => (membership ? memberships.indexOf(membership) : symbol));
const predictions = alike.map((first, symbol) =>
  first === symbol
    ? codes(lookahead.flatMap(({ predict }, rule) => (predict[first] ? [rule, sets.of(predict[first])] : [])))
    : "",
);
const tables: RuleTables = {
  nonterminals: nonterminals.values,
  terminals: terminals.values,
  guards: guards.values,
  rules: rows.join(""),
  ruleStarts: codes(ruleStarts),
  predictions,
  sets: sets.values.map((bits) => SYMBOL_NAMES.map((_, symbol) => (has(bits, symbol) ? "1" : "0")).join("")),
  alike: codes(alike),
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

export const TABLES: RuleTables = ${JSON.stringify(tables)};
`,
);
