import type { Term, TupleLiteral, TupleType, Type } from "../../grammar/index.js";
import { call, instance, typeOf } from "../build.js";
import type { Context } from "../context.js";
import { isSameType, isSameUnqualified, type TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { elementOf, spell, type Expected } from "./expected/expected.js";
import { expectedAt } from "./expected/places.js";
import { HELPERS, tupleType, tupleValue } from "./library.js";
import { isCommaExpression } from "./positions.js";
import { roleOf } from "./type-or-value.js";
import { isTakenApart, isTarget } from "./unpacking/pairing.js";
import { elementTypes } from "./unpacking/shapes.js";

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
      const expected = expectedAt(path, context);
      const type = expected && conversionTo(expected, node, path, context);
      if (!type) return tupleValue(elements, path, context);
      context.explain("The expected tuple type is constructed, so that each element converts as it would alone.");
      return call(type, elements);
    }
  }
}

/** The type to construct, unless `tuple(…)` gives it anyway or the literal is not meant to have it. */
function conversionTo(
  expected: Expected,
  { elements }: TupleLiteral,
  path: Path<TupleLiteral>,
  context: Context,
): Type | undefined {
  if (expected.type.kind !== "tuple") return undefined;
  const wanted = expected.type.elements;
  const given = elementTypes(context.index.typeOf(path), context);
  const fits = (index: number) => given && wanted && isSameType(given[index], wanted[index]);
  if (given && wanted && given.length !== wanted.length) return undefined;
  if (given?.every((_, index) => fits(index)) && !expected.type.hasNames) return undefined;

  // A declaration or an assignment makes a `BigInt` of `1`, and so does `Tuple`'s own. Passing an argument does not.
  const isStored = path.parent?.is("Declarator", "AssignExpression") ?? false;
  const isLeftToTuple = (index: number) => isStored && given && wanted && needsConstructor(given[index], wanted[index]);
  const whole = given?.some((_, index) => isLeftToTuple(index)) ? undefined : spell(expected, path, context);
  if (whole || wanted?.length !== elements.length || given?.length !== elements.length) return whole;

  // The types that can't be stated are the elements' own, as in a call of `void f(T)((T, ubyte) pair)`.
  const stated = elements.map((_, index) =>
    fits(index) || isLeftToTuple(index) ? undefined : spell(elementOf(expected, index), path, context),
  );
  const types = stated.map((type, index) => type ?? typeOf(elements[index]));
  return stated.some(Boolean) ? tupleType(types, path, context) : undefined;
}

function needsConstructor(given: TypeInfo, wanted: TypeInfo): boolean {
  return (
    wanted.kind === "aggregate" &&
    wanted.keyword === "struct" &&
    given.kind !== "unknown" &&
    !isSameUnqualified(given, wanted)
  );
}
