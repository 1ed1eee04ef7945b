import type { Path } from "../../path.js";
import { meaningOfFindings } from "../meaning/definitions.js";
import { isBuiltInProperty } from "../meaning/properties.js";
import { typeOfTerm } from "../meaning/terms.js";
import { typeIn } from "../meaning/types.js";
import type { Branch, DefinitionOf } from "../model/definitions.js";
import type { Meaning, TypeInfo, TypeOf } from "../model/meanings.js";
import type { ModuleView } from "../program.js";
import { ALIAS_THIS } from "../scopes/keys.js";
import { COMPUTED, doubted, isEmpty, NOTHING, orElse, under, unknownOwner, type Findings } from "./findings.js";
import { searchAggregate, searchBases } from "./aggregates.js";
import { importDoubt, searchModule } from "./imports.js";
import type { Query } from "./search-scope.js";
import { searchScopeFrom } from "./visibility.js";

/** What a `std.typecons.Tuple` has besides its named fields. */
const TUPLE_MEMBER = /^(?:expand|field|fieldNames|Types|length|slice|rename|toHash|toString|op[A-Z]\w*|_\w*)$/;

/** What `owner.name` is, short of UFCS. `user` is the module in which it is written. */
export function searchMembersOf(owner: Meaning, user: ModuleView, query: Query): Findings {
  switch (owner.kind) {
    case "type":
    case "value":
    case "function":
      return searchType(owner.type, user, query);
    case "module":
      return searchPackage(owner, user, query);
    case "template":
      return owner.instance
        ? searchScopeFrom(user, { root: owner.instance.path.get("body"), context: owner.instance }, query)
        : COMPUTED;
    case "unknown":
      return unknownOwner(owner.doubt);
    default:
      return unknownOwner();
  }
}

export function searchType(type: TypeInfo, user: ModuleView, query: Query): Findings {
  return user.attempt(() => {
    switch (type.kind) {
      case "aggregate":
        return searchInstance(type, user, query);
      case "enum":
        return searchEnum(type.definition, user, query);
      case "pointer":
        return type.target.kind === "pointer" ? NOTHING : searchType(type.target, user, query);
      case "unknown":
        return unknownOwner(type.doubt);
      case "tuple":
        return type.hasNames || TUPLE_MEMBER.test(query.name) ? unknownOwner() : NOTHING;
      case "templateParameter":
        return unknownOwner();
      default:
        return NOTHING;
    }
  }, COMPUTED);
}

function searchInstance(type: TypeOf<"aggregate">, user: ModuleView, query: Query): Findings {
  const members = searchAggregate(type.definition, user, query);
  // Whether a `protected` member is seen, or UFCS takes over, depends on the class in which it is used.
  const isProtected = members.definitions.some(
    (member) => member.visibility === "protected" && member.module.name !== user.name,
  );
  return orElse(isProtected ? under([{ test: "protected", holds: true }], members) : members, () => {
    const dispatch = searchAggregate(type.definition, user, { name: "opDispatch" });
    return dispatch.definitions.length > 0
      ? COMPUTED
      : orElse({ ...dispatch, settled: false }, () => searchThroughAliasThis(type, user, query));
  });
}

export function searchThroughAliasThis(type: TypeOf<"aggregate">, user: ModuleView, query: Query): Findings {
  const target = aliasThisOf(type);
  if (!target) return NOTHING;
  if (isBuiltInProperty(typeIn(target.meaning), query.name)) return COMPUTED;
  return under(target.branches, searchMembersOf(target.meaning, user, query));
}

/** What `alias name this;` names, if the aggregate may have one. */
export function aliasThisOf({
  definition,
}: TypeOf<"aggregate">): { meaning: Meaning; branches: readonly Branch[] } | undefined {
  const { module } = definition;
  const aliases = searchAggregate(definition, module, { name: ALIAS_THIS });
  if (isEmpty(aliases)) return undefined;
  const [alias] = aliases.definitions;
  // A class tries its own first, and then that of its base.
  const inherited = searchBases(definition, module, { name: ALIAS_THIS });
  const isSeveral =
    aliases.definitions.length > 1 ||
    inherited.definitions.some(({ path }) => path.node !== aliases.definitions.at(0)?.path.node);
  if (aliases.doubt || inherited.doubt || isSeveral || !alias.path.is("AliasThis")) {
    return { meaning: { kind: "unknown", doubt: aliases.doubt }, branches: [] };
  }
  const target = searchAggregate(definition, alias.module, { name: alias.path.node.name.name });
  return { meaning: meaningOfFindings(target), branches: alias.branches };
}

function searchEnum(definition: DefinitionOf<"enum">, user: ModuleView, query: Query): Findings {
  const root = definition.path.get("body");
  const members = root ? searchScopeFrom(user, { root, context: definition }, query) : NOTHING;
  return orElse(members, () => searchType(baseTypeOf(definition), user, query));
}

/** Without a stated one, an enum's type is that of its first member. */
function baseTypeOf(definition: DefinitionOf<"enum">): TypeInfo {
  const body = definition.path.get("body");
  const first = body && body.node.items.length > 0 ? body.at("items", 0).get("value") : undefined;
  const base: Path | undefined = definition.path.get("baseType") ?? first;
  return base ? typeOfTerm(base, definition) : { kind: "fundamental", name: "int", qualifiers: [] };
}

/** A member of a module. The modules inside a package have no definitions; `submoduleOf` gives them. */
function searchPackage(
  { name, imports }: Extract<Meaning, { kind: "module" }>,
  user: ModuleView,
  query: Query,
): Findings {
  const module = name === user.name ? user : user.program.tryOpen(name, user);
  if (module) return searchModule(module, user, query);
  for (const { path, module: importer } of imports) {
    if (path.is("ImportedModule") && path.node.name.parts.join(".") === name)
      return doubted(importDoubt("missingImport", path, importer));
  }
  return COMPUTED;
}
