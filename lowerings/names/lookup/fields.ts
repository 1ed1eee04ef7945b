import type { Path } from "../../path.js";
import { variableMeaning } from "../meaning/variables.js";
import { hasKeyword, type Definition, type DefinitionOf, type Doubt } from "../model/definitions.js";
import type { Fields } from "../model/meanings.js";
import { definitionsIn, inContext } from "../scopes/definitions.js";
import { ownerOf, templateParametersOf } from "../scopes/structure.js";
import { openBranches } from "../scopes/surroundings.js";
import { findingsOf } from "./findings.js";
import { hasStringMixin } from "./string-mixins.js";
import { searchMixedIn } from "./template-mixins.js";
import type { Site } from "./search-scope.js";

export function fieldsOf(aggregate: DefinitionOf<"aggregate">): Fields {
  const root = aggregate.path.get("body");
  if (!root) return { fields: [], doubt: { reason: "type" }, overlap: false };
  const site = { root, context: aggregate };
  const fields = ownFields(site);
  return {
    fields,
    doubt: doubtAbout(fields, site),
    overlap: fields.some(({ path }) => isInUnion(path, aggregate.path)),
  };
}

/** Whether a definition is a variable with storage in each instance of an aggregate. */
export function isField(definition: Definition): boolean {
  const { path } = definition;
  if (definition.kind !== "variable" || path.parent?.node.kind === "StaticForeach" || templateParametersOf(path))
    return false;
  let { owner, mixedInBy } = definition;
  for (; mixedInBy && owner?.node === mixedInBy.template; mixedInBy = mixedInBy.context.mixedInBy)
    owner = ownerOf(mixedInBy.path);
  const isMember = owner?.is("AggregateDeclaration", "NewAnonymousClass") ?? false;
  return isMember && !hasKeyword(definition, "static", "enum", "__gshared", "extern");
}

function ownFields({ root, context }: Site): DefinitionOf<"variable">[] {
  return definitionsIn(root, context.module).flatMap((definition) => {
    const field = inContext(definition, context);
    return field.kind === "variable" && isField(field) && openBranches(field.branches, () => []) ? field : [];
  });
}

function doubtAbout(fields: readonly DefinitionOf<"variable">[], site: Site): Doubt | undefined {
  if (mayMixInFields(site)) return { reason: "mixin" };
  if (fields.some(({ branches }) => branches.length > 0)) return { reason: "conditional" };
  // A variable of a sequence of types is as many fields.
  const uncounted = fields.map(variableMeaning).find(({ kind }) => kind !== "value");
  return uncounted && ((uncounted.kind === "unknown" && uncounted.doubt) || { reason: "computed" });
}

function mayMixInFields(site: Site): boolean {
  if (hasStringMixin(site)) return true;
  const mixedIn = searchMixedIn(site, undefined, (body) => ({
    ...findingsOf(ownFields(body)),
    doubt: mayMixInFields(body) ? { reason: "mixin" } : undefined,
  }));
  return mixedIn.definitions.length > 0 || mixedIn.doubt !== undefined;
}

function isInUnion(field: Path, aggregate: Path): boolean {
  for (let path = field.parent; path; path = path.parent) {
    if (path.is("AggregateDeclaration") && path.node.keyword === "union") return true;
    if (path.node === aggregate.node) break;
  }
  return false;
}
