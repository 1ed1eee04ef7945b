import type { Attribute, Term } from "../../../grammar/index.js";
import type { Branch, Definition } from "../model/definitions.js";
import type { ModuleView } from "../program.js";
import { definitionsIn } from "../scopes/definitions.js";
import { visibilityAttribute } from "../scopes/surroundings.js";
import type { Findings } from "./findings.js";
import { branchesAt, searchScope, type Query, type Site } from "./search-scope.js";

type Declared = Pick<Definition, "module" | "attributes" | "visibility" | "mixedInBy">;

/** `protected` counts as visible, since that depends on the class from which it is used. */
export function isVisibleFrom(user: ModuleView, declared: Declared): boolean {
  let { module, mixedInBy } = declared;
  while (mixedInBy) ({ module, mixedInBy } = mixedInBy.context);
  if (module.name === user.name) return true;
  if (declared.visibility !== "package") return declared.visibility !== "private";
  const scope = namedPackage(declared.attributes) ?? packageOf(module);
  return scope !== "" && `${user.name}.`.startsWith(`${scope}.`);
}

/** Searches a scope from another module. One visible overload makes the whole set visible. */
export function searchScopeFrom(user: ModuleView, site: Site, query: Query): Findings {
  const own = definitionsIn(site.root, site.context.module, query.name);
  const isSetVisible = own.some((definition) => definition.kind === "function" && isVisibleFrom(user, definition));
  const accepts = (definition: Definition) =>
    (query.accepts?.(definition) ?? true) &&
    (isVisibleFrom(user, definition) || (isSetVisible && definition.kind === "function"));
  return searchScope(site, { ...query, accepts });
}

/**
 * A name hides what lies behind its scope, a module's public imports or a class's bases, even from those who can't see
 * it. This gives the branches under which the search gets past, and no result if it never does.
 */
export function branchesPast(site: Site, name: string): readonly Branch[] | undefined {
  const own = definitionsIn(site.root, site.context.module, name).filter(({ kind }) => kind !== "module");
  const open = own.map((definition) => branchesAt(definition, site)).filter((branches) => branches !== undefined);
  if (open.some((branches) => branches.length === 0)) return undefined;
  return open.length > 0 ? [{ test: site.root.node, holds: true }] : [];
}

function packageOf({ name, source }: ModuleView): string {
  return /(?:^|[\\/])package\.di?$/.test(source.path) ? name : name.slice(0, Math.max(0, name.lastIndexOf(".")));
}

/** The `a.b` of `package(a.b)`. */
function namedPackage(attributes: readonly Attribute[]): string | undefined {
  const attribute = visibilityAttribute(attributes);
  return attribute?.kind === "ParameterizedAttribute" ? dottedName(attribute.argument) : undefined;
}

function dottedName(term: Term): string {
  if (term.kind === "MemberExpression") return `${dottedName(term.object)}.${dottedName(term.member)}`;
  return term.kind === "Identifier" ? term.name : "";
}
