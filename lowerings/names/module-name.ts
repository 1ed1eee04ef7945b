import type { Tokens } from "../../grammar/index.js";

const STANDARD_PACKAGES = new Set(["std", "core", "etc", "object", "ldc", "gcc"]);

/** What the file's `module` declaration says, or else the file's name. */
export function moduleNameOf(tokens: Tokens): string {
  for (let index = 0; index < tokens.count && !tokens.is(index, ";"); index = tokens.after(index)) {
    if (tokens.is(index, "module")) return dottedNameAt(tokens, index + 1);
  }
  return defaultModuleName(tokens.source.path);
}

export function defaultModuleName(filePath: string): string {
  return filePath.replace(/^.*[\\/]|\.[^.\\/]*$/g, "");
}

/** Whether the name is in a package that compilers ship. A program may still have a `core` of its own. */
export function isStandardName(name: string): boolean {
  return STANDARD_PACKAGES.has(name.split(".", 1)[0]);
}

function dottedNameAt(tokens: Tokens, first: number): string {
  const parts = [tokens.text(first)];
  for (let index = first + 1; tokens.is(index, "."); index += 2) parts.push(tokens.text(index + 1));
  return parts.join(".");
}
