/** Runs the builders of a derivation, bottom up and without recursion. */

import { reduction, type Group } from "../builders/node.js";
import { ruleAt, type Derivation } from "./earley.js";
import { leafOf } from "./leaves.js";
import type { Item } from "./split.js";
import type { TerminalValue } from "./terminals.js";
import type { View } from "./view.js";

const TERMINAL_VALUES: readonly TerminalValue[] = [
  "identifier",
  "literal",
  "keyword",
  "type",
  "attribute",
  "token",
  "group",
];

/**
 * The builder calls that a derivation stands for, last first, as triples: a rule's index or `~n` for the nth kind of
 * terminal value, and the first and the limit of its input symbols. It fits any input with the same symbols.
 */
export type Steps = readonly number[];

export function stepsOf(root: Derivation): Steps {
  const steps: number[] = [];
  // A number is a terminal: its position and its kind of value.
  const pending: (Derivation | number)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "number") {
      steps.push(~(next & 7), next >> 3, (next >> 3) + 1);
      continue;
    }
    const { rule, children } = next;
    if (rule.builder) steps.push(rule.index, next.start, next.end);
    let position = next.start;
    for (let index = 0; index < children.length; index++) {
      const symbol = rule.symbols[index];
      if (typeof symbol === "string") {
        const child = children[index] as Derivation;
        pending.push(child);
        position = child.end;
      } else {
        if (symbol.value !== "none") pending.push((position << 3) | TERMINAL_VALUES.indexOf(symbol.value));
        position++;
      }
    }
  }
  // A copy has no spare room, which counts for steps that are remembered.
  return steps.slice();
}

export interface GroupMaker {
  /** The value of a terminal that stands for an item's tokens from `first` up to `limit`. */
  groupOf(item: Item, first: number, limit: number): Group;
}

export function replay(steps: Steps, { firstTokens }: View, item: Item, groups: GroupMaker): unknown {
  const { tokens } = item;
  const { starts, ends, source } = tokens;
  const values: unknown[] = [];
  let top = 0;
  for (let step = steps.length - 3; step >= 0; step -= 3) {
    const first = firstTokens[steps[step + 1]];
    const limit = firstTokens[steps[step + 2]];
    if (steps[step] < 0) {
      const value = TERMINAL_VALUES[~steps[step]];
      values[top++] = value === "group" ? groups.groupOf(item, first, limit) : leafOf(value, tokens, first);
      continue;
    }
    const { builder, arity } = ruleAt(steps[step]);
    if (!builder) continue;
    reduction.source = source;
    reduction.start = starts[first];
    reduction.end = ends[limit - 1];
    top -= arity;
    if (arity === 0) values[top] = builder();
    else if (arity === 1) values[top] = builder(values[top]);
    else if (arity === 2) values[top] = builder(values[top], values[top + 1]);
    else if (arity === 3) values[top] = builder(values[top], values[top + 1], values[top + 2]);
    else values[top] = builder(...values.slice(top, top + arity));
    top++;
  }
  return values[0];
}
