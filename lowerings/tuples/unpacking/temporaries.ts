import type { Expression, Identifier, Statement, Type } from "../../../grammar/index.js";
import { attribute, lambda, make, traits, variable } from "../../build.js";
import type { Path } from "../../path.js";
import { isInFunctionBody } from "../positions.js";

/**
 * When a value is computed.
 * - `run`: in a function
 * - `manifest`: for an `enum`
 * - `static`: at compile time, for a field or a global or `static` variable
 * - `mixedIn`: in a template, which is `run` if it is mixed into a function and else `static`
 */
export type Phase = "run" | "manifest" | "static" | "mixedIn";

export interface Temporary {
  readonly name: Identifier;
  readonly value: Expression;
  readonly type?: Type;
}

/** `auto name = value;`, and at compile time `private enum name = value;`, which adds no field to an aggregate. */
export function declareTemporary({ name, value, type }: Temporary, phase: Phase, at: Path): Statement {
  const declare = (...keywords: string[]) => variable(name, value, { attributes: keywords.map(attribute), type });
  if (phase === "run") return declare();
  const constant = isInFunctionBody(at) ? declare("enum") : declare("private", "enum");
  if (phase !== "mixedIn") return constant;
  return make("ConditionalCompilation", {
    attributes: [],
    condition: make("StaticIfCondition", { test: traits("compiles", [lambda([declare("enum")])]) }),
    consequent: constant,
    alternative: declare(),
  });
}
