import type { Obstacle } from "../obstacle.js";
import { getOrCreate } from "../../support/cache.js";
import type { Variable } from "../uses/variables.js";
import type { FlowGraph, Point } from "./graph.js";

/** What an `assign` is taken for. */
export type Assumption = "read" | "write";

/** As many variables as a word has bits are solved together. */
const GROUP_SIZE = 32;

/** The reads after which no path reads the same variable again before it is written. */
export function lastReads(graph: FlowGraph, assumption: Assumption): Set<Point> {
  const pointsByVariable = new Map<Variable, Point[]>();
  graph.accesses.forEach((access, point) => {
    if (access) getOrCreate(pointsByVariable, access.variable, () => []).push(point);
  });
  const variables = [...pointsByVariable.values()];
  const solver = new Solver(graph, assumption);
  const last = new Set<Point>();
  for (let first = 0; first < variables.length; first += GROUP_SIZE) {
    for (const point of solver.solve(variables.slice(first, first + GROUP_SIZE))) last.add(point);
  }
  return last;
}

/**
 * Finds the least fixed point of `liveAfter(p) = ⋃ liveBefore(successor)`, `liveBefore(p) = reads ∪ (liveAfter − writes)`.
 * It works back from the reads, and so touches only the points at which one of its variables is live.
 */
class Solver {
  readonly #reads: Int32Array;
  readonly #writes: Int32Array;
  readonly #liveAfter: Int32Array;
  readonly #order: readonly Point[];
  /** The place of each point in the order. */
  readonly #ranks: Int32Array;
  /** By rank. */
  readonly #isPending: Uint8Array;

  constructor(
    private readonly graph: FlowGraph,
    private readonly assumption: Assumption,
  ) {
    const size = graph.accesses.length;
    this.#reads = new Int32Array(size);
    this.#writes = new Int32Array(size);
    this.#liveAfter = new Int32Array(size);
    this.#isPending = new Uint8Array(size);
    this.#ranks = new Int32Array(size);
    this.#order = successorsFirst(graph);
    this.#order.forEach((point, rank) => (this.#ranks[point] = rank));
  }

  /** Takes the points of each variable, and gives the last reads among them. */
  solve(variables: readonly (readonly Point[])[]): Point[] {
    variables.forEach((points, bit) => {
      for (const point of points) (this.#isRead(point) ? this.#reads : this.#writes)[point] = 1 << bit;
    });
    const accessed = variables.flat();
    const reads = accessed.filter((point) => this.#reads[point] !== 0);
    const reached = this.#propagate(reads);
    const last = reads.filter((point) => (this.#liveAfter[point] & this.#reads[point]) === 0);
    for (const point of accessed) this.#reads[point] = this.#writes[point] = 0;
    for (const point of reached) this.#liveAfter[point] = 0;
    return last;
  }

  #isRead(point: Point): boolean {
    const effect = this.graph.accesses[point]?.effect;
    return (effect === "assign" ? this.assumption : effect) === "read";
  }

  /** Always takes the first pending point, so that the variables travel back together. Gives the points it reached. */
  #propagate(reads: readonly Point[]): Point[] {
    const [liveAfter, isPending, ranks] = [this.#liveAfter, this.#isPending, this.#ranks];
    const reached: Point[] = [];
    for (const point of reads) isPending[ranks[point]] = 1;
    let rank = 0;
    for (let pending = reads.length; pending > 0; pending--) {
      if (!isPending[rank]) rank = isPending.indexOf(1, rank);
      isPending[rank] = 0;
      const point = this.#order[rank];
      const liveBefore = this.#reads[point] | (liveAfter[point] & ~this.#writes[point]);
      rank++;
      for (const predecessor of this.graph.predecessors[point]) {
        if ((liveBefore & ~liveAfter[predecessor]) === 0) continue;
        if (liveAfter[predecessor] === 0) reached.push(predecessor);
        liveAfter[predecessor] |= liveBefore;
        pending += 1 - isPending[ranks[predecessor]];
        isPending[ranks[predecessor]] = 1;
        rank = Math.min(rank, ranks[predecessor]);
      }
    }
    return reached;
  }
}

/** The points in postorder: apart from loops, each comes after all that it leads to. */
function successorsFirst({ successors }: FlowGraph): Point[] {
  const order: Point[] = [];
  const isSeen = new Uint8Array(successors.length);
  const followed = new Int32Array(successors.length);
  for (const root of successors.keys()) {
    const trail = isSeen[root] ? [] : [root];
    for (let point = trail.at(-1); point !== undefined; point = trail.at(-1)) {
      isSeen[point] = 1;
      const next = successors[point].at(followed[point]++);
      if (next === undefined) {
        order.push(point);
        trail.pop();
      } else if (!isSeen[next]) {
        trail.push(next);
      }
    }
  }
  return order;
}

/** The nearest read that keeps the variable of a point alive there. */
export function nextRead(graph: FlowGraph, from: Point): Obstacle | undefined {
  const variable = graph.accesses[from]?.variable;
  const seen = new Set(graph.successors[from]);
  for (const point of seen) {
    const access = graph.accesses[point];
    if (!access || access.variable !== variable) graph.successors[point].forEach((next) => seen.add(next));
    else if (access.effect === "read") return access.obstacle;
  }
  return undefined;
}
