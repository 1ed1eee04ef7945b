import { append } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Branch, Context, Definition } from "../model/definitions.js";
import { definitionsIn, inContext } from "../scopes/definitions.js";
import { mayHoldKey } from "../scopes/items.js";
import { MIXINS } from "../scopes/keys.js";
import { isDeclaredBefore } from "../scopes/scope-chain.js";
import { isOrdered } from "../scopes/structure.js";
import { isLoop, openBranches } from "../scopes/surroundings.js";
import { followAlias } from "./aliases.js";
import { MIXED_IN, excludesRivals, findingsOf, isEmpty, merge, NOTHING, under, type Findings } from "./findings.js";
import { mayMixIn } from "./string-mixins.js";
import { searchMixedIn } from "./template-mixins.js";

export interface Query {
  readonly name: string;
  /** Leaves out definitions, as if they were not there. It sees an alias before it is followed. */
  readonly accepts?: (definition: Definition) => boolean;
  readonly skipsStandardLibrary?: boolean;
}

/** Where a name is used, for a search of the scopes around that place. */
export interface Use {
  readonly path: Path;
  readonly branches: () => readonly Branch[];
  /** Whether it is compiled later than it stands, as in a nested template, and may see the statements after it. */
  readonly isDeferred: boolean;
}

/** A scope, as a search meets it. There is no `use` if the search comes from outside, as for `a.b`. */
export interface Site {
  readonly root: Path;
  readonly context: Context;
  readonly use?: Use;
}

/** What a scope declares by itself and through its mixins, but not through its imports. */
export function searchScope(site: Site, query: Query): Findings {
  const own = searchDefinitions(definitionsIn(site.root, site.context.module, query.name), site, query);
  if (!mayHoldKey(site.root, site.context.module, MIXINS)) return own;
  // Only outside functions can a second declaration overload the first.
  if (own.settled && (isOrdered(site.root) || excludesRivals(own))) return own;

  const findings = mayMixIn(site, query.name) ? merge([own, MIXED_IN]) : own;
  // What a scope declares hides what a template mixin brings.
  return findings.settled
    ? findings
    : merge([findings, searchMixedIn(site, query.name, (body) => searchScope(body, query))]);
}

/** Those of a scope's definitions that the use can see, with their aliases followed. */
export function searchDefinitions(definitions: readonly Definition[], site: Site, query: Query): Findings {
  if (definitions.length === 0) return NOTHING;
  let visible: Definition[] = [];
  for (const definition of definitions) {
    const branches = query.accepts?.(definition) !== false && branchesAt(definition, site, knowsItself(definition));
    if (!branches) continue;
    const seen = branches === definition.branches ? definition : { ...definition, branches };
    visible = append(visible, inContext(seen, site.context));
  }
  if (visible.length === 0) return NOTHING;
  if (visible.every(({ kind }) => kind !== "alias")) return findingsOf(visible);
  const followed = visible.map((definition) => {
    const target = definition.kind === "alias" ? followAlias(definition, query, visible) : NOTHING;
    return isEmpty(target) ? findingsOf([definition]) : under(definition.branches, target);
  });
  return { ...merge(followed), settled: findingsOf(visible).settled };
}

/** `int x = x;` means an outer `x`, but a nested function may call itself. */
function knowsItself({ kind }: Definition): boolean {
  return kind !== "variable" && kind !== "alias";
}

/** The branches on which it depends whether the use sees a declaration. There is no result if it never does. */
export function branchesAt(
  { path, branches }: Pick<Definition, "branches"> & { readonly path: Path },
  { root, use }: Site,
  isKnownInside = false,
): readonly Branch[] | undefined {
  const open = branches.length === 0 ? branches : openBranches(branches, use?.branches ?? (() => []));
  if (!open || !use || !isOrdered(root) || isDeclaredBefore(declaratorOf(path), use.path, root, isKnownInside))
    return open;
  // In a `static foreach`, a use also sees what the rounds before it have declared.
  const isInSameLoop = branches.some((branch) => isLoop(branch) && !open.includes(branch));
  return use.isDeferred || isInSameLoop ? [...open, { test: path.node, holds: true }] : undefined;
}

/** The names of a pattern come into scope together, after its initializer. */
function declaratorOf(path: Path): Path {
  return path.is("Binding") ? (path.closest("UnpackDeclarator") ?? path) : path;
}
