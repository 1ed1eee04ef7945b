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
function namesMixedIn(tokens: Tokens): Set<string> {
  const names = new Set<string>();
  for (const keyword of tokens.occurrences("mixin")) {
    for (let index = keyword + 1; ["identifier", ".", "="].includes(tokens.name(index)); index++) {
      if (tokens.is(index, "identifier")) names.add(tokens.text(index));
    }
  }
  return names;
}
