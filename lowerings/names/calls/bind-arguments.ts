import type { ArgumentBinding, Candidate, Mismatch, WrittenArgument } from "../model/calls.js";

type Argument = Pick<WrittenArgument, "name" | "count">;

/** A named argument goes to the parameter of its name, any other to the parameter after the previous argument's. */
export function bindArguments(candidate: Candidate, written: readonly Argument[]): ArgumentBinding {
  const binder = new Binder(candidate, written);
  const mismatch = binder.placeAll() ?? binder.findMissing();
  const exact = binder.exact && !mismatch;
  return { mismatch, parameterOf: binder.parameterOf, exact, skipped: exact ? binder.unfilled() : [] };
}

class Binder {
  readonly parameterOf: (number | undefined)[];
  exact = true;
  readonly #filled = new Set<number>();
  /** Where an unnamed argument goes. It is lost after a sequence of unknown length, until the next name. */
  #next: number | undefined = 0;
  /** How many more arguments the deduced sequence at `#next` takes. */
  #room: number | undefined;

  constructor(
    readonly candidate: Candidate,
    readonly written: readonly Argument[],
  ) {
    this.parameterOf = written.map(() => undefined);
  }

  placeAll(): Mismatch | undefined {
    const indexOf = new Map(this.candidate.parameters.map(({ name }, index) => [name, index]));
    for (const [argument, { name }] of this.written.entries()) {
      if (name !== undefined) {
        const parameter = indexOf.get(name);
        if (parameter === undefined || this.candidate.parameters[parameter].arity === "deduced") {
          return { problem: "unknownName", argument };
        }
        if (this.#filled.has(parameter)) return { problem: "givenTwice", argument, parameter };
        this.#next = parameter;
      }
      const mismatch = this.#place(argument);
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  findMissing(): Mismatch | undefined {
    if (!this.exact) return undefined;
    const { parameters } = this.candidate;
    const required = this.unfilled().filter((index) => !parameters[index].optional);
    const parameter = required.find((index) => parameters[index].arity === "one");
    if (parameter !== undefined) return { problem: "missing", parameter };
    // What is left may be an empty sequence, which needs no argument.
    if (required.length > 0) this.exact = false;
    return undefined;
  }

  unfilled(): number[] {
    return [...this.candidate.parameters.keys()].filter((index) => !this.#filled.has(index));
  }

  #place(argument: number): Mismatch | undefined {
    const { count } = this.written[argument];
    for (let element = 0; element < (count ?? 1); element++) {
      const parameter = this.#nextParameter(argument, element);
      if (parameter === undefined) return undefined;
      const arity = this.candidate.parameters.at(parameter)?.arity;
      if (arity && element === 0) this.parameterOf[argument] = parameter;
      if (arity === undefined || arity === "one") {
        if (count === undefined) return this.#loseTrack();
        if (!arity) return { problem: "tooMany", argument };
        if (this.#filled.has(parameter)) return { problem: "givenTwice", argument, parameter };
        this.#next = parameter + 1;
      } else if (arity === "unknown") {
        return this.#loseTrack();
      }
      this.#filled.add(parameter);
    }
    return undefined;
  }

  /** Steps over a deduced sequence that has had its share. */
  #nextParameter(argument: number, element: number): number | undefined {
    if (this.#next === undefined || this.candidate.parameters.at(this.#next)?.arity !== "deduced") return this.#next;
    this.#room ??= this.#shareOfSequence(this.#next, argument, element);
    if (this.#room === undefined) return this.#loseTrack();
    return this.#room-- > 0 ? this.#next : ++this.#next;
  }

  /** As in DMD, a sequence takes the unnamed arguments but for those that the required parameters after it need. */
  #shareOfSequence(parameter: number, argument: number, element: number): number | undefined {
    const after = this.candidate.parameters.slice(parameter + 1);
    if (after.length === 0) return Infinity;
    if (this.candidate.isInstantiated || after.some(({ arity }) => arity !== "one")) return undefined;
    const names = new Set(this.written.flatMap(({ name }) => name ?? []));
    const needed = after.filter(({ name = "", optional }) => !optional && !names.has(name)).length;
    if (needed === 0) return Infinity;
    let available = -element;
    for (const [index, { name, count }] of this.written.slice(argument).entries()) {
      if (name !== undefined && index > 0) return undefined;
      if (count === undefined) return undefined;
      available += count;
    }
    return Math.max(0, available - needed);
  }

  #loseTrack(): undefined {
    this.#next = undefined;
    this.exact = false;
    return undefined;
  }
}
