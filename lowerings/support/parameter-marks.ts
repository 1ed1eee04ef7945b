import type { Attribute, AtAttribute, Parameter } from "../../grammar/index.js";
import type { NameIndex } from "../names/index.js";
import type { Path } from "../path.js";

export type ParameterMark = "value" | "rvalue";

/** Whether an attribute is spelled `@value` or `@rvalue`, whatever it means. */
export function isSpelled(attribute: Attribute, mark: ParameterMark): attribute is AtAttribute {
  return attribute.kind === "AtAttribute" && attribute.value.kind === "Identifier" && attribute.value.name === mark;
}

/**
 * Whether an attribute is dlower's `@value` or `@rvalue`, and not one of the program's own. The path may lead into an
 * imported module.
 *
 * Only a declaration that can be seen counts as the program's. An import that is not found, or a mixin, is taken to
 * declare none: otherwise any library that is off the import path would turn the feature off.
 */
export function isMark(attribute: Path<Attribute>, mark: ParameterMark, index: NameIndex): boolean {
  if (!isSpelled(attribute.node, mark)) return false;
  return index.lookupAttribute(mark, attribute).definitions.length === 0;
}

/** Whether a parameter has dlower's `@value` or `@rvalue`. */
export function hasMark(parameter: Path<Parameter>, mark: ParameterMark, index: NameIndex): boolean {
  return parameter.all("attributes").some((attribute) => isMark(attribute, mark, index));
}
