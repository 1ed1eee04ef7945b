import type { Input } from "../files/inputs.js";
import type { RunOptions } from "../lower.js";
import { resolveTarget } from "../target.js";
import type { Recipe } from "./work/outcome.js";

/** The flags of every command that lowers, as Commander names them. */
export interface LoweringFlags {
  readonly importPath?: readonly string[];
  readonly target?: string;
  readonly moveLastUse?: boolean;
  readonly explainMoves?: boolean;
  readonly fullParse?: boolean;
}

export interface InputFlags {
  readonly jobs?: number;
  readonly stdinFilepath?: string;
}

export interface OutputFlags {
  readonly output?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly depfile?: string;
}

export interface LowerFlags extends LoweringFlags, InputFlags, OutputFlags {
  readonly format?: boolean;
  readonly lineDirectives?: boolean;
  readonly watch?: boolean;
  readonly listFeatures?: boolean;
}

export interface ReviewFlags extends LoweringFlags, InputFlags {
  readonly unified?: boolean;
  readonly html?: string;
}

export function runOptionsOf(flags: LoweringFlags, inputs: readonly Input[]): RunOptions {
  const { importPath: importPaths, target, moveLastUse, explainMoves, fullParse } = flags;
  // A wrong target is one wrong call, not a fault of each file.
  if (target !== undefined) resolveTarget(target);
  const files = inputs.filter(({ bytes }) => !bytes).map(({ path }) => path);
  return { importPaths, files, target, moveLastUse, explainMoves, fullParse };
}

export function loweringRecipe(flags: LowerFlags, inputs: readonly Input[]): Recipe {
  return { lowering: runOptionsOf(flags, inputs), format: flags.format, lineDirectives: flags.lineDirectives };
}
