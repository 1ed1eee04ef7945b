/** Builders for the types and values that lowered tuples are made of. */

import type { Expression, Term, Type } from "../../grammar/index.js";
import { call, instance, make } from "../build.js";
import type { Context } from "../context.js";
import type { Qualifier } from "../names/index.js";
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

/** `shared(const(type))` */
export function qualifiedType(type: Type, qualifiers: readonly Qualifier[]): Type {
  return qualifiers.reduce(
    (inner: Type, qualifier) => make("QualifiedType", { qualifier, type: inner, parenthesized: true }),
    type,
  );
}
