import { createRequire } from "node:module";

export interface Rule {
  readonly name: string;
  /** A terminal is `%class` or its text behind a `"`. */
  readonly symbols: readonly string[];
  /** TypeScript source, or `id` for a rule that passes its one value on. */
  readonly builder: string;
  readonly guard?: string;
  /** The place of the written alternative among its symbol's. */
  readonly rank: number;
}

export function isTerminal(symbol: string): boolean {
  return symbol.startsWith("%") || symbol.startsWith('"');
}

interface NearleyRule {
  name: string;
  symbols: (string | { literal: string } | { token: string })[];
  postprocess?: string | { builtin: string };
}

type NearleyCompiler = (structure: object[], options: { args: string[]; config?: object }) => { rules: NearleyRule[] };

/** Reads a `.ne` file with Nearley's own compiler. */
export function readRules(path: string): Rule[] {
  const compile = createRequire(import.meta.url)("nearley/lib/compile.js") as NearleyCompiler;
  const compiled = compile([{ include: path }], { args: [] }).rules;
  const spellings = new Map(compiled.filter((rule) => rule.name.includes("$string")).map((rule) => [rule.name, rule]));

  // Nearley spells a word out as a rule of single characters, unless each file names a lexer.
  const nameOf = (symbol: NearleyRule["symbols"][number]): string => {
    if (typeof symbol !== "string") return "literal" in symbol ? `"${symbol.literal}` : `%${symbol.token}`;
    const letters = spellings.get(symbol)?.symbols.map((letter) => nameOf(letter).slice(1));
    return letters ? `"${letters.join("")}` : symbol;
  };

  const ranks = new Map<string, number>();
  const rules = compiled
    .filter((rule) => !spellings.has(rule.name))
    .map((rule): Rule => {
      const symbols = rule.symbols.map(nameOf);
      const guard = symbols.at(-1)?.startsWith("_") ? symbols.pop() : undefined;
      const rank = ranks.get(rule.name) ?? 0;
      ranks.set(rule.name, rank + 1);
      return { name: rule.name, symbols, builder: builderOf(rule, symbols), guard, rank };
    });
  return shareRepetitions(rules);
}

function builderOf({ name, postprocess }: NearleyRule, symbols: readonly string[]): string {
  if (typeof postprocess === "string") return postprocess.trim();
  if (!name.includes("$ebnf")) throw new Error(`a rule of ${name} has no builder`);
  switch (postprocess?.builtin) {
    case "id":
      return symbols[0].startsWith('"') ? "() => true" : "id";
    case "nuller":
      return "() => undefined";
    case "arrpush":
      return "build.append";
    default:
      return "build.list";
  }
}

/** Nearley makes a symbol for each `X:?` and `X:*` that is written. One for all that are alike is predicted once. */
function shareRepetitions(rules: readonly Rule[]): Rule[] {
  const shared = new Map<string, string>();
  for (const { name } of rules) {
    if (!name.includes("$ebnf") || shared.has(name)) continue;
    const [first, second] = rules.filter((rule) => rule.name === name);
    const repeats = second.symbols.length > 0;
    const item = repeats ? second.symbols[1] : first.symbols[0];
    shared.set(name, `(${item})${!repeats ? "?" : first.symbols.length > 0 ? "+" : "*"}`);
  }
  const rename = (symbol: string) => shared.get(symbol) ?? symbol;
  const renamed = rules.map((rule) => ({ ...rule, name: rename(rule.name), symbols: rule.symbols.map(rename) }));
  return [...new Map(renamed.map((rule) => [`${rule.name} ${rule.rank}`, rule])).values()];
}
