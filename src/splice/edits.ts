/** Compares an edited node with the one that was parsed, to find the least text that must change. */

import {
  anchorOf,
  append,
  childKeys,
  childrenAt,
  isNodeArray,
  lowerBound,
  NodeList,
  originOf,
} from "../../grammar/index.js";
import type { Node, Range, Slot } from "../../grammar/index.js";
import type { Layout } from "./layout.js";

/** Nodes that take the place of a range, or that are added to a list before or after the item with that range. */
export interface Edit {
  readonly action: "replace" | "before" | "after";
  readonly range: Range;
  readonly nodes: readonly Node[];
  readonly parent: Node;
  /** Where the range starts with a label, which stands further left: the offset of an item to line up with. */
  readonly alignsWith?: number;
}

/** The edits in the order of the source. There are none if the node's own text must change, and so be printed. */
export function editsOf(node: Node, layout: Layout): Edit[] | undefined {
  const origin = originOf(node);
  if (!origin || !hasSameSpelling(node, origin)) return undefined;
  let edits: Edit[] = [];
  for (const key of childKeys(node)) {
    const before = childrenAt(origin, key);
    const after = childrenAt(node, key);
    if (before === after) continue;
    if (before === undefined || after === undefined) return undefined;
    if (before instanceof NodeList) {
      const inList = listEdits(before.slots, (after as NodeList<Node>).slots, node, layout);
      if (!inList) return undefined;
      edits = edits.concat(inList);
    } else if (isNodeArray(before)) {
      const nodes = after as readonly Node[];
      if (nodes.length !== before.length || movesPastComments(before, nodes, origin, layout)) return undefined;
      for (let index = 0; index < nodes.length; index++) {
        if (nodes[index] !== before[index]) edits = append(edits, replacement(before[index], nodes[index], node));
      }
    } else {
      edits = append(edits, replacement(before, after as Node, node));
    }
  }
  const isSorted = edits.every((edit, place) => place === 0 || edits[place - 1].range.start <= edit.range.start);
  return isSorted ? edits : edits.sort((left, right) => left.range.start - right.range.start);
}

function replacement(range: Range, node: Node, parent: Node): Edit {
  return { action: "replace", range, nodes: [node], parent, alignsWith: undefined };
}

/** Whether all that is not a child, such as an operator or a keyword, is the same. */
function hasSameSpelling(node: Node, origin: Node): boolean {
  if (node.kind !== origin.kind) return false;
  const children = childKeys(node);
  for (const key in node) {
    if (!children.includes(key) && node[key as keyof Node] !== origin[key as keyof Node]) return false;
  }
  return true;
}

/** Items that change places must take their comments along, which only printing the whole list does. */
function movesPastComments(before: readonly Node[], after: readonly Node[], parent: Node, layout: Layout): boolean {
  const hasMoved = (child: Node, index: number) => {
    const place = anchorOf(child);
    return place ? place.start < before[index].start || place.end > before[index].end : true;
  };
  if (before.length < 2 || !after.some(hasMoved)) return false;
  const gapAfter = (child: Node, index: number) => ({ start: child.end, end: before[index + 1]?.start ?? parent.end });
  const lead = { start: layout.tokens.ends[layout.tokens.indexAt(before[0].start) - 1] ?? 0, end: before[0].start };
  return [lead, ...before.map(gapAfter)].some((gap) => layout.tokens.commentsIn(gap).length > 0);
}

function listEdits(
  before: readonly Slot<Node>[],
  after: readonly Slot<Node>[],
  parent: Node,
  layout: Layout,
): Edit[] | undefined {
  const spans = before.map((slot) => slot.span ?? slot.node);
  const keepsCount = before.length === after.length;
  if (parent.kind === "EnumBody" || parent.kind === "StructInitializer") {
    if (!keepsCount) return undefined;
    return after.flatMap((slot, index) => (slot === before[index] ? [] : replacement(spans[index], slot.node, parent)));
  }
  // A block on one line that gains statements or a loop is laid out anew.
  const isOneLine = parent.kind !== "Module" && layout.linesIn(parent) === 0;
  const gainsLines = () =>
    !keepsCount || after.some((slot) => !slot.span && !originOf(slot.node) && "body" in slot.node);
  if (before.length === 0 || (isOneLine && parent.kind === "BlockStatement" && gainsLines())) return undefined;

  const edits: Edit[] = [];
  const add = (action: Edit["action"], range: Range, slots: readonly Slot<Node>[], alignsWith?: number) => {
    edits.push({ action, range, nodes: slots.map((slot) => slot.node), parent, alignsWith });
  };
  const { leading, groups } = align(spans, after);
  let waiting = leading;
  for (let place = 0; place < before.length; place++) {
    const span = spans[place];
    // Most items have one successor, and the next item has its own.
    if (waiting.length === 0 && groups[place].length === 1 && groups[place + 1]?.length !== 0) {
      const [slot] = groups[place];
      if (slot === before[place]) continue;
      if (!slot.span && isItself(slot, span)) {
        edits.push(replacement(span, slot.node, parent));
        continue;
      }
    }
    const group = [...waiting, ...groups[place]];
    waiting = [];
    // Imports and helpers are no part of the item that they happen to stand beside.
    const supportAfter = group.splice(group.findLastIndex((slot) => !isSupport(slot)) + 1);
    const supportBefore = group.splice(
      0,
      group.findIndex((slot) => !isSupport(slot)),
    );
    if (supportBefore.length > 0) add("before", span, supportBefore);
    const own = group.findIndex((slot) => isItself(slot, span));
    // Items that are gone have moved into the new ones before them, so their comments must go there too.
    let last = place;
    while (groups[last + 1]?.length === 0) last++;
    if (own < 0) {
      const alignsWith = layout.text[span.end - 1] === ":" ? spans.at(place + 1)?.start : undefined;
      add("replace", { start: span.start, end: spans[last].end }, group, alignsWith);
      place = last;
    } else {
      if (own > 0) add("before", span, group.slice(0, own));
      if (!group[own].span) add("replace", span, [group[own]]);
      if (last > place) waiting = group.slice(own + 1);
      else if (own + 1 < group.length) add("after", span, group.slice(own + 1));
    }
    if (supportAfter.length > 0) add("after", spans[place], supportAfter);
  }
  return edits;
}

/** Whether the slot holds the item of that range, as it was or edited. */
function isItself(slot: Slot<Node>, { start, end }: Range): boolean {
  return (slot.span ?? originOf(slot.node))?.start === start && (slot.span ?? slot.node).end === end;
}

function isSupport(slot: Slot<Node>): boolean {
  return !slot.span && !anchorOf(slot.node) && (slot.node.kind === "Snippet" || slot.node.kind === "ImportDeclaration");
}

/** Gives each new item to the old one whose place it takes, or else to the same as the item before it. */
function align(
  spans: readonly Range[],
  slots: readonly Slot<Node>[],
): { leading: Slot<Node>[]; groups: Slot<Node>[][] } {
  const starts = spans.map(({ start }) => start);
  const leading: Slot<Node>[] = [];
  const groups = spans.map((): Slot<Node>[] => []);
  let current = -1;
  for (const slot of slots) {
    const start = (slot.span ?? anchorOf(slot.node))?.start ?? -1;
    const place = lowerBound(starts, start);
    if (starts[place] === start) current = Math.max(current, place);
    if (current < 0) leading.push(slot);
    else groups[current] = append(groups[current], slot);
  }
  return { leading, groups };
}
