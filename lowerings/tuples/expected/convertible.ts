import type { Context } from "../../context.js";
import { countOf, type TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";

const FLOATING_POINT = new Set(["float", "double", "real"]);

/** Nothing converts from one family to another. A string literal converts to a pointer. */
const FAMILIES: Partial<Record<TypeInfo["kind"], string>> = {
  fundamental: "scalar",
  tuple: "tuple",
  array: "memory",
  staticArray: "memory",
  associativeArray: "memory",
  pointer: "memory",
};

/** Rules out overloads. It is false only where the value surely does not convert to the type. */
export function mayTake(wanted: TypeInfo, value: Path, context: Context): boolean {
  return mayConvert(context.index.typeOf(value), wanted) && !refusesNull(wanted, value, context);
}

/** The index has no type for `null`. */
function refusesNull(wanted: TypeInfo, value: Path, context: Context): boolean {
  if (value.is("KeywordExpression")) return value.node.keyword === "null" && wanted.kind === "fundamental";
  const places = wanted.kind === "tuple" ? wanted.elements : undefined;
  const elements = value.is("TupleLiteral") ? value.children() : [];
  return (
    places?.length === elements.length &&
    elements.some((element, place) => refusesNull(places[place], element, context)) &&
    elements.every((element) => countOf(context.index.meaningOf(element)) === 1)
  );
}

function mayConvert(given: TypeInfo, wanted: TypeInfo): boolean {
  if (given.kind === "tuple" && wanted.kind === "tuple") {
    const [parts, places] = [given.elements, wanted.elements];
    if (!parts || !places) return true;
    return parts.length === places.length && parts.every((part, index) => mayConvert(part, places[index]));
  }
  if (given.kind === "fundamental" && wanted.kind === "fundamental") {
    return !FLOATING_POINT.has(given.name) || FLOATING_POINT.has(wanted.name);
  }
  if (given.kind === "tuple" && wanted.kind === "aggregate") return false;
  const [from, to] = [FAMILIES[given.kind], FAMILIES[wanted.kind]];
  return !from || !to || from === to;
}
