import type { Node, NodeKind, NodeOf, TokenName, Tokens } from "../grammar/index.js";
import type { Context } from "./context.js";
import type { Path } from "./path.js";

/** A front end's version as `__VERSION__` has it: 2100 is 2.100. */
export type FrontEnd = number;

export const OLDEST_FRONT_END: FrontEnd = 2100;

export function spellFrontEnd(version: FrontEnd): string {
  return (version / 1000).toFixed(3);
}

export interface LoweringOptions {
  /** The oldest front end that must compile the output. */
  readonly target: FrontEnd;
  /** Whether every local and by-value parameter moves on its last use, and not only those that `@value` names. */
  readonly moveLastUse: boolean;
  /** Whether to add a note for each use that could move, saying that it did or why not. */
  readonly explainMoves: boolean;
}

/**
 * A token that may announce a feature. It must never miss one, since nothing else is parsed, and should seldom be wrong,
 * since each hit costs a parse of the statements around it.
 */
export interface Trigger {
  readonly token: TokenName;
  /** For an `identifier`, its text. */
  readonly word?: string;
  /** Looks at the tokens around. Without it, every such token is a hit. */
  readonly test?: (tokens: Tokens, index: number) => boolean;
}

/**
 * Nothing keeps the node, and `{ ...node, field }` edits it. A list takes several nodes or none in an item's place;
 * several statements or declarations in the place of a lone one get braces.
 */
export type Replacement = Node | readonly Node[] | undefined;

/**
 * Is called for each node that holds one of the lowering's hits, or that an earlier lowering made or edited; children
 * first. `node` has its children as this lowering left them, so build with it. `path.node` is the same node before this
 * lowering, so ask the name index about that.
 */
export type Visitor = {
  readonly [Kind in NodeKind]?: (node: NodeOf<Kind>, path: Path<NodeOf<Kind>>, context: Context) => Replacement;
};

export interface Lowering {
  /** The feature, as lists and reviews name it: `tuples`, `shortened bodies`. */
  readonly name: string;
  /** A short piece of code that shows the syntax. */
  readonly example: string;
  /** One sentence on what a rewrite does, for reviews. `context.explain` gives a more exact one. */
  readonly description: string;
  /** The first front end that has the feature. For a target that has it, the lowering does not run. */
  readonly since?: FrontEnd;
  /** What an older target gets, where that is not a rewrite. */
  readonly outcome?: "refused" | "left to the compiler";
  readonly triggers: readonly Trigger[];
  /** Gives the indices of more hits, for a feature that has no token of its own. It runs for every file. */
  readonly announce?: (context: Context) => readonly number[];
  readonly visitor: Visitor;
}

/** What one lowering did to one range of the source. Ranges may nest. */
export interface Rewrite {
  readonly feature: string;
  readonly description: string;
  readonly start: number;
  readonly end: number;
}
