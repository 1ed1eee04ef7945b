import type { Attribute, Term } from "../../../grammar/index.js";
import type { Definition } from "../model/definitions.js";
import type { ModuleView } from "../program.js";
import { definitionsIn } from "../scopes/definitions.js";
import { visibilityAttribute } from "../scopes/surroundings.js";
import type { Findings } from "./findings.js";
import { searchScope, type Query, type Site } from "./search-scope.js";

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
