import type { FrontEnd, Lowering } from "../lowering.js";

function left(name: string, example: string, since: FrontEnd): Lowering {
  const description = "Passes through as it is written, for an older compiler to report.";
  return { name, example, description, since, outcome: "left to the compiler", triggers: [], visitor: {} };
}

/** They have no older form, and only the compiler knows whether it will ever analyse them. */
export const leftToTheCompiler: readonly Lowering[] = [
  left("new associative arrays", "new int[string]", 2101),
  left("more letters in names", "int ᵹ;", 2109),
  left("`ref` variables", "ref int a = b;", 2111),
  left("computed asm constraints", 'asm { "" : ("=r") (a); }', 2112),
];
