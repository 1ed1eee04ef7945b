import type { Lowering } from "../lowering.js";

export const rvalue: readonly Lowering[] = [];
