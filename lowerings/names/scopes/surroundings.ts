import type { Attribute, Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Branch, Visibility } from "../model/definitions.js";
import type { ModuleView } from "../program.js";

/** What holds at a place in a scope. */
export interface Surroundings {
  readonly attributes: readonly Attribute[];
  readonly branches: readonly Branch[];
}

export const NO_SURROUNDINGS: Surroundings = { attributes: [], branches: [] };

/** A branch that no build takes. */
const NEVER: Branch = { test: "never", holds: true };
const VISIBILITIES: readonly string[] = ["private", "package", "protected", "public", "export"] satisfies Visibility[];
/** Set only while the standard library itself is documented or tested. */
const LIBRARY_BUILD_VERSIONS = new Set(["StdDdoc", "CoreDdoc", "StdUnittest", "CoreUnittest"]);

export function withAttributes(outside: Surroundings, node: Node): Surroundings {
  const attributes = attributesOf(node);
  return attributes.length > 0 ? within(outside, { attributes, branches: NO_SURROUNDINGS.branches }) : outside;
}

export function attributesOf(node: Node): readonly Attribute[] {
  return (node as Partial<Surroundings>).attributes ?? NO_SURROUNDINGS.attributes;
}

export function within(outside: Surroundings, inside: Surroundings): Surroundings {
  if (inside.attributes.length + inside.branches.length === 0) return outside;
  if (outside === NO_SURROUNDINGS) return inside;
  const replaced = new Set(inside.attributes.map(groupOf));
  const kept = outside.attributes.filter((attribute) => !replaced.has(groupOf(attribute)));
  return { attributes: [...kept, ...inside.attributes], branches: [...outside.branches, ...inside.branches] };
}

/** An attribute replaces an earlier one of its group. */
function groupOf(attribute: Attribute): string | Attribute {
  if (attribute.kind === "LinkageAttribute") return "linkage";
  if ("keyword" in attribute) return VISIBILITIES.includes(attribute.keyword) ? "visibility" : attribute.keyword;
  const name = attribute.kind === "AtAttribute" && attribute.value.kind === "Identifier" ? attribute.value.name : "";
  return ["safe", "trusted", "system"].includes(name) ? "safety" : attribute;
}

export function visibilityAttribute(
  attributes: readonly Attribute[],
): Extract<Attribute, { keyword: string }> | undefined {
  return attributes
    .filter((attribute) => "keyword" in attribute)
    .findLast(({ keyword }) => VISIBILITIES.includes(keyword));
}

export function visibilityIn(attributes: readonly Attribute[], otherwise: Visibility): Visibility {
  if (attributes.length === 0) return otherwise;
  return (visibilityAttribute(attributes)?.keyword as Visibility | undefined) ?? otherwise;
}

/** What holds in the field `key` of a node that may be a `version`, `debug`, `static if` or `static foreach`. */
export function inBranch(outside: Surroundings, { node }: Path, key: string, module: ModuleView): Surroundings {
  const branch = branchOf(node, key, module);
  return branch ? within(outside, { attributes: [], branches: [branch] }) : outside;
}

function branchOf(node: Node, key: string, module: ModuleView): Branch | undefined {
  if (node.kind === "StaticForeach" && key === "body") return { test: node, holds: true };
  if (node.kind !== "ConditionalCompilation" || (key !== "consequent" && key !== "alternative")) return undefined;
  const { condition } = node;
  const holds = key === "consequent";
  if (condition.kind === "StaticIfCondition") return { test: condition, holds };
  const { keyword, tag = "" } = condition;
  const isOff = tag === "none" || (module.isStandard && LIBRARY_BUILD_VERSIONS.has(tag));
  if (keyword === "version" && (isOff || tag === "all")) return isOff === holds ? NEVER : undefined;
  // A module may set a tag for itself, so the same tag in another module is another test.
  return { test: `${module.name} ${keyword} ${tag}`, holds };
}

/** What holds after `private:`, `version (X):` or `version (X) {} else @safe:`. */
export function afterLabel(before: Surroundings, item: Path, module: ModuleView): Surroundings {
  let surroundings = before;
  let path = item;
  while (path.is("ConditionalCompilation")) {
    const last: Path = path.get("alternative") ?? path.get("consequent");
    surroundings = inBranch(withAttributes(surroundings, path.node), path, last.key, module);
    path = last;
  }
  return path.is("AttributeLabel") ? withAttributes(surroundings, path.node) : before;
}

/** The branches that are still open where `taken` are taken. There is no result if one of them is ruled out. */
export function openBranches(
  branches: readonly Branch[],
  taken: () => readonly Branch[],
): readonly Branch[] | undefined {
  if (branches.length === 0) return branches;
  const decided = new Map([{ ...NEVER, holds: false }, ...taken()].map(({ test, holds }) => [test, holds]));
  // In a `static foreach`, another round may have taken the other branch.
  const loop = branches.findIndex(isLoop);
  const once = loop < 0 ? branches : branches.slice(0, loop);
  if (once.some(({ test, holds }) => decided.get(test) === !holds)) return undefined;
  return branches.filter(({ test, holds }) => decided.get(test) !== holds);
}

export function isLoop({ test }: Branch): boolean {
  return typeof test !== "string" && test.kind === "StaticForeach";
}
