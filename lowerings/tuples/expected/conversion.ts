import type { TupleLiteral, Type } from "../../../grammar/index.js";
import { instance, typeOf } from "../../build.js";
import type { Context } from "../../context.js";
import { isOpen } from "../../support/type-facts.js";
import { isSameType, isSameUnqualified, typeIn, type TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import { HELPERS, tupleType } from "../library.js";
import { elementTypes, meaningAt } from "../unpacking/shapes.js";
import { elementOf, spell, type Expected } from "./expected.js";
import { expectedAt } from "./places.js";

/** The tuple type that a literal's place states, unless `tuple(…)` gives that anyway or the literal can't have it. */
export function typeToConstruct({ elements }: TupleLiteral, path: Path, context: Context): Type | undefined {
  const expected = expectedAt(path, context);
  if (!expected || elements.length === 0) return undefined;
  if (expected.type.kind !== "tuple")
    return isOpen(expected.type) ? leftToCompiler(expected, path, context) : undefined;
  const wanted = expected.type.elements;
  const given = elementTypes(typeIn(meaningAt(path, context)), context);
  if (!given || !wanted) return spell(expected, path, context);
  if (given.length !== wanted.length) return undefined;

  const fits = given.map((type, index) => isSameType(type, wanted[index]));
  if (fits.every(Boolean) && !expected.type.hasNames) return undefined;
  const parts = given.flatMap((_, index) => elementOf(expected, index, given.length) ?? []);
  const isDeferred = parts.map((part, index) => convertsOnStore(given[index], part, path, context));
  const whole = isDeferred.includes(true) ? undefined : spell(expected, path, context);
  if (whole || given.length !== elements.length) return whole;

  // The types that can't be stated are the elements' own, as in a call of `void f(T)((T, ubyte) pair)`.
  const stated = parts.map((part, index) =>
    fits[index] || isDeferred[index] ? undefined : spell(part, path, context),
  );
  const types = stated.map((type, index) => type ?? typeOf(elements[index]));
  return stated.some(Boolean) ? tupleType(types, path, context) : undefined;
}

/** `__tupleFor!T`, where only the compiler knows what the stated type is. */
function leftToCompiler(expected: Expected, literal: Path, context: Context): Type | undefined {
  const type = spell(expected, literal, context);
  return type && instance(context.helper(HELPERS, "__tupleFor", literal), [type]);
}

/** An initializer or an assignment makes a `BigInt` of `1`, also from one `Tuple` to another. An argument does not. */
function convertsOnStore(given: TypeInfo, { type, written }: Expected, literal: Path, { index }: Context): boolean {
  const isAssigned = literal.parent?.is("AssignExpression") === true && literal.parent.node.operator === "=";
  if (!isAssigned && !literal.parent?.is("Declarator")) return false;
  if (type.kind === "aggregate") return type.keyword === "struct" && !isSameUnqualified(given, type);
  if (!isOpen(type)) return false;
  // The index does not choose among overloaded templates, such as `Nullable`'s.
  const templates = written?.is("TemplateInstance") ? index.resolve(written.get("name")).definitions : [];
  return isAssigned || templates.some(({ kind }) => kind === "aggregate");
}
