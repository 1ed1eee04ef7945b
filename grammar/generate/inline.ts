import { PACKED } from "../parser/ambiguities.js";
import { isTerminal, type Rule } from "./read-rules.js";

/**
 * `A -> B {% id %}` gives way to B's own rules under the name A, which saves a prediction and a completion at each
 * step of a chain such as Expression, Operand, Primary, Name. Rules that no start symbol reaches are dropped.
 */
export function inlineUnitRules(rules: readonly Rule[], starts: readonly string[]): Rule[] {
  const written = (name: string) => {
    const found = rules.filter((rule) => rule.name === name);
    if (found.length === 0) throw new Error(`the grammar has no rule for ${name}`);
    return found;
  };
  const inlined = (name: string): Rule[] =>
    written(name).flatMap((rule) =>
      isUnit(rule) ? inlined(rule.symbols[0]).map((inner) => ({ ...inner, name, rank: rule.rank })) : [rule],
    );

  const result: Rule[] = [];
  const reached = new Set(starts);
  for (const name of reached) {
    const seen = new Set<string>();
    for (const rule of inlined(name)) {
      // A name is a Term both as an expression and as a type, with one and the same node.
      const identity = JSON.stringify([rule.symbols, rule.builder, rule.guard]);
      if (seen.has(identity)) continue;
      seen.add(identity);
      result.push(rule);
      for (const symbol of rule.symbols) if (!isTerminal(symbol)) reached.add(symbol);
    }
  }
  return result;
}

function isUnit({ symbols, builder, guard }: Rule): boolean {
  return symbols.length === 1 && builder === "id" && !guard && !isTerminal(symbols[0]) && !PACKED.has(symbols[0]);
}
