import type { Lowering } from "../lowering.js";

export const moves: readonly Lowering[] = [];
