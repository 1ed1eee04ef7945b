import type { Lowering } from "../lowering.js";

export const expansion: readonly Lowering[] = [];
