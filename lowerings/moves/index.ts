import type { Term } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import type { Path } from "../path.js";
import { planOf } from "./plan.js";
import { moveOf, unmoved, withoutMark } from "./rewrite.js";

function lowerUse(node: Term, path: Path, context: Context) {
  const move = planOf(context).get(path.node);
  if (move === "unmoved") return unmoved(node, path, context);
  return move && moveOf(node.kind === "Expansion" ? node.pattern : node, move, context);
}

export const moves: readonly Lowering[] = [
  {
    name: "moves",
    example: "void store(@value Buffer b)",
    description: "The last use of an owned variable moves its value instead of copying it.",
    triggers: [{ token: "@", test: (tokens, index) => tokens.isWord(index + 1, "value") }],
    // A use that moves has no token of its own. Only the analysis of its whole function finds it.
    announce: (context) => Array.from(planOf(context).keys(), ({ start }) => context.file.tokens.indexAt(start)),
    visitor: { Parameter: withoutMark, Identifier: lowerUse, IndexExpression: lowerUse, Expansion: lowerUse },
  },
];
