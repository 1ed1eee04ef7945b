import type { Node, Term } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { ContextCache } from "../context-cache.js";
import type { Definition, DefinitionOf } from "../model/definitions.js";
import type { Qualifier } from "../model/meanings.js";
import { qualifiersIn } from "../meaning/types.js";
import { resolveName } from "../meaning/resolve.js";
import { templateParametersOf } from "../scopes/structure.js";
import { COMPUTED, NOTHING, type Findings } from "./findings.js";
import { searchImported } from "./imports.js";
import type { Query } from "./search-scope.js";

/** The aliases being followed. Imports and templates may lead back to one. */
const following = new Set<unknown>();

const importedTargets = new ContextCache<Node, { findings?: Findings }>();

/** What an alias or a selective import names. An alias of anything but a plain name is left as it is. */
export function followAlias(alias: DefinitionOf<"alias">, query: Query, siblings: readonly Definition[]): Findings {
  const { path } = alias;
  if (siblings.some((sibling) => sibling.path.is("AliasAssignment"))) return COMPUTED;
  if (following.has(path.node)) return COMPUTED;
  const known = path.is("ImportBinding") && !query.skipsStandardLibrary ? importedTargetsOf(alias) : undefined;
  if (known?.findings) return known.findings;
  following.add(path.node);
  try {
    const findings = alias.module.attempt(() => searchTarget(alias, query), COMPUTED);
    // A doubt may come from the way by which the alias was reached.
    if (known && !findings.doubt) known.findings = findings;
    return findings;
  } finally {
    following.delete(path.node);
  }
}

/** A selective import means the same at every use. */
function importedTargetsOf({ module, path }: DefinitionOf<"alias">): { findings?: Findings } {
  return importedTargets.keep({ module }, path.node, () => ({}));
}

function searchTarget(alias: DefinitionOf<"alias">, query: Query): Findings {
  const path: Path = alias.path;
  if (path.is("ImportBinding") && path.parent?.is("ImportDeclaration")) {
    const module = path.parent.at("modules", path.parent.node.modules.length - 1);
    return searchImported(module, alias.module, {
      name: path.node.name.name,
      skipsStandardLibrary: query.skipsStandardLibrary,
    });
  }
  const target = targetOf(alias);
  const isPlain = target && !templateParametersOf(path) && qualifiersOfAlias(alias).length === 0;
  return isPlain && isPlainName(target.node) ? resolveName(target, alias) : NOTHING;
}

/** What stands after the `=`. An alias of a function type in the old spelling has no such node. */
export function targetOf({ path }: DefinitionOf<"alias">): Path<Term> | undefined {
  const alias: Path = path;
  if (alias.is("AliasBinding")) return alias.get("target");
  return alias.is("TargetFirstAlias") && !alias.node.parameters ? alias.get("target") : undefined;
}

/** The `const` of `alias const S C;` */
export function qualifiersOfAlias({ path }: DefinitionOf<"alias">): readonly Qualifier[] {
  return "targetAttributes" in path.node ? qualifiersIn(path.node.targetAttributes) : [];
}

function isPlainName(term: Term): boolean {
  if (term.kind === "ModuleScopedName") return term.name.kind === "Identifier";
  return (term.kind === "MemberExpression" ? term.member : term).kind === "Identifier";
}
