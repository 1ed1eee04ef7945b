import { forEachNode, type Node } from "../../../grammar/index.js";
import { hasKeyword, ownerOf } from "../../names/index.js";
import type { NameIndex, TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import { isHidden, type FunctionNode } from "./survey.js";

/** Tells, by its place, whether an `out` contract that a method inherits may read a parameter. */
export function inheritedReads(method: Path<FunctionNode>, index: NameIndex): (place: number) => boolean {
  if (!method.is("FunctionDeclaration") || method.node.role !== "function" || method.node.templateParameters)
    return () => false;
  const attributes = index.attributesOf(method);
  if (hasKeyword({ attributes }, "static", "private", "package")) return () => false;
  const owner = ownerOf(method);
  // The host of a mixin template is not known.
  if (!owner?.is("AggregateDeclaration", "NewAnonymousClass")) return () => hasKeyword({ attributes }, "override");

  const places = new Set<number>();
  const seen = new Set<Node>();
  const pending: TypeInfo[] = owner.all("bases").map((base: Path) => index.typeOf(base));
  for (const base of pending) {
    if (base.kind !== "aggregate") return () => true;
    if (seen.has(base.definition.path.node)) continue;
    seen.add(base.definition.path.node);
    const { definitions, doubt } = index.lookupDeclaredMember(base, method.node.name.name);
    if (doubt && doubt.reason !== "conditional") return () => true;
    for (const { path } of definitions) placesReadBy(path.node).forEach((place) => places.add(place));
    pending.push(...index.basesOf(base));
  }
  return (place) => places.has(place);
}

function placesReadBy(method: Node): number[] {
  if (method.kind !== "FunctionDeclaration") return [];
  const names = new Set<string | undefined>();
  let readsAny = false;
  for (const contract of method.contracts.filter(({ keyword }) => keyword === "out")) {
    forEachNode(contract, (node) => {
      if (node.kind === "Identifier") names.add(node.name);
      readsAny ||= isHidden(node);
    });
  }
  return method.parameters.parameters.flatMap(({ name, pattern }, place) =>
    readsAny || names.has(name?.name) || (pattern && names.size > 0) ? place : [],
  );
}
