import type { Tokens } from "../../grammar/index.js";
import type { Importer, ModuleReader } from "./model/modules.js";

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

/**
 * Whether a name means a module of Phobos or the runtime, installed or not. A program may have a `core` of its own,
 * unless its `object` shows it to be a runtime.
 */
export function isLibraryModule(name: string, importers: readonly Importer[], reader: ModuleReader): boolean {
  if (name.startsWith("std.")) return true;
  if (!STANDARD_PACKAGES.has(name.split(".", 1)[0])) return false;
  return importers.every((importer) => reader.find("object", importer) !== undefined || !reader.find(name, importer));
}

function dottedNameAt(tokens: Tokens, first: number): string {
  const parts = [tokens.text(first)];
  for (let index = first + 1; tokens.is(index, "."); index += 2) parts.push(tokens.text(index + 1));
  return parts.join(".");
}
