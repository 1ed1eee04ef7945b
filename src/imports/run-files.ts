import path from "node:path";
import { tokenize, type Source } from "../../grammar/index.js";
import { getOrCreate } from "../../lowerings/support/cache.js";
import { defaultModuleName, moduleNameOf } from "../../lowerings/names/index.js";
import { readSource, unlessUnreadable, type SourceFiles } from "./source-files.js";

/** What may be a `module` declaration, perhaps in a comment. The tokens decide, once the name is asked for. */
const MODULE_DECLARATION = /\bmodule\s+([\p{L}\p{N}_]+(?:\s*\.\s*[\p{L}\p{N}_]+)*)(?:\s+\d+)?\s*[;/]/gu;

/** The files of a run, by their module names. They are first read when an import is found in no folder. */
export class RunFiles {
  #candidates: Map<string, string[]> | undefined;
  readonly #modules = new Map<string, Source[]>();

  constructor(
    readonly files: readonly string[],
    readonly sources: SourceFiles,
  ) {}

  /** If several files have the name, they belong to different programs, and none is taken. */
  find(name: string): Source | undefined {
    const modules = getOrCreate(this.#modules, name, () =>
      ((this.#candidates ??= this.#listCandidates()).get(name) ?? [])
        .flatMap((file) => this.sources.read(file) ?? [])
        .filter((source) => unlessUnreadable(() => moduleNameOf(tokenize(source))) === name),
    );
    return modules.length === 1 ? modules[0] : undefined;
  }

  #listCandidates(): Map<string, string[]> {
    const candidates = new Map<string, string[]>();
    for (const file of new Map(this.files.map((file) => [path.resolve(file), file])).values()) {
      const declarations = readSource(file)?.text.matchAll(MODULE_DECLARATION) ?? [];
      // Joining the parts makes a new string, where a slice would keep the whole text alive.
      const declared = Array.from(declarations, ([, name]) => name.split(/\s*\.\s*/).join("."));
      for (const name of new Set([defaultModuleName(file), ...declared]))
        getOrCreate(candidates, name, () => []).push(file);
    }
    return candidates;
  }
}
