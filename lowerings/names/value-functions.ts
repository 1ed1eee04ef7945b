import type { Source, Tokens } from "../../grammar/index.js";
import { getOrCreate } from "./cache.js";
import type { Program, ModuleView } from "./program.js";

/** An `import` and the rest of its statement. In a comment or a string it is a false lead, which does no harm. */
const IMPORT = /\bimport\s+([\p{L}_][^;:"(){}]*)[;:]/gu;
const COMMENT = /\/\/.*|\/\*[^]*?\*\/|\/\+[^]*?\+\//g;
const MODULE_NAME = /^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*$/u;

const importedNames = new WeakMap<Source, readonly string[]>();
const declaredNames = new WeakMap<Source, readonly string[]>();

/** See `NameIndex.valueFunctionNames`. */
export function valueFunctionNames(program: Program): Set<string> {
  const modules = reachableModules(program);
  const names = new Set(namesWithValueParameter(program.file.tokens));
  const tokensOf = ({ tree }: ModuleView) => (tree ? [tree.file.tokens] : []);
  for (const module of modules) {
    const find = () =>
      /@\s*value\b/.test(module.source.text) ? tokensOf(module).flatMap(namesWithValueParameter) : [];
    for (const name of getOrCreate(declaredNames, module.source, find)) names.add(name);
  }
  // The loop also meets the names that it adds, and so finds an alias of an alias.
  for (const name of names) {
    const mentions = modules.filter(({ source }) => source.text.includes(name)).flatMap(tokensOf);
    for (const tokens of [program.file.tokens, ...mentions]) {
      for (const alias of aliasesOf(name, tokens)) names.add(alias);
    }
  }
  return names;
}

/** Private imports count too, since a function of one module may return a type of another. */
function reachableModules(program: Program): ModuleView[] {
  const modules = new Set<ModuleView>();
  const addImportsOf = (importer: Program["main"]) => {
    for (const name of getOrCreate(importedNames, importer.source, () => importsIn(importer.source.text))) {
      const module =
        name === program.main.name || program.isStandard(name, importer) ? undefined : program.open(name, importer);
      if (module) modules.add(module);
    }
  };
  addImportsOf(program.main);
  for (const module of modules) addImportsOf(module);
  return [...modules];
}

function importsIn(text: string): string[] {
  const lists = Array.from(text.matchAll(IMPORT), ([, list]) => list.replace(COMMENT, " "));
  const names = lists
    .flatMap((list) => list.split(","))
    .map((part) =>
      part
        .replace(/^[^]*=/, "")
        .trim()
        .replace(/\s*\.\s*/g, "."),
    );
  return [...new Set(names.filter((name) => MODULE_NAME.test(name)))];
}

/** The names by which the functions of a file that have a `@value` parameter are called. */
function namesWithValueParameter(tokens: Tokens): string[] {
  const marks = new Set(tokens.occurrences("value").filter((index) => tokens.is(index - 1, "@")));
  const names = new Set<string>();
  const open: number[] = [];
  for (let index = 0; marks.size > 0; index++) {
    const partner = tokens.partners[index];
    if (partner > index) open.push(index);
    else if (open.length > 0 && tokens.partners[open[open.length - 1]] === index) open.pop();
    if (!marks.delete(index)) continue;
    for (const name of namesOfFunction(tokens, open)) names.add(name);
  }
  return [...names];
}

/** `open` are the brackets around a parameter. */
function namesOfFunction(tokens: Tokens, open: readonly number[]): string[] {
  let name = (open.at(-1) ?? 0) - 1;
  if (tokens.is(name, ")")) name = tokens.partners[name] - 1;
  if (tokens.is(name, "identifier"))
    return tokens.isWord(name, "opCall") ? ["opCall", ...aggregateNames(tokens, open)] : [tokens.text(name)];
  return tokens.is(name, "this") ? ["this", "super", ...aggregateNames(tokens, open)] : [];
}

function aggregateNames(tokens: Tokens, open: readonly number[]): string[] {
  return open.flatMap((brace) => {
    for (let index = brace - 1; index >= 0 && !["{", "}", ";"].includes(tokens.name(index)); index--) {
      if (["struct", "class", "union"].includes(tokens.name(index)) && tokens.is(index + 1, "identifier"))
        return tokens.text(index + 1);
      if (tokens.is(index, ")")) index = tokens.partners[index];
    }
    return [];
  });
}

/** The `put` of `alias put = a.store!T;`, `alias store put;` and `import m : put = store;`. */
function aliasesOf(name: string, tokens: Tokens): string[] {
  return tokens.occurrences(name).flatMap((occurrence) => {
    let first = occurrence;
    while (tokens.is(first - 1, ".")) first -= tokens.is(first - 2, "identifier") ? 2 : 1;
    if (tokens.is(first - 1, "alias") && tokens.is(occurrence + 1, "identifier")) return tokens.text(occurrence + 1);
    if (!tokens.is(first - 1, "=")) return [];
    const alias = tokens.is(first - 2, ")") ? tokens.partners[first - 2] - 1 : first - 2;
    return tokens.is(alias, "identifier") && ["alias", ":", ","].includes(tokens.name(alias - 1))
      ? tokens.text(alias)
      : [];
  });
}
