import type { Lowering } from "../lowering.js";

export const namedArguments: readonly Lowering[] = [];
