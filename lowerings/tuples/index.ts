import type { Lowering } from "../lowering.js";

export const tuples: readonly Lowering[] = [];
