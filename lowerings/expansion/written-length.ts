import type { Expansion, Fold } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { outsideParentheses } from "../parentheses.js";
import type { Path } from "../path.js";
import { operandsOf } from "./fold-operands.js";
import { Pattern } from "./pattern.js";
import { placeOf } from "./places.js";

/** How many copies of its pattern an expansion or a fold will be written out as. There is no result for another form. */
export function writtenLengthOf(path: Path<Expansion | Fold>, context: Context): number | undefined {
  if (path.is("Fold")) {
    const { left, right } = operandsOf(path.node, path, context);
    const [first, last] = [left, right].map((side) => side && new Pattern(side.node, side.path, context).writtenLength);
    return first ?? last;
  }
  if (!path.is("Expansion") || placeOf(outsideParentheses(path)) === "statement") return undefined;
  return new Pattern(path.node.pattern, path.get("pattern"), context).writtenLength;
}
