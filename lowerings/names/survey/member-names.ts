import type { Tokens } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import type { Program } from "../program.js";
import { mayBeDeclaredName } from "../scopes/scan-keys.js";
import { bracketsAround, keywordOfBody } from "./brackets.js";

const answers = new WeakMap<Program, Map<string, boolean>>();

/** Whether an aggregate or template outside the standard library may have a function, template or alias of the name. */
export function mayDeclareMember(name: string, program: Program): boolean {
  const known = getOrCreate(answers, program, () => new Map<string, boolean>());
  return getOrCreate(known, name, () => findsMember(name, program));
}

function findsMember(name: string, program: Program): boolean {
  const sources = program.reachableModules().flatMap(({ source }) => (source?.text.includes(name) ? source : []));
  return [program.file.tokens, ...sources.flatMap((source) => program.library.parse(source)?.tokens ?? [])].some(
    (tokens) => {
      const declarations = tokens.occurrences(name).filter((index) => declaresCallable(tokens, index));
      return bracketsAround(tokens, declarations).some(
        (brackets) =>
          tokens.is(brackets.at(-1) ?? -1, "{") &&
          brackets.some((bracket) => keywordOfBody(tokens, bracket) !== undefined),
      );
    },
  );
}

function declaresCallable(tokens: Tokens, index: number): boolean {
  return tokens.is(index - 1, "alias") || (tokens.is(index + 1, "(") && mayBeDeclaredName(tokens, index));
}
