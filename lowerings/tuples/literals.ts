import type { Term, TupleLiteral, TupleType, Type } from "../../grammar/index.js";
import { call, instance } from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { typeToConstruct } from "./expected/conversion.js";
import { HELPERS, tupleType, tupleValue } from "./library.js";
import { isCommaExpression } from "./positions.js";
import { roleOf } from "./type-or-value.js";
import { isTakenApart, isTarget } from "./unpacking/pairing.js";

/** `(int, string)` → `Tuple!(int, string)` */
export function lowerType(node: TupleType, path: Path, context: Context): Type {
  return tupleType(node.elements, path, context);
}

/** `(1, "a")` → `tuple(1, "a")`, and where a `(string, ubyte)` is expected, `(null, 1)` → `Tuple!(string, ubyte)(null, 1)` */
export function lowerLiteral(node: TupleLiteral, path: Path<TupleLiteral>, context: Context): Term | undefined {
  // An unpacking deals with its own two sides.
  if (isTarget(path) || isTakenApart(path, context) || isCommaExpression(path, context)) return undefined;
  const { elements } = node;
  const marker = elements.find(({ kind }) => kind === "RestMarker");
  if (marker) throw context.error(marker, "tuple-rest", "a lone `...` stands only in a pattern, as in `(a, ...) = e;`");

  switch (roleOf(path, context)) {
    case "type":
      return tupleType(elements, path, context);
    case "either":
      context.explain("Only the compiler knows whether these elements are types or values.");
      return instance(context.helper(HELPERS, "__TupleOf", path), elements);
    case "value": {
      const type = typeToConstruct(node, path, context);
      if (!type) return tupleValue(elements, path, context);
      context.explain("The expected tuple type is constructed, so that each element converts as it would alone.");
      return call(type, elements);
    }
  }
}
