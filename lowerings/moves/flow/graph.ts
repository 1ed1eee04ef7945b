import type { Obstacle } from "../obstacle.js";
import type { Variable } from "../uses/variables.js";

/** A place in a function's flow, as an index into the graph's arrays. */
export type Point = number;

export type Access =
  /** `obstacle` is what the read means to a move before it. */
  | { readonly effect: "read"; readonly variable: Variable; readonly obstacle: Obstacle }
  /** An assignment that is a `write` unless the variable's type, which is not known, makes it a `read`. */
  | { readonly effect: "assign"; readonly variable: Variable; readonly obstacle: Obstacle }
  | { readonly effect: "write"; readonly variable: Variable };

/** Code that may be left for a `handler` at any point: the body of a `try`, or the rest of a scope after a guard. */
interface Region {
  readonly outer: Region | undefined;
  readonly handler: Point;
  readonly cleanup?: Cleanup;
}

/** The body of a `finally` or a scope guard, which runs on every way out of its region. */
interface Cleanup {
  readonly end: Point;
  /** Where those ways lead. */
  readonly targets: Set<Point>;
}

/** Where a jump starts, for a target that may not exist yet. */
export interface Departure {
  readonly point: Point;
  readonly region: Region | undefined;
}

/**
 * A control-flow graph with at most one access of a variable at each point, and the means to grow it in the order of
 * the source. Every point has an edge to the handler around it, since nearly anything may throw.
 */
export class FlowGraph {
  readonly accesses: (Access | undefined)[] = [];
  readonly successors: Point[][] = [];
  readonly predecessors: Point[][] = [];
  readonly #regions: (Region | undefined)[] = [];
  #region: Region | undefined;
  /** Where the code that is added next goes on from. */
  current = this.point();

  /** A new point that nothing leads to yet. */
  point(access?: Access): Point {
    const point = this.accesses.push(access) - 1;
    this.successors.push([]);
    this.predecessors.push([]);
    this.#regions.push(this.#region);
    if (this.#region) this.link(point, this.#region.handler);
    return point;
  }

  link(from: Point, to: Point): void {
    this.successors[from].push(to);
    this.predecessors[to].push(from);
  }

  goOnTo(point: Point): Point {
    this.link(this.current, point);
    return (this.current = point);
  }

  step(access?: Access): Point {
    return this.goOnTo(this.point(access));
  }

  /** Goes on from any of the points, and from the current one. */
  join(points: readonly Point[]): void {
    const joint = this.step();
    for (const point of points) this.link(point, joint);
  }

  /** Adds code that is entered from another point than the current one, and gives its end. */
  branch(from: Point, add: () => void): Point {
    const resumed = this.current;
    this.current = from;
    add();
    const end = this.current;
    this.current = resumed;
    return end;
  }

  /** Ends the current path. Only its handler, or a jump from the result, leads on. */
  depart(): Departure {
    const departure = { point: this.current, region: this.#region };
    this.current = this.point();
    return departure;
  }

  /** A jump also leads from the end of each cleanup that it passes to its target. */
  jump(from: Departure, target: Point): void {
    this.link(from.point, target);
    for (let { region } = from; region && region !== this.#regions[target]; region = region.outer) {
      const { cleanup } = region;
      if (cleanup?.targets.has(target)) return;
      cleanup?.targets.add(target);
      if (cleanup) this.link(cleanup.end, target);
    }
  }

  /** Adds a scope. The regions that are opened in it end with it. */
  scope(add: () => void): void {
    const outer = this.#region;
    add();
    if (this.#region === outer) return;
    const departure = { point: this.current, region: this.#region };
    this.#region = outer;
    this.current = this.point();
    this.jump(departure, this.current);
  }

  openHandled(handler: Point): void {
    this.#open({ outer: this.#region, handler });
  }

  /** Opens a region at all of whose points the reads are still to come. */
  openReading(reads: Iterable<Access>, cleanup?: Cleanup): void {
    const handler = this.point();
    for (const read of reads) this.link(handler, this.point(read));
    this.#open({ outer: this.#region, handler, cleanup });
  }

  /**
   * Opens the region of a `finally` or a scope guard. No edge leads into its body: a way in by `return` would then have
   * a way out to the next statement. The region sees only what the body reads, and the body sees all the ways out.
   */
  openCleanedUp(addBody: () => void, outlivesBody: (variable: Variable) => boolean): void {
    const start = this.point();
    const end = this.branch(start, addBody);
    const reads = new Map<Variable, Access>();
    for (const access of this.accesses.slice(start)) {
      if (!access || access.effect === "write" || !outlivesBody(access.variable)) continue;
      if (reads.get(access.variable)?.effect !== "read") reads.set(access.variable, access);
    }
    this.openReading(reads.values(), { end, targets: new Set() });
  }

  #open(region: Region): void {
    this.#region = region;
    this.step();
  }
}
