import { expansion } from "./expansion/index.js";
import type { Lowering } from "./lowering.js";
import { moves } from "./moves/index.js";
import { namedArguments } from "./named-arguments/index.js";
import { rvalue } from "./rvalue/index.js";
import { newerLiterals, newerSyntax } from "./targets/index.js";
import { tuples } from "./tuples/index.js";

/** The lowerings, in the order in which they run. Each reads the tree that the one before it made. */
export const CHAIN: readonly Lowering[] = [
  // The analysis must see the code as it was written, before a mixin hides any use.
  moves,
  // An interpolated string is several arguments, so it is written out before names are matched to parameters.
  newerLiterals,
  // Before tuples, so that a literal meets its parameter's type by position.
  namedArguments,
  // Tuples hand a sequence on as it is, expansions included.
  tuples,
  // Expansions quote the code in their patterns. Later lowerings still reach it there.
  expansion,
  // A forwarder copies a signature, which by now is plain D.
  rvalue,
  // Each of these forms is local, and the others may have copied it.
  newerSyntax,
].flat();
