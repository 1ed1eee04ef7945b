import type { Tokens } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { getOrCreate } from "../../support/cache.js";
import type { ModuleView } from "../program.js";

const mixedInNames = new WeakMap<Tokens, ReadonlySet<string>>();

/** Whether a template's code may mean what it means in a host. A plain `template` counts if its module mixes it in. */
export function isMeantForMixing(template: Path, { tree }: ModuleView): boolean {
  if (!template.is("TemplateDeclaration")) return false;
  const tokens = tree?.file.tokens;
  if (template.node.isMixin || !tokens) return template.node.isMixin;
  return getOrCreate(mixedInNames, tokens, () => namesMixedIn(tokens)).has(template.node.name.name);
}

/** The `M` of `mixin M;`, `mixin a.M!T name;` and `mixin name = M;`, among a few other words. */
function namesMixedIn(file: Tokens): Set<string> {
  const names = new Set<string>();
  for (const { index: offset } of file.source.text.matchAll(/mixin(?!\s*\()/g)) {
    const tokens = tokensAround(offset, file);
    const keyword = tokens.indexAt(offset);
    if (tokens.starts[keyword] !== offset || !tokens.is(keyword, "mixin")) continue;
    for (let index = keyword + 1; ["identifier", ".", "="].includes(tokens.name(index)); index++) {
      if (tokens.is(index, "identifier")) names.add(tokens.text(index));
    }
  }
  return names;
}

/** In an outline, the tokens of the innermost braces around an offset, short of a unit test's. */
function tokensAround(offset: number, tokens: Tokens): Tokens {
  const open = tokens.indexAt(offset) - 1;
  const isInBraces = tokens.is(open, "{") && tokens.is(open + 1, "}") && !tokens.is(open - 1, "unittest");
  const inner = isInBraces && open > 0 ? tokens.inside(open).tokens : tokens;
  return inner === tokens ? tokens : tokensAround(offset, inner);
}
