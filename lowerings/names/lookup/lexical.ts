import type { Path } from "../../path.js";
import { meaningOf } from "../meaning/terms.js";
import { meaningOfThis } from "../meaning/this.js";
import { variableMeaning } from "../meaning/variables.js";
import { hasKeyword, type Branch, type Context, type Definition } from "../model/definitions.js";
import { defineAggregate, definitionsAmong } from "../scopes/definitions.js";
import { surroundingsOf } from "../scopes/items.js";
import { isMeantForMixing } from "../scopes/mixin-templates.js";
import { scopeAt, type Scope } from "../scopes/scope-chain.js";
import { ownerOf } from "../scopes/structure.js";
import { findingsOf, merge, MIXED_IN, NOTHING, orElse, type Findings } from "./findings.js";
import { searchImports } from "./imports.js";
import { searchBases } from "./aggregates.js";
import { searchMembersOf, searchThroughAliasThis } from "./members.js";
import { searchDefinitions, searchScope, type Query, type Use } from "./search-scope.js";

export interface LexicalQuery extends Query {
  /** Whether members of types are passed over: those of a base class, of a `with` and through `alias this`. */
  readonly skipsMembers?: boolean;
  /** Whether the search starts at module level, as for `.name`. */
  readonly isModuleScoped?: boolean;
  /** Whether a name in a mixin template is taken to mean what it means where the template is declared. */
  readonly ignoresHost?: boolean;
}

/** D's lookup of a bare name: first what the scopes around it declare, and only then what they import. */
export function searchAround(at: Path, context: Context, query: LexicalQuery): Findings {
  const declared = searchOutwards(at, context, query, searchDeclared);
  const imported = orElse(declared, () => searchOutwards(at, context, query, searchImported));
  const named = orElse(imported, () => searchOwnModuleName(context, query));
  return orElse(named, () => searchOwnAliasThis(at, context, query));
}

function searchOwnAliasThis(at: Path, context: Context, query: LexicalQuery): Findings {
  const self = query.skipsMembers || query.isModuleScoped ? undefined : meaningOfThis(at, context);
  const type = self?.kind === "value" ? self.type : undefined;
  return type?.kind === "aggregate" ? searchThroughAliasThis(type, context.module, query) : NOTHING;
}

type Phase = (scope: Scope, context: Context, use: Use, query: LexicalQuery) => Findings;

/** Searches each scope around a use, until one settles the name. */
function searchOutwards(at: Path, context: Context, query: LexicalQuery, search: Phase): Findings {
  let taken: readonly Branch[] | undefined;
  const branches = () => (taken ??= surroundingsOf(at, context.module, "module").branches);
  let use: Use = { path: at, branches, isDeferred: false };
  let findings = NOTHING;
  for (let scope = scopeAt(at); scope && !findings.settled; scope = scope.outer) {
    if (scope.kind === "template") {
      // In the body of a template that is mixed in, the way out leads through the place of the `mixin`.
      const { mixedInBy } = context;
      if (scope.template.node === mixedInBy?.template) {
        return merge([findings, searchOutwards(mixedInBy.path, mixedInBy.context, query, search)]);
      }
      use = { path: at, branches, isDeferred: true };
    } else if (query.isModuleScoped && !(scope.kind === "items" && scope.root.is("Module"))) {
      continue;
    }
    const more = search(scope, context, use, query);
    if (more !== NOTHING) findings = findings === NOTHING ? more : merge([findings, more]);
  }
  return findings;
}

function searchImported(scope: Scope, context: Context, use: Use, query: LexicalQuery): Findings {
  return scope.kind === "items" ? searchImports({ root: scope.root, context, use }, query) : NOTHING;
}

function searchDeclared(scope: Scope, context: Context, use: Use, query: LexicalQuery): Findings {
  switch (scope.kind) {
    case "items":
      return searchScope({ root: scope.root, context, use }, query);
    case "head": {
      const definitions = definitionsAmong(scope.holder, context.module, query.name);
      return searchDefinitions(definitions, { root: scope.holder, context }, query);
    }
    case "bases":
      return query.skipsMembers
        ? NOTHING
        : searchBases(defineAggregate(scope.aggregate, context), context.module, query);
    case "with": {
      const subject = scope.statement.get("subject");
      const meaning = subject.is("DeclaringCondition")
        ? variableMeaning(definitionsAmong(subject, context.module, subject.node.name.name)[0])
        : meaningOf(subject, context);
      return query.skipsMembers && meaning.kind !== "module"
        ? NOTHING
        : searchMembersOf(meaning, context.module, query);
    }
    case "template":
      return !query.ignoresHost && isMeantForMixing(scope.template, context.module) ? MIXED_IN : NOTHING;
  }
}

/** A module may qualify its names with its own. */
function searchOwnModuleName({ module }: Context, { name }: Query): Findings {
  const path = module.tree?.root;
  if (!path || module.name.split(".", 1)[0] !== name) return NOTHING;
  const location = { source: module.source, start: 0, end: 0 };
  return findingsOf([
    { kind: "module", name, path, module, location, attributes: [], visibility: "public", branches: [] },
  ]);
}

/** The free functions of `value.name`. D passes over locals and members there, but not over local imports. */
export function searchUfcs(name: string, at: Path, context: Context): Findings {
  return searchAround(at, context, { name, accepts: isReachedByUfcs, skipsMembers: true });
}

function isReachedByUfcs(definition: Definition): boolean {
  if (definition.path.is("ImportBinding")) return true;
  let path: Path | undefined = definition.mixedInBy?.path ?? definition.path;
  // A template's parameters and members count as standing where the template does.
  if (definition.path.is("TemplateParameter")) path = definition.path.parent?.parent;
  let owner = path && ownerOf(path);
  while (owner?.is("TemplateDeclaration")) owner = ownerOf(owner);
  return !owner;
}

/** The program's own attribute of a name. The standard library declares none that an extension's could be. */
export function searchAttribute(name: string, at: Path, context: Context): Findings {
  const accepts = (definition: Definition) =>
    definition.kind === "variable"
      ? hasKeyword(definition, "enum")
      : !["parameter", "templateParameter", "module"].includes(definition.kind);
  const findings = searchAround(at, context, { name, accepts, skipsStandardLibrary: true, ignoresHost: true });
  return {
    ...findings,
    definitions: findings.definitions.filter((one) => accepts(one) && !one.path.is("ImportBinding")),
  };
}
