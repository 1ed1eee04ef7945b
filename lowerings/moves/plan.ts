import type { Node } from "../../grammar/index.js";
import { Walk } from "../chain/walk.js";
import type { Context } from "../context.js";
import { getOrCreate } from "../support/cache.js";
import type { Path } from "../path.js";
import { Analysis, type Move } from "./analysis.js";
import { Candidates } from "./candidates.js";
import { explain } from "./explain.js";
import type { FunctionNode } from "./uses/survey.js";
import { TypeFacts } from "../support/type-facts.js";

/** By the node that each replaces, the moves of a file and the copies that must stay copies. */
type Plan = ReadonlyMap<Node, Move | "unmoved">;

const plans = new WeakMap<Context, Plan>();

export function planOf(context: Context): Plan {
  return getOrCreate(plans, context, () => makePlan(context));
}

function makePlan(context: Context): Plan {
  const moves = new Map<Node, Move | "unmoved">();
  const candidates = new Candidates(context);
  const offsets = candidates.offsets();
  if (offsets?.length === 0) return moves;

  const facts = new TypeFacts(context.index);
  const analyse = (node: FunctionNode, path: Path<FunctionNode>): undefined => {
    if (!node.body) return;
    const { decisions, unmoved } = new Analysis(path, candidates, facts, context).run();
    for (const use of unmoved) moves.set(use.node, "unmoved");
    for (const decision of decisions) {
      if ("conditions" in decision) moves.set(decision.value.node, decision);
      if (context.options.explainMoves) explain(decision, context);
    }
  };
  const visitor = { FunctionDeclaration: analyse, FunctionLiteral: analyse, UnitTest: analyse, Invariant: analyse };
  new Walk({ name: "moves", description: "", visitor }, offsets, context).over(context.file.module);
  return moves;
}
