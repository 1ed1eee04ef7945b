import type { Node } from "../../../grammar/index.js";
import { bindArguments, type CalleeParameter, type Candidate, type NameIndex } from "../../names/index.js";
import type { Path } from "../../path.js";
import { invocationAt, mayBeUfcs, type Invocation } from "./invocations.js";
import { expansionsAround } from "./positions.js";

/** A parameter that an argument may go to. */
export interface Slot {
  readonly candidate: Candidate;
  readonly parameter: CalleeParameter;
}

/** How one value is handed to a function. */
export interface Passage extends Pick<Invocation, "call" | "isSure" | "condition"> {
  readonly slots: readonly Slot[];
}

type Passages = ReadonlyMap<Node, Passage>;

/** Tells which parameters the values in a function are passed to. */
export class Calls {
  readonly #passages = new Map<Node, Passages | undefined>();

  constructor(private readonly index: NameIndex) {}

  /** There is no result if the value is no argument. */
  passageOf(value: Path): Passage | undefined {
    const argument = value.parent?.is("NamedArgument") ? value.parent : value;
    const { parent, key } = argument;
    if (!parent || key === "callee" || key === "left") return undefined;
    // The receiver in `a.f(b)` and in `a.f = b` is an argument of the whole.
    const isCalled = parent.is("MemberExpression") && (parent.key === "callee" || parent.key === "left");
    // So is the index in `a[b] = c`.
    const isKey = parent.is("IndexExpression") && parent.key === "left";
    const site = ((isCalled || isKey) && parent.parent) || parent;
    if (isCalled && key === "object" && !mayBeUfcs(parent, this.index)) return undefined;
    if (!this.#passages.has(site.node)) {
      const invocation = invocationAt(site, this.index);
      this.#passages.set(site.node, invocation && passagesOf(invocation));
    }
    return this.#passages.get(site.node)?.get(value.node);
  }
}

function passagesOf({ call, candidates, arguments: given, isSure, condition }: Invocation): Passages {
  // In a pattern, the name of a sequence means one element.
  const isInPattern = expansionsAround(call) > 0;
  const written = given.map((one) => ({
    name: one.name,
    count: isInPattern && one.value.is("Identifier") ? 1 : one.count,
  }));
  const fitting = candidates
    .map((candidate) => ({ candidate, binding: bindArguments(candidate, written) }))
    .filter(({ binding }) => !binding.mismatch);
  const slotsAt = (place: number) =>
    fitting.flatMap(({ candidate, binding }) => {
      // A sequence, or an argument after one, may reach any parameter from its earliest on.
      const first = binding.parameterOf[place];
      const limit = first !== undefined && written[place].count === 1 ? first + 1 : undefined;
      return candidate.parameters.slice(first, limit).map((parameter) => ({ candidate, parameter }));
    });
  // If the receiver has the member after all, it is not known how that takes the other arguments.
  const conditionAt = (place: number) => (condition?.test === "lacksMember" && place > 0 ? undefined : condition);
  return new Map(
    given.map(({ value }, place) => [
      value.node,
      { call, isSure, slots: slotsAt(place), condition: conditionAt(place) },
    ]),
  );
}
