import type { TypeInfo } from "../../names/index.js";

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

/** Rules out overloads. It is false only where no value of the one type converts to the other. */
export function mayConvert(given: TypeInfo, wanted: TypeInfo): boolean {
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
