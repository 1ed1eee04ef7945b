/** A template can't be `override` or `abstract`, so a label or block that says so holds a forwarder back until its end. */

import { NodeList } from "../../grammar/index.js";
import type { Attribute, Declaration, DeclarationBlock, Statement } from "../../grammar/index.js";
import { detached, make } from "../build.js";
import type { Context } from "../context.js";
import { sharesScopeWithParent } from "../names/index.js";
import type { Path } from "../path.js";
import { forwarderOf } from "./forwarder.js";
import { asMarked, type MarkedFunction } from "./marked-function.js";
import { isKeyword } from "./signatures.js";

const HOLDING = ["override", "abstract"];

export function isHeld({ path, attributes, isTemplate }: MarkedFunction): boolean {
  return !isTemplate && attributes.some((one) => isKeyword(one, ...HOLDING) && !path.node.attributes.includes(one));
}

/** `class C { override: void f(@rvalue A a) {} }` → `class C { override { void f(ref A a) {} } void f(…)(auto ref A a) {…} }` */
export function addHeldForwarders(
  node: DeclarationBlock,
  path: Path<DeclarationBlock>,
  context: Context,
): DeclarationBlock | undefined {
  if (node === path.node || sharesScopeWithParent(path) || !mayBeClassBody(path)) return undefined;
  const forwarders = forwardersIn(path.all("items"), context);
  if (forwarders.length === 0) return undefined;
  context.explain("Puts the forwarders after the `override` or `abstract` block, since a template can be neither.");
  return { ...node, items: closeLabels(node.items).between([], forwarders) };
}

function mayBeClassBody({ parent }: Path): boolean {
  return parent?.node.kind !== "AggregateDeclaration" || ["class", "interface"].includes(parent.node.keyword);
}

/** `a; private: b; c;` → `a; private { b; c; }`, so that no label reaches what is put after the list. */
function closeLabels(items: NodeList<Declaration>): NodeList<Declaration> {
  const { slots } = items;
  const place = slots.findIndex((slot) => endsInLabel(slot.node));
  if (place < 0) return items;
  const block = withBlock(slots[place].node, new NodeList(slots.slice(place + 1)));
  return new NodeList(slots.slice(0, place)).between([], [block]);
}

function endsInLabel(item: Statement): boolean {
  if (item.kind === "ConditionalCompilation") return endsInLabel(item.alternative ?? item.consequent);
  return item.kind === "AttributeLabel";
}

/** The item with a block in the place of its label. */
function withBlock(item: Statement, items: NodeList<Declaration>): Declaration {
  if (item.kind !== "ConditionalCompilation") {
    return make("DeclarationBlock", { attributes: "attributes" in item ? item.attributes : [], items });
  }
  const key = item.alternative ? "alternative" : "consequent";
  return { ...item, [key]: withBlock(item.alternative ?? item.consequent, items) };
}

/** The held forwarders of a list, under copies of the conditions and the other attributes that their functions have. */
function forwardersIn(items: readonly Path[], context: Context): Declaration[] {
  const following: Declaration[] = [];
  for (const item of items.toReversed()) {
    const own = forwardersOf(item, endsInLabel(item.node as Statement) ? following.splice(0).reverse() : [], context);
    following.push(...own.toReversed());
  }
  return following.reverse();
}

/** `labelled` are the forwarders of the items that the label of this one, if it has one, reaches. */
function forwardersOf(item: Path, labelled: readonly Declaration[], context: Context): readonly Declaration[] {
  if (item.is("AttributeLabel")) return under(item.node.attributes, labelled);
  if (item.is("DeclarationBlock")) return under(item.node.attributes, forwardersIn(item.all("items"), context));
  if (item.is("StaticForeach")) {
    const body = forwardersOf(item.get("body"), [], context);
    if (body.length === 0) return [];
    return under(item.node.attributes, [detached({ ...item.node, attributes: [], body: blockOf(body) })]);
  }
  if (item.is("ConditionalCompilation")) {
    const otherwise = item.get("alternative");
    const first = forwardersOf(item.get("consequent"), otherwise ? [] : labelled, context);
    const second = otherwise ? forwardersOf(otherwise, labelled, context) : [];
    if (first.length + second.length === 0) return [];
    const branches = { consequent: blockOf(first), alternative: second.length > 0 ? blockOf(second) : undefined };
    return under(item.node.attributes, [detached({ ...item.node, attributes: [], ...branches })]);
  }
  const marked = asMarked(item, context.index);
  const forwarder = marked && isHeld(marked) && forwarderOf(marked.path.node, marked, context);
  return forwarder ? [forwarder] : [];
}

function under(attributes: readonly Attribute[], items: readonly Declaration[]): readonly Declaration[] {
  const kept = attributes.filter((one) => !isKeyword(one, ...HOLDING)).map(detached);
  return kept.length > 0 && items.length > 0 ? [blockOf(items, kept)] : items;
}

function blockOf(items: readonly Declaration[], attributes: readonly Attribute[] = []): DeclarationBlock {
  return make("DeclarationBlock", { attributes, items: NodeList.of(items) });
}
