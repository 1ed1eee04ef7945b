import type { Path } from "./path.js";

/** Whether it is an `is(…)` or a `__traits(compiles, …)`, in which a fault is an answer. */
export function isProbe(path: Path): boolean {
  return path.is("IsExpression") || (path.is("TraitsExpression") && path.node.name.name === "compiles");
}
