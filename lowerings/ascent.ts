import type { Path } from "./path.js";

/** Only every so many paths remember where their climb ends, and ordinary code is not even that deep. */
const STRIDE = 32;

/** Makes a function that climbs from a path for as long as `rises` holds. A chain of thousands is climbed only once. */
export function ascent(rises: (path: Path, parent: Path) => boolean): (from: Path) => Path {
  const tops = new WeakMap<Path, Path>();
  return (from) => {
    let top = from;
    let passed: Path[] | undefined;
    while (top.parent && rises(top, top.parent)) {
      const isWaypoint = top.depth % STRIDE === 0;
      if (isWaypoint) (passed ??= []).push(top);
      top = (isWaypoint && tops.get(top)) || top.parent;
    }
    for (const waypoint of passed ?? []) tops.set(waypoint, top);
    return top;
  };
}

/** Makes a function that tells whether a node above a path passes the test. Unlike `outer`, it sees the links of chains. */
export function withinAny(test: (holder: Path) => boolean): (path: Path) => boolean {
  const climb = ascent((_, parent) => !test(parent));
  return (path) => climb(path).parent !== undefined;
}

/** Whether a `$` there could be the length of what is indexed. */
export const isWithinIndexing = withinAny((holder) => holder.is("IndexExpression"));

/** The outermost `a ? b : c ? d : e` whose value a term may be, or else the term itself. */
export const wholeChoice = ascent(({ key }, parent) => key !== "condition" && parent.is("ConditionalExpression"));
