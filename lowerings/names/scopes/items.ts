import type { Attribute, Node, NodeList, Tokens } from "../../../grammar/index.js";
import { lowerBound } from "../../../grammar/index.js";
import { Path } from "../../path.js";
import type { Branch } from "../model/definitions.js";
import { getOrCreate } from "../../support/cache.js";
import type { ModuleView } from "../program.js";
import { namesDeclaredBy } from "./declared-names.js";
import { IMPORTS, MIXINS } from "./keys.js";
import { scanKeys, type ListKind } from "./scan-keys.js";
import { isList, isOrdered, sharesScopeWithParent, type ListPath } from "./structure.js";
import { inBranch, NO_SURROUNDINGS, afterLabel, withAttributes, within, type Surroundings } from "./surroundings.js";

/** A declaration of a scope, with what the blocks, labels and branches around it add. Its own attributes are included. */
export interface Item {
  readonly path: Path;
  readonly attributes: readonly Attribute[];
  readonly branches: readonly Branch[];
}

/** Which slots of a list may declare what. */
interface Table {
  readonly slotsByKey: ReadonlyMap<string, readonly number[]>;
  readonly labels: readonly number[];
}

const tables = new WeakMap<NodeList<Node>, Table>();
const labelEffects = new WeakMap<NodeList<Node>, Surroundings[]>();

/** The items of a scope that may declare `key`, in order, parsing no others. Without a key, all of them. */
export function itemsOf(root: Path, module: ModuleView, key?: string): Item[] {
  const items: Item[] = [];
  const pending = [{ path: root, outside: NO_SURROUNDINGS }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { path } = next;
    const here = withAttributes(next.outside, path.node);
    items.push({ path, ...here });
    items.push(...declaringParts(path, here));
    const inner = innerItems(path, module, key).map((child) => ({ path: child, outside: enter(here, child, module) }));
    for (const child of inner.reverse()) pending.push(child);
  }
  return items;
}

/** Whether `itemsOf` could find anything. This parses nothing. */
export function mayHoldKey(root: Path, module: ModuleView, key: string): boolean {
  return !isList(root) || tableOf(root, module).slotsByKey.has(key);
}

/** What holds for an item from the labels, blocks and branches around it, up to the root of its scope or beyond. */
export function surroundingsOf(item: Path, module: ModuleView, reach: "scope" | "module"): Surroundings {
  const chain: Path[] = [];
  for (let path = item; path.parent && (reach === "module" || sharesScopeWithParent(path)); path = path.parent)
    chain.push(path);
  return chain.reduceRight((outside, path) => withAttributes(enter(outside, path, module), path.node), NO_SURROUNDINGS);
}

function enter(outside: Surroundings, child: Path, module: ModuleView): Surroundings {
  const { parent, key, index = 0 } = child;
  if (!parent) return outside;
  if (key === "items" && isList(parent)) return within(outside, labelsBefore(parent, index, module));
  return inBranch(outside, parent, key, module);
}

function innerItems(path: Path, module: ModuleView, key: string | undefined): Path[] {
  if (isList(path)) {
    const slots = key === undefined ? path.node.items.slots.keys() : (tableOf(path, module).slotsByKey.get(key) ?? []);
    return Array.from(slots, (index) => path.at("items", index)).filter(sharesScopeWithParent);
  }
  const holdsItems = path.is(
    "ConditionalCompilation",
    "StaticForeach",
    "LabeledStatement",
    "PragmaStatement",
    "AggregateDeclaration",
    "EnumDeclaration",
  );
  return holdsItems ? path.children().filter(sharesScopeWithParent) : [];
}

/** The parts of an item, other than its names, that declare something. */
function declaringParts(item: Path, here: Surroundings): Item[] {
  if (item.is("ConditionalCompilation")) {
    // An `is` binds its names only if it matches, which neither branch proves.
    return [
      { path: item.get("condition"), attributes: [], branches: [...here.branches, { test: item.node, holds: true }] },
    ];
  }
  if (!("attributes" in item.node)) return [];
  return item.node.attributes.flatMap((attribute, index) =>
    attribute.kind === "LinkageAttribute" ? { ...here, path: new Path(attribute, item, "attributes", index) } : [],
  );
}

function labelsBefore(list: ListPath, index: number, module: ModuleView): Surroundings {
  const { labels } = tableOf(list, module);
  const count = lowerBound(labels, index);
  if (count === 0) return NO_SURROUNDINGS;
  const effects = getOrCreate(labelEffects, list.node.items, () => [NO_SURROUNDINGS]);
  for (let done = effects.length - 1; done < count; done++) {
    effects.push(afterLabel(effects[done], list.at("items", labels[done]), module));
  }
  return effects[count];
}

function tableOf(list: ListPath, module: ModuleView): Table {
  return getOrCreate(tables, list.node.items, () => {
    const tokens = module.tree?.file.tokens;
    const kind = listKindOf(list);
    const slotsByKey = new Map<string, number[]>();
    const labels: number[] = [];
    list.node.items.slots.forEach((slot, index) => {
      const file = (key: string) => {
        const slots = getOrCreate(slotsByKey, key, () => []);
        if (slots.at(-1) !== index) slots.push(index);
      };
      if (slot.span && tokens) scanKeys(tokens, slot.span, kind, file);
      else if (sharesScopeWithParent(list.at("items", index))) keysOf(slot.node, module).forEach(file);
      if (mayBeLabel(list, index, tokens)) labels.push(index);
    });
    return { slotsByKey, labels };
  });
}

function listKindOf(list: ListPath): ListKind {
  if (list.is("EnumBody")) return "enumMembers";
  return isOrdered(list) ? "statements" : "declarations";
}

function keysOf(item: Node, module: ModuleView): string[] {
  // Each pass asks this of every item that was edited, and most of those have no more than their names to tell.
  const isPlain =
    item.kind === "FunctionDeclaration" || item.kind === "VariableDeclaration" || item.kind === "ExpressionStatement";
  if (isPlain && !("attributes" in item && item.attributes.some(({ kind }) => kind === "LinkageAttribute"))) {
    return namesDeclaredBy(new Path(item)).map(({ name }) => name);
  }
  return itemsOf(new Path(item), module).flatMap(({ path }) => {
    const keys = namesDeclaredBy(path).map(({ name }) => name);
    if (path.is("ImportDeclaration")) keys.push(IMPORTS);
    if (path.is("TemplateMixin", "MixinDeclaration")) keys.push(MIXINS);
    return keys;
  });
}

function mayBeLabel(list: ListPath, index: number, tokens: Tokens | undefined): boolean {
  if (isOrdered(list)) return false;
  const slot = list.node.items.slots[index];
  if (slot.span && tokens) return tokens.is(slot.span.limit - 1, ":");
  return slot.node.kind === "AttributeLabel" || slot.node.kind === "ConditionalCompilation";
}
