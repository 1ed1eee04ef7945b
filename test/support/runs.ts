import fc from "fast-check";

/** A property's seed and its number of cases: few by default, and `DLOWER_RUNS` times as many on demand. */
export function propertyRuns(quick: number) {
  return {
    numRuns: Math.ceil(quick * Number(process.env.DLOWER_RUNS ?? 1)),
    seed: Number(process.env.DLOWER_SEED ?? 1),
  };
}

/** One seed for each round of a property that makes its own cases. */
export function roundSeeds(quick: number) {
  const { seed, numRuns } = propertyRuns(quick);
  return Array.from({ length: numRuns }, (_, round) => seed + round);
}

/** Seeded choices, for generators whose next choice depends on a scope that they carry along. */
export class Dice {
  readonly #rolls: Iterator<number>;

  constructor(seed: number) {
    [this.#rolls] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  }

  /** From 0 up to, but not including, the limit. */
  below(limit: number): number {
    return this.#rolls.next().value % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffle<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}
