import type { Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { hasKeyword, type Context, type Definition, type DefinitionOf } from "../model/definitions.js";
import { getOrCreate } from "../../support/cache.js";
import { ContextCache } from "../context-cache.js";
import type { ModuleView } from "../program.js";
import { partsOfHead, type AggregatePath } from "./scope-chain.js";
import { declared, namesDeclaredBy, type DeclaredName } from "./declared-names.js";
import { itemsOf, mayHoldKey, surroundingsOf, type Item } from "./items.js";
import { SPECIAL_NAMES } from "./keys.js";
import { isList, ownerOf } from "./structure.js";
import { attributesOf, NO_SURROUNDINGS, visibilityIn } from "./surroundings.js";

/** What one item, or one head of a construct, declares. */
class Declared {
  #byName: Map<string, Definition[]> | undefined;

  constructor(readonly all: readonly Definition[]) {}

  named(name: string): readonly Definition[] {
    if (this.all.length === 1) return this.all[0].name === name ? this.all : NONE;
    if (this.all.length <= FEW) return this.all.filter((definition) => definition.name === name);
    return (this.#byName ??= groupByName(this.all)).get(name) ?? NONE;
  }
}

const FEW = 12;
const NONE: readonly Definition[] = [];
const scopes = new ContextCache<Node, Map<string | undefined, readonly Definition[]>>();
const longItems = new ContextCache<Node, Declared>();
const heads = new ContextCache<Node, Declared>();
const SPECIAL: readonly string[] = Object.values(SPECIAL_NAMES);

/** What the scope under `root` itself declares, in every branch. Without a name, all of it. */
export function definitionsIn(root: Path, module: ModuleView, name?: string): readonly Definition[] {
  if (name !== undefined && !mayHoldKey(root, module, name)) return NONE;
  const byName = scopes.keep({ module }, root.node, () => new Map());
  return getOrCreate(byName, name, () => {
    const definitions: Definition[] = [];
    for (const item of itemsOf(root, module, name)) {
      if (isList(item.path)) continue;
      const declared = declaredBy(item, module);
      for (const definition of name === undefined ? declared.all : declared.named(name)) definitions.push(definition);
    }
    return definitions.slice();
  });
}

/** A long declaration is read once for all of its names. */
function declaredBy(item: Item, module: ModuleView): Declared {
  const { node } = item.path;
  const declared = longItems.get({ module }, node) ?? new Declared(definitionsOf(item, module));
  return declared.all.length > FEW ? longItems.keep({ module }, node, () => declared) : declared;
}

/** What the parameters or loop variables of `holder` declare. */
export function definitionsAmong(holder: Path, module: ModuleView, name: string): readonly Definition[] {
  const read = () => {
    const definitions: Definition[] = [];
    for (const path of partsOfHead(holder)) {
      definitions.push(
        ...definitionsOf({ path, attributes: attributesOf(path.node), branches: NO_SURROUNDINGS.branches }, module),
      );
    }
    return new Declared(definitions);
  };
  return heads.keep({ module }, holder.node, read).named(name);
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
  const names = namesDeclaredBy(item.path);
  const isModuleConstructor =
    item.path.is("FunctionDeclaration") &&
    SPECIAL.includes(names.at(0)?.name ?? "") &&
    hasKeyword(item.path.node, "static");
  return isModuleConstructor ? [] : names.map((name) => build(name, item, module));
}

function build({ kind, path, name, spelling }: DeclaredName, item: Item, module: ModuleView): Definition {
  const attributes = path.is("Binding") ? item.attributes.concat(patternAttributes(path, item.path)) : item.attributes;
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
    // V8 copies an object many times faster if the copy gains no field.
    bindings: undefined,
    mixedInBy: undefined,
    isInstantiated: undefined,
    template: undefined,
  } as Definition;
}

/** In `(const (a, ref b))`, `b` has both `const` and `ref`. */
function patternAttributes(part: Path, item: Path): Item["attributes"] {
  if (part.node === item.node || !part.parent || !part.is("Binding", "TuplePattern")) return [];
  return [...patternAttributes(part.parent, item), ...(part.node.kind === "Binding" ? part.node.attributes : [])];
}

function groupByName(definitions: readonly Definition[]): Map<string, Definition[]> {
  const byName = new Map<string, Definition[]>();
  for (const definition of definitions) getOrCreate(byName, definition.name, () => []).push(definition);
  return byName;
}
