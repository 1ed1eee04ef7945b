import type { Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { hasKeyword, type Context, type Definition, type DefinitionOf } from "../model/definitions.js";
import { getOrCreate } from "../../support/cache.js";
import { ContextCache } from "../context-cache.js";
import type { ModuleView } from "../program.js";
import type { AggregatePath } from "./scope-chain.js";
import { declared, namesDeclaredBy, type DeclaredName } from "./declared-names.js";
import { itemsOf, surroundingsOf, type Item } from "./items.js";
import { SPECIAL_NAMES } from "./keys.js";
import { ownerOf } from "./structure.js";
import { NO_SURROUNDINGS, visibilityIn, withAttributes } from "./surroundings.js";

type DefinitionsByName = ReadonlyMap<string, readonly Definition[]>;

interface ScopeCache {
  readonly byItem: Map<Node, DefinitionsByName>;
  readonly byName: Map<string | undefined, readonly Definition[]>;
}

const scopes = new ContextCache<Node, ScopeCache>();
const heads = new ContextCache<Node, DefinitionsByName>();
const SPECIAL: readonly string[] = Object.values(SPECIAL_NAMES);

/** What the scope under `root` itself declares, in every branch. Without a name, all of it. */
export function definitionsIn(root: Path, module: ModuleView, name?: string): readonly Definition[] {
  const cache = scopes.keep({ module }, root.node, () => ({ byItem: new Map(), byName: new Map() }));
  return getOrCreate(cache.byName, name, () =>
    itemsOf(root, module, name).flatMap((item) => {
      const byName = getOrCreate(cache.byItem, item.path.node, () => groupByName(definitionsOf(item, module)));
      return name === undefined ? [...byName.values()].flat() : (byName.get(name) ?? []);
    }),
  );
}

/** What the parameters or loop variables of `holder` declare. */
export function definitionsAmong(
  holder: Path,
  parts: () => readonly Path[],
  module: ModuleView,
  name: string,
): readonly Definition[] {
  const definitions = () =>
    parts().flatMap((path) => definitionsOf({ path, ...withAttributes(NO_SURROUNDINGS, path.node) }, module));
  return heads.keep({ module }, holder.node, () => groupByName(definitions())).get(name) ?? [];
}

/** The definition of an aggregate that is reached by its path and not by its name. */
export function defineAggregate(path: AggregatePath, context: Context): DefinitionOf<"aggregate"> {
  const { attributes } = surroundingsOf(path, context.module, "scope");
  const spelling = path.node.kind === "AggregateDeclaration" ? path.node.name : undefined;
  const [name] = declared("aggregate", path, spelling, spelling?.name ?? "");
  const definition = build(name, { path, attributes, branches: [] }, context.module) as DefinitionOf<"aggregate">;
  return { ...definition, bindings: context.bindings, mixedInBy: context.mixedInBy, isInstantiated: true };
}

/** The definition as it is seen through a template instance or a mixin. */
export function inContext<D extends Definition>(definition: D, { bindings, mixedInBy }: Context): D {
  return (bindings || mixedInBy) && (definition.owner || definition.kind === "templateParameter")
    ? { ...definition, bindings, mixedInBy }
    : definition;
}

function definitionsOf(item: Item, module: ModuleView): Definition[] {
  const isModuleConstructor = ({ name, path }: DeclaredName) =>
    SPECIAL.includes(name) && path.node.kind === "FunctionDeclaration" && hasKeyword(path.node, "static");
  return namesDeclaredBy(item.path)
    .filter((name) => !isModuleConstructor(name))
    .map((name) => build(name, item, module));
}

function build({ kind, path, name, spelling }: DeclaredName, item: Item, module: ModuleView): Definition {
  const attributes = [...item.attributes, ...patternAttributes(path, item.path)];
  return {
    kind,
    path,
    name,
    module,
    location: { source: module.source, start: Math.max(spelling.start, 0), end: Math.max(spelling.end, 0) },
    attributes,
    visibility: visibilityIn(attributes, item.path.is("ImportDeclaration") ? "private" : "public"),
    owner: ownerOf(path),
    branches: item.branches,
  } as Definition;
}

/** In `(const (a, ref b))`, `b` has both `const` and `ref`. */
function patternAttributes(part: Path, item: Path): Item["attributes"] {
  if (part.node === item.node || !part.parent || !part.is("Binding", "TuplePattern")) return [];
  return [...patternAttributes(part.parent, item), ...(part.node.kind === "Binding" ? part.node.attributes : [])];
}

function groupByName(definitions: readonly Definition[]): DefinitionsByName {
  const byName = new Map<string, Definition[]>();
  for (const definition of definitions) getOrCreate(byName, definition.name, () => []).push(definition);
  return byName;
}
