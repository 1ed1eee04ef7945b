import type { Obstacle } from "../obstacle.js";
import { getOrCreate } from "../../names/cache.js";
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

  /** Always takes the latest pending point, so that the variables travel back together. Gives the points it reached. */
  #propagate(reads: readonly Point[]): Point[] {
    const liveAfter = this.#liveAfter;
    const isPending = this.#isPending;
    const reached: Point[] = [];
    for (const point of reads) isPending[point] = 1;
    let point = reads.reduce((latest, read) => Math.max(latest, read), 0);
    for (let pending = reads.length; pending > 0; pending--) {
      while (!isPending[point]) point--;
      isPending[point] = 0;
      const liveBefore = this.#reads[point] | (liveAfter[point] & ~this.#writes[point]);
      for (const predecessor of this.graph.predecessors[point]) {
        if ((liveBefore & ~liveAfter[predecessor]) === 0) continue;
        if (liveAfter[predecessor] === 0) reached.push(predecessor);
        liveAfter[predecessor] |= liveBefore;
        pending += 1 - isPending[predecessor];
        isPending[predecessor] = 1;
        point = Math.max(point, predecessor);
      }
    }
    return reached;
  }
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
