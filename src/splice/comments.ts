import { lowerBound, type Comment, type Node, type Range } from "../../grammar/index.js";
import { standsApart, type Layout } from "./layout.js";

export interface Attached {
  readonly leading: Comment[];
  readonly trailing: Comment[];
  /** Whether an empty line parts the node from the kept statement before it. */
  standsApart?: boolean;
}

const NONE_ATTACHED: ReadonlyMap<number, Attached> = new Map();

export function endsItsLine({ kind }: Comment): boolean {
  return kind === "line" || kind === "directive";
}

/** The comments of a replaced range that no kept node holds, each given to the kept node that it most likely speaks of. */
export function attachComments(
  range: Range,
  keptNodes: () => readonly Node[],
  layout: Layout,
): { loose: Comment[]; attached: ReadonlyMap<number, Attached> } {
  const comments = layout.tokens.commentsIn(range);
  if (comments.length === 0 && layout.linesIn(range) < 2) return { loose: [], attached: NONE_ATTACHED };
  const attached = new Map<number, Attached>();

  const kept = outermost(keptNodes().filter(({ start, end }) => start >= range.start && end <= range.end));
  const starts = kept.map(({ start }) => start);
  const at = (node: Node) => {
    const found = attached.get(node.start) ?? { leading: [], trailing: [] };
    attached.set(node.start, found);
    return found;
  };
  const loose: Comment[] = [];
  for (const comment of comments) {
    const place = lowerBound(starts, comment.start);
    const [previous, next]: (Node | undefined)[] = [kept[place - 1], kept[place]];
    if (previous && comment.start < previous.end) continue;
    loose.push(comment);
    const followsOnLine = previous && layout.linesIn({ start: previous.end, end: comment.start }) === 0;
    const hugsPrevious = previous && layout.tokens.indexAt(previous.end) === layout.tokens.indexAt(comment.start);
    if (previous && (!next || (followsOnLine && (hugsPrevious || layout.endsLine(comment.end)))))
      at(previous).trailing.push(comment);
    else if (next) at(next).leading.push(comment);
  }
  for (let place = 1; place < kept.length; place++) {
    const [previous, node] = [kept[place - 1], kept[place]];
    if (standsApart(previous) || standsApart(node)) continue;
    const areStatements =
      /[;}:]/.test(layout.text[previous.end - 1]) &&
      layout.tokens.indexAt(previous.end) === layout.tokens.indexAt(node.start);
    const start = attached.get(node.start)?.leading.at(0)?.start ?? node.start;
    if (areStatements && layout.linesIn({ start: layout.previousEnd(start), end: start }) > 1)
      at(node).standsApart = true;
  }
  return { loose, attached };
}

function outermost(nodes: Node[]): Node[] {
  let end = -1;
  return nodes
    .sort((left, right) => left.start - right.start || right.end - left.end)
    .filter((node) => {
      const isOuter = node.start >= end;
      if (isOuter) end = node.end;
      return isOuter;
    });
}
