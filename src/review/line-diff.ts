import { diffArrays } from "diff";
import { lowerBound } from "../../grammar/index.js";

/** Some lines that differ, and the equal ones after them. */
export interface Stretch {
  readonly removed: number;
  readonly added: number;
  readonly equal: number;
}

/** The search for the least difference is quadratic in its size, so it gives up here. */
const MOST_EDITS = 300;

/** Compares two texts in about linear time. A large difference is cut at the lines that each side has just once. */
export function diffLines(before: readonly string[], after: readonly string[]): Stretch[] {
  const whole = leastDifference(before, after);
  if (whole) return whole;
  const stretches: Stretch[] = [];
  let [from, to] = [0, 0];
  for (const [left, right] of [...anchorsOf(before, after), [before.length, after.length]]) {
    const between = leastDifference(before.slice(from, left), after.slice(to, right));
    stretches.push(...(between ?? [{ removed: left - from, added: right - to, equal: 0 }]));
    if (left < before.length) stretches.push({ removed: 0, added: 0, equal: 1 });
    [from, to] = [left + 1, right + 1];
  }
  return stretches;
}

function leastDifference(before: readonly string[], after: readonly string[]): Stretch[] | undefined {
  const parts = diffArrays([...before], [...after], { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;
  const stretches = [{ removed: 0, added: 0, equal: 0 }];
  for (const { removed, added, count } of parts) {
    stretches[stretches.length - 1][removed ? "removed" : added ? "added" : "equal"] += count;
    if (!removed && !added) stretches.push({ removed: 0, added: 0, equal: 0 });
  }
  return stretches;
}

interface Anchor {
  readonly places: [number, number];
  readonly previous?: Anchor;
}

/** The places of the most lines that each side has once, and in the same order. */
function anchorsOf(before: readonly string[], after: readonly string[]): [number, number][] {
  const inAfter = placesOfUnique(after);
  // For each length, the chain of that length which ends first, and where.
  const chains: Anchor[] = [];
  const ends: number[] = [];
  for (const [line, left] of placesOfUnique(before)) {
    const right = inAfter.get(line);
    if (left === undefined || right === undefined) continue;
    const length = lowerBound(ends, right);
    chains[length] = { places: [left, right], previous: chains[length - 1] };
    ends[length] = right;
  }
  const anchors: [number, number][] = [];
  for (let anchor = chains.at(-1); anchor; anchor = anchor.previous) anchors.push(anchor.places);
  return anchors.reverse();
}

/** A line that is repeated has no place. */
function placesOfUnique(lines: readonly string[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>();
  lines.forEach((line, place) => places.set(line, places.has(line) ? undefined : place));
  return places;
}
