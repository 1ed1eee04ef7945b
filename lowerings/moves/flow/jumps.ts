import type { CaseStatement, DefaultStatement, GotoStatement, Node, Source } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import type { Departure, FlowGraph, Point } from "./graph.js";

/** A loop, a `switch` or a labelled statement. */
interface Breakable {
  readonly label?: string;
  readonly after: Point;
  /** Only a loop has a next turn. */
  readonly nextTurn?: Point;
}

interface Switch {
  /** Leads to every case. */
  readonly dispatch: Point;
  readonly casesByText: Map<string, Point>;
  readonly gotos: { readonly from: Departure; readonly text: string }[];
  /** The `goto case;` statements since the last case. */
  readonly fallingThrough: Departure[];
  /** Whether the source does not show which cases there are, or in what order. */
  isIrregular: boolean;
}

const DEFAULT = "default";

/** Connects `break`, `continue` and `goto` with their targets. */
export class Jumps {
  readonly #breakables: Breakable[] = [];
  readonly #switches: Switch[] = [];
  /** The branches of a `static if` may have labels of one name. */
  readonly #labels = new Map<string, Point[]>();
  readonly #gotos: { readonly from: Departure; readonly label: string }[] = [];

  constructor(
    private readonly graph: FlowGraph,
    private readonly source: Source,
  ) {}

  within(breakable: Breakable, add: () => void): void {
    this.#breakables.push(breakable);
    add();
    this.#breakables.pop();
  }

  break(label: string | undefined): void {
    this.#jumpTo(this.#breakables.findLast((one) => one.label === label)?.after);
  }

  continue(label: string | undefined): void {
    const breakables = this.#breakables;
    const isLoop = ({ nextTurn }: Breakable) => nextTurn !== undefined;
    const loop =
      label === undefined
        ? breakables.findLast(isLoop)
        : breakables.slice(breakables.findLastIndex((one) => one.label === label)).find(isLoop);
    this.#jumpTo(loop?.nextTurn);
  }

  label(name: string): void {
    getOrCreate(this.#labels, name, () => []).push(this.graph.step());
  }

  goto({ target, label, value }: GotoStatement): void {
    const from = this.graph.depart();
    const around = this.#switches.at(-1);
    if (label) this.#gotos.push({ from, label: label.name });
    else if (target === "case" && !value) around?.fallingThrough.push(from);
    else around?.gotos.push({ from, text: value ? this.#textOf(value) : DEFAULT });
  }

  /** Adds the body of a `switch`, whose condition has been evaluated. */
  switch(addBody: () => void): void {
    const { graph } = this;
    const dispatch = graph.step();
    const one: Switch = { dispatch, casesByText: new Map(), gotos: [], fallingThrough: [], isIrregular: false };
    const after = graph.point();
    graph.depart();
    this.#switches.push(one);
    this.within({ after }, addBody);
    this.#switches.pop();
    graph.goOnTo(after);

    for (const from of one.fallingThrough) graph.jump(from, dispatch);
    for (const { from, text } of one.gotos) {
      graph.jump(from, (one.isIrregular ? undefined : one.casesByText.get(text)) ?? dispatch);
    }
  }

  case(node: CaseStatement | DefaultStatement): void {
    const point = this.graph.step();
    const around = this.#switches.at(-1);
    if (!around) return;
    this.graph.link(around.dispatch, point);
    if (node.kind === "DefaultStatement") return void around.casesByText.set(DEFAULT, point);
    for (const value of node.values) around.casesByText.set(this.#textOf(value), point);
    if (around.isIrregular) return;
    for (const from of around.fallingThrough.splice(0)) this.graph.jump(from, point);
  }

  /** Adds code that may be compiled any number of times. */
  conditionally(add: () => void): void {
    const around = this.#switches.at(-1);
    const wasIrregular = around?.isIrregular ?? false;
    const cases = around && this.graph.successors[around.dispatch];
    const caseCount = cases?.length;
    if (around) around.isIrregular = true;
    add();
    if (around) around.isIrregular = wasIrregular || cases?.length !== caseCount;
  }

  /** A label that is not found is a mixin's, and nothing in reach of that moves. */
  finish(): void {
    for (const { from, label } of this.#gotos) {
      for (const target of this.#labels.get(label) ?? []) this.graph.jump(from, target);
    }
  }

  #jumpTo(target: Point | undefined): void {
    const from = this.graph.depart();
    if (target !== undefined) this.graph.jump(from, target);
  }

  #textOf(value: Node): string {
    return this.source.slice(value);
  }
}
