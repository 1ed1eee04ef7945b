import { lowerBound } from "../../grammar/index.js";
import type { Rewrite } from "../../lowerings/lowering.js";
import type { Change } from "../splice/output.js";

export type Label = Pick<Rewrite, "feature" | "description">;

const SUPPORT: Record<NonNullable<Change["support"]>, Label> = {
  imports: { feature: "imports", description: "Imports what the lowered code names." },
  helpers: { feature: "helpers", description: "Adds the helpers that the lowered code uses." },
};

/** For each change, the rewrites inside the text that it takes out, or else the innermost around it. */
export function labelChanges(changes: readonly Change[], rewrites: readonly Rewrite[]): (readonly Label[])[] {
  const sorted = rewrites.toSorted((left, right) => left.start - right.start || right.end - left.end);
  const starts = sorted.map(({ start }) => start);
  // Rewrites are of nodes, so they nest. Each one's parent is the nearest before it that reaches as far.
  const parents: number[] = [];
  const around = (from: number, end: number) => {
    let place = from;
    while (place >= 0 && sorted[place].end < end) place = parents[place];
    return place;
  };
  for (const [place, { end }] of sorted.entries()) parents.push(around(place - 1, end));

  return changes.map(({ source, subject, support }) => {
    if (support) return [SUPPORT[support]];
    const inside = sorted
      .slice(lowerBound(starts, source.start), lowerBound(starts, source.end))
      .filter(({ end }) => end <= source.end);
    if (inside.length > 0) return inside;
    const innermost = around(lowerBound(starts, subject.start + 1) - 1, subject.end);
    return innermost < 0 ? [] : [sorted[innermost]];
  });
}
