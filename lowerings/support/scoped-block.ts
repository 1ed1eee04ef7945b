import type { BlockStatement, Statement } from "../../grammar/index.js";
import { block } from "../build.js";
import type { Path } from "../path.js";

/** A block with a scope of its own for the place of a statement. Under `version` and the like, the first braces only group. */
export function scopedBlock(statements: readonly Statement[], place: Path): BlockStatement {
  return place.parent?.is("StaticForeach", "ConditionalCompilation") ? block([block(statements)]) : block(statements);
}
