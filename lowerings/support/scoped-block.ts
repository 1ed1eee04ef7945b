import type { BlockStatement, Statement } from "../../grammar/index.js";
import { block } from "../build.js";
import type { Path } from "../path.js";

/** Whether braces in a statement's place only group, so that what is declared in them outlives them. */
function opensNoScope({ parent, key }: Path): boolean {
  return key === "initializer" || parent?.is("StaticForeach", "ConditionalCompilation") === true;
}

/** A block with a scope of its own, also under `version` or `static foreach` and at the start of a `for`. */
export function scopedBlock(statements: readonly Statement[], place: Path): BlockStatement {
  return opensNoScope(place) ? block([block(statements)]) : block(statements);
}
