import type { Source, Tokens } from "../../../grammar/index.js";
import { getOrCreate } from "../cache.js";
import type { ModuleView, Program } from "../program.js";
import { bracketsAround, keywordOfBody } from "./brackets.js";
import { reachableModules, tokensMentioning } from "./reachable-modules.js";

export type ParameterMark = "value" | "rvalue";

const markedNames: Record<ParameterMark, WeakMap<Source, readonly string[]>> = {
  value: new WeakMap(),
  rvalue: new WeakMap(),
};

/** The names by which a file may call a function that has a parameter with the mark. */
export function markedFunctionNames(mark: ParameterMark, program: Program): Set<string> {
  const imported = reachableModules(program).flatMap((module) =>
    getOrCreate(markedNames[mark], module.source, () => namesInModule(mark, module)),
  );
  const names = new Set([...namesInTokens(mark, program.file.tokens), ...imported]);
  // The loop also meets the names that it adds, and so finds an alias of an alias.
  for (const name of names) {
    if (name === "this" || name === "super") continue;
    for (const alias of tokensMentioning(name, program).flatMap((tokens) => aliasesOf(name, tokens))) names.add(alias);
  }
  return names;
}

function namesInModule(mark: ParameterMark, module: ModuleView): string[] {
  const tokens = new RegExp(`@\\s*${mark}\\b`).test(module.source.text) ? module.tree?.file.tokens : undefined;
  return tokens ? namesInTokens(mark, tokens) : [];
}

function namesInTokens(mark: ParameterMark, tokens: Tokens): string[] {
  const marks = tokens.occurrences(mark).filter((index) => tokens.is(index - 1, "@"));
  return [...new Set(bracketsAround(tokens, marks).flatMap((brackets) => namesOfFunction(tokens, brackets)))];
}

/** `brackets` are those around a parameter. */
function namesOfFunction(tokens: Tokens, brackets: readonly number[]): string[] {
  let name = (brackets.at(-1) ?? 0) - 1;
  if (tokens.is(name, ")")) name = tokens.partners[name] - 1;
  if (tokens.is(name, "this")) return ["this", "super", ...typeNames(tokens, brackets)];
  if (!tokens.is(name, "identifier")) return [];
  return [tokens.text(name), ...(tokens.isWord(name, "opCall") ? typeNames(tokens, brackets) : [])];
}

function typeNames(tokens: Tokens, brackets: readonly number[]): string[] {
  const keywords = brackets.flatMap((bracket) => keywordOfBody(tokens, bracket) ?? []);
  return keywords.filter((keyword) => tokens.is(keyword + 1, "identifier")).map((keyword) => tokens.text(keyword + 1));
}

/** The `put` of `alias put = a.store!T;`, `alias store put;` and `import m : put = store;`. */
function aliasesOf(name: string, tokens: Tokens): string[] {
  return tokens.occurrences(name).flatMap((occurrence) => {
    let first = occurrence;
    while (tokens.is(first - 1, ".")) first -= tokens.is(first - 2, "identifier") ? 2 : 1;
    if (tokens.is(first - 1, "alias") && tokens.is(occurrence + 1, "identifier")) return tokens.text(occurrence + 1);
    if (!tokens.is(first - 1, "=")) return [];
    const alias = tokens.is(first - 2, ")") ? tokens.partners[first - 2] - 1 : first - 2;
    const isDeclared = tokens.is(alias, "identifier") && ["alias", ":", ","].includes(tokens.name(alias - 1));
    return isDeclared ? tokens.text(alias) : [];
  });
}
