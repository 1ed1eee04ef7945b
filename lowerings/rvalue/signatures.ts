import type { Attribute, FunctionDeclaration, Node, Parameter } from "../../grammar/index.js";
import { attribute } from "../build.js";
import { isSpelled } from "../support/parameter-marks.js";
import { hasKeyword } from "../names/index.js";
import type { MarkedFunction } from "./marked-function.js";

export const QUALIFIERS = ["const", "immutable", "inout", "shared"];

export function isKeyword(one: Attribute, ...keywords: string[]): boolean {
  return hasKeyword({ attributes: [one] }, ...keywords);
}

/** A text that is equal for two nodes that are written alike, wherever they stand. */
export function fingerprintOf(node: Node): string {
  return JSON.stringify(node, (key, value: unknown) => (key === "start" || key === "end" ? undefined : value));
}

/** `f(int a = 1, @rvalue Vec v = Vec(1), int b = 2)` → `f(int a, ref Vec v, int b = 2)` */
export function takingRef(node: FunctionDeclaration, { marks }: MarkedFunction): FunctionDeclaration {
  // The default of a `ref` parameter must be an lvalue. The forwarder has them all.
  const last = node.parameters.parameters.findLastIndex((one, place) => marks[place] && one.defaultValue);
  return mapParameters(node, (parameter, place) => {
    const kept = place <= last && parameter.defaultValue ? { ...parameter, defaultValue: undefined } : parameter;
    return marks[place] ? asRef(kept) : kept;
  });
}

/** `ref T f(@rvalue ref T a)` → `auto ref T f(auto ref T a)`, where the result is a value if it would refer to an rvalue. */
export function takingAutoRef(node: FunctionDeclaration, marked: MarkedFunction): FunctionDeclaration {
  const changed = mapParameters(node, (one, place) => (marked.marks[place] ? withAutoRef(asRef(one)) : one));
  return hasKeyword(marked, "ref") ? withAutoRef(changed) : changed;
}

function mapParameters(
  node: FunctionDeclaration,
  change: (parameter: Parameter, place: number) => Parameter,
): FunctionDeclaration {
  return { ...node, parameters: { ...node.parameters, parameters: node.parameters.parameters.map(change) } };
}

function asRef(parameter: Parameter): Parameter {
  const { attributes } = parameter;
  const place = hasKeyword(parameter, "ref") ? -1 : attributes.findIndex((one) => isSpelled(one, "rvalue"));
  return {
    ...parameter,
    attributes: attributes.flatMap((one, index) => {
      if (index === place) return attribute("ref");
      // Several compilers deprecate `in ref`, and `-preview=in` refuses it.
      if (isKeyword(one, "in")) return attribute("const");
      return isSpelled(one, "rvalue") ? [] : one;
    }),
  };
}

function withAutoRef<N extends Parameter | FunctionDeclaration>(node: N): N {
  if (hasKeyword(node, "auto") && hasKeyword(node, "ref")) return node;
  const others = node.attributes.filter((one) => !isKeyword(one, "auto"));
  const place = others.findIndex((one) => isKeyword(one, "ref"));
  const attributes =
    place < 0 ? [...others, attribute("auto"), attribute("ref")] : others.toSpliced(place, 0, attribute("auto"));
  return { ...node, attributes };
}
