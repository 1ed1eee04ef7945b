import type { Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Obstacle } from "../obstacle.js";
import type { Calls, Passage, Slot } from "./calls.js";

/** Finds the calls around a use that may evaluate it later, or more than once. */
export class LazyArguments {
  readonly #known = new Map<Node, Obstacle | undefined>();

  constructor(private readonly calls: Calls) {}

  /** `lazy` if an argument that holds the value surely is, and `unknownCallee` if one may be. */
  around(value: Path): Obstacle | undefined {
    const { node, parent } = value;
    if (!parent || node.kind.endsWith("Statement") || value.key === "body") return undefined;
    if (!this.#known.has(node)) {
      const own = this.#obstacleIn(value);
      this.#known.set(node, own?.reason === "lazy" ? own : (this.around(parent) ?? own));
    }
    return this.#known.get(node);
  }

  #obstacleIn(value: Path): Obstacle | undefined {
    const passage = this.calls.passageOf(value);
    if (!passage) return undefined;
    if (passage.slots.some(isLazy)) return { reason: passage.isSure ? "lazy" : "unknownCallee", at: value.node };
    return showsEveryTaker(passage) ? undefined : { reason: "unknownCallee", at: passage.call.node };
  }
}

function showsEveryTaker({ isSure, condition }: Passage): boolean {
  return isSure || condition?.test === "lacksMember";
}

/** The arguments of `int delegate()[] steps...` are lazy too. */
function isLazy({ parameter }: Slot): boolean {
  if (parameter.passing === "lazy") return true;
  if (!parameter.path.is("Parameter") || !parameter.path.node.variadic) return false;
  const { type } = parameter;
  return "element" in type && type.element.kind === "callable";
}
