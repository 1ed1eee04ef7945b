/** How lowered code names what it needs of Phobos and of `helpers.d`. */

import type { Expression, Term, Type } from "../../grammar/index.js";
import { call, instance } from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { HelperFile } from "../support/helper-file.js";
import text from "./helpers.d?raw";

export const HELPERS = new HelperFile(text);

/** `Tuple!(elements)` */
export function tupleType(elements: readonly Term[], at: Path, context: Context): Type & Expression {
  return instance(context.library("std.typecons", "Tuple", at), elements);
}

/** `tuple(elements)` */
export function tupleValue(elements: readonly Term[], at: Path, context: Context): Expression {
  return call(context.library("std.typecons", "tuple", at), elements);
}
