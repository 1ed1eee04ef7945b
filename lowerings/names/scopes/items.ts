import type { Attribute, Node, NodeList, Slot } from "../../../grammar/index.js";
import { lowerBound } from "../../../grammar/index.js";
import { Path } from "../../path.js";
import type { Branch } from "../model/definitions.js";
import { getOrCreate } from "../../support/cache.js";
import type { ModuleView } from "../program.js";
import { namesDeclaredBy } from "./declared-names.js";
import { IMPORTS, MIXINS } from "./keys.js";
import { scanKeys, type ListKind } from "./scan-keys.js";
import { isList, isOrdered, sharesScopeWithParent, type ListPath } from "./structure.js";
import {
  inBranch,
  NO_SURROUNDINGS,
  afterLabel,
  attributesOf,
  withAttributes,
  within,
  type Surroundings,
} from "./surroundings.js";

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

const labelEffects = new WeakMap<NodeList<Node>, Surroundings[]>();

/** The items of a scope that may declare `key`, in order, parsing no others. Without a key, all of them. */
export function itemsOf(root: Path, module: ModuleView, key?: string): Item[] {
  const items: Item[] = [];
  const pending = [{ path: root, outside: NO_SURROUNDINGS }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { path } = next;
    const here = withAttributes(next.outside, path.node);
    items.push({ path, attributes: here.attributes, branches: here.branches });
    if (path.is("ConditionalCompilation") || hasLinkage(path.node)) items.push(...declaringParts(path, here));
    const inner = innerItems(path, module, key);
    for (let place = inner.length - 1; place >= 0; place--) {
      pending.push({ path: inner[place], outside: enter(here, inner[place], module) });
    }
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
  if (!isList(path)) return holdsItems(path) ? path.children().filter(sharesScopeWithParent) : [];
  const items: Path[] | undefined =
    key === undefined
      ? path.all("items")
      : tableOf(path, module)
          .slotsByKey.get(key)
          ?.map((index) => path.at("items", index));
  return items?.filter(sharesScopeWithParent) ?? [];
}

function holdsItems(path: Path): boolean {
  if (path.is("AggregateDeclaration", "EnumDeclaration")) return !path.node.name;
  return path.is("ConditionalCompilation", "StaticForeach", "LabeledStatement", "PragmaStatement");
}

function hasLinkage(node: Node): boolean {
  return attributesOf(node).some(({ kind }) => kind === "LinkageAttribute");
}

/** The parts of an item, other than its names, that declare something. */
function declaringParts(item: Path, here: Surroundings): Item[] {
  if (item.is("ConditionalCompilation")) {
    // An `is` binds its names only if it matches, which neither branch proves.
    return [
      { path: item.get("condition"), attributes: [], branches: [...here.branches, { test: item.node, holds: true }] },
    ];
  }
  return attributesOf(item.node).flatMap((attribute, index) =>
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
  return (list.node.items.table ??= makeTable(list, module)) as Table;
}

function makeTable(list: ListPath, module: ModuleView): Table {
  const kind = listKindOf(list);
  const { slots } = list.node.items;
  const slotsByKey = new Map<string, number[]>();
  const labels: number[] = [];
  let index = 0;
  const file = (key: string) => {
    const places = slotsByKey.get(key);
    if (!places) slotsByKey.set(key, [index]);
    else if (places[places.length - 1] !== index) places.push(index);
  };
  for (; index < slots.length; index++) {
    const slot: Slot<Node> = slots[index];
    if (slot.span) scanKeys(slot.span, kind, file);
    else keysOf(list.at("items", index), module).forEach(file);
    if (kind !== "statements" && mayBeLabel(slot)) labels.push(index);
  }
  return { slotsByKey, labels };
}

function listKindOf(list: ListPath): ListKind {
  if (list.is("EnumBody")) return "enumMembers";
  return isOrdered(list) ? "statements" : "declarations";
}

/** Each pass asks this of every item that was edited, and most of those have no more than their names to tell. */
function keysOf(item: Path, module: ModuleView): string[] {
  if (!sharesScopeWithParent(item)) return [];
  const hasMore = isList(item) || holdsItems(item) || item.is("ImportDeclaration", "TemplateMixin", "MixinDeclaration");
  if (!hasMore && !hasLinkage(item.node)) return namesDeclaredBy(item).map(({ name }) => name);
  return itemsOf(new Path(item.node), module).flatMap(({ path }) => {
    const keys = namesDeclaredBy(path).map(({ name }) => name);
    if (path.is("ImportDeclaration")) keys.push(IMPORTS);
    if (path.is("TemplateMixin", "MixinDeclaration")) keys.push(MIXINS);
    return keys;
  });
}

function mayBeLabel(slot: Slot<Node>): boolean {
  if (slot.span) return slot.span.tokens.is(slot.span.limit - 1, ":");
  return slot.node.kind === "AttributeLabel" || slot.node.kind === "ConditionalCompilation";
}
