import { kindSet, type Tokens } from "../../../grammar/index.js";

const TYPE_KEYWORDS = kindSet("struct", "class", "union", "interface", "template");
const ITEM_ENDS = kindSet("{", "}", ";", "(", "[");

/** For each of some tokens, given in order, the opening brackets around it, outermost first. */
export function bracketsAround(tokens: Tokens, targets: readonly number[]): number[][] {
  const open: number[] = [];
  let index = 0;
  return targets.map((target) => {
    while (open.length > 0 && tokens.partners[open[open.length - 1]] < target) index = tokens.after(open.pop() ?? 0);
    while (index < target) {
      if (tokens.partners[index] > target) open.push(index++);
      else index = tokens.after(index);
    }
    return [...open];
  });
}

/** The `struct`, `class`, `union`, `interface` or `template` keyword whose body a bracket opens, if it does. */
export function keywordOfBody(tokens: Tokens, bracket: number): number | undefined {
  if (!tokens.is(bracket, "{")) return undefined;
  for (let index = bracket - 1; index >= 0 && !ITEM_ENDS[tokens.kinds[index]]; index--) {
    if (TYPE_KEYWORDS[tokens.kinds[index]]) return index;
    if (tokens.is(index, ")") || tokens.is(index, "]")) index = tokens.partners[index];
  }
  return undefined;
}
