import type { Source, Tokens } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import type { Program } from "../program.js";
import { bracketsAround, keywordOfBody } from "./brackets.js";
import { mayHaveMark, renamingsIn, type Renaming } from "./raw-text.js";

export type ParameterMark = "value" | "rvalue";

const markedNames: Record<ParameterMark, WeakMap<Source, readonly string[]>> = {
  value: new WeakMap(),
  rvalue: new WeakMap(),
};

const renamings = new WeakMap<Source, readonly Renaming[]>();

/** The names by which a file may call a function that has a parameter with the mark. */
export function markedFunctionNames(mark: ParameterMark, program: Program): Set<string> {
  const { file, library } = program;
  const sources = program.markedModules().flatMap(({ source }) => source ?? []);
  const imported = sources.flatMap((source) =>
    getOrCreate(markedNames[mark], source, () => {
      const tokens = mayHaveMark(source.text) ? library.parse(source)?.tokens : undefined;
      return tokens ? namesInTokens(mark, tokens) : [];
    }),
  );
  const own = namesInTokens(mark, file.tokens);
  const names = new Set([...own, ...imported]);
  if (names.size > 0) addAliases(names, [file.source, ...sources]);
  return names;
}

function addAliases(names: Set<string>, sources: readonly Source[]): void {
  const aliases = new Map<string, string[]>();
  for (const source of sources) {
    for (const { target, alias } of getOrCreate(renamings, source, () => renamingsIn(source.text))) {
      getOrCreate(aliases, target, () => []).push(alias);
    }
  }
  // The loop also meets the names that it adds, and so finds an alias of an alias.
  for (const name of names) aliases.get(name)?.forEach((alias) => names.add(alias));
}

function namesInTokens(mark: ParameterMark, tokens: Tokens): string[] {
  const marks = tokens.attributesNamed(mark);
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
