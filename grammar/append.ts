/** The list with one more item, which may be the same array. A first `push` would reserve room for sixteen more. */
export function append<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0], item];
  if (items.length === 2) return [items[0], items[1], item];
  items.push(item);
  return items;
}
