import type { Source, Tokens } from "../../../grammar/index.js";
import { getOrCreate } from "../cache.js";
import type { Importer } from "../model/modules.js";
import type { ModuleView, Program } from "../program.js";

/** An `import` and its list of modules. In a comment or a string it is a false lead, which does no harm. */
const IMPORT =
  /\bimport\b((?:[\p{L}\p{N}\s_.,=]|\/\/.*$|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\+(?:[^+]|\+(?!\/))*\+\/){1,2000})[;:]/gmu;
const COMMENT = /\/\/.*|\/\*[^]*?\*\/|\/\+[^]*?\+\//g;
const MODULE_NAME = /^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*$/u;

const importedNames = new WeakMap<Source, readonly string[]>();
const reachable = new WeakMap<Program, readonly ModuleView[]>();

/**
 * The modules outside the standard library that a file reaches, found from their text without lexing it. Private
 * imports count too, since a function of one module may return a type of another.
 */
export function reachableModules(program: Program): readonly ModuleView[] {
  return getOrCreate(reachable, program, () => {
    const modules = new Set<ModuleView>();
    const addImportsOf = (importer: Importer) => {
      for (const name of getOrCreate(importedNames, importer.source, () => importsIn(importer.source.text))) {
        if (name === program.main.name || program.isStandard(name, importer)) continue;
        const module = program.open(name, importer);
        if (module) modules.add(module);
      }
    };
    addImportsOf(program.main);
    for (const module of modules) addImportsOf(module);
    return [...modules];
  });
}

function importsIn(text: string): string[] {
  const parts = Array.from(text.matchAll(IMPORT), ([, list]) => list.replace(COMMENT, " ").split(",")).flat();
  const names = parts.map((part) =>
    part
      .slice(part.indexOf("=") + 1)
      .split(".")
      .map((word) => word.trim())
      .join("."),
  );
  return [...new Set(names.filter((name) => MODULE_NAME.test(name)))];
}

/** The tokens of the file, and of each module that it reaches whose text has the word. */
export function tokensMentioning(word: string, program: Program): Tokens[] {
  const modules = reachableModules(program).filter(({ source }) => source.text.includes(word));
  return [program.file.tokens, ...modules.flatMap(({ tree }) => tree?.file.tokens ?? [])];
}
