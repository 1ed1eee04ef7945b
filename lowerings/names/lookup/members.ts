import type { Path } from "../../path.js";
import { meaningOfFindings } from "../meaning/definitions.js";
import { isBuiltInProperty } from "../meaning/properties.js";
import { typeOfTerm } from "../meaning/terms.js";
import { typeIn, UNKNOWN_TYPE } from "../meaning/types.js";
import type { DefinitionOf, Doubt } from "../model/definitions.js";
import type { Meaning, TypeInfo, TypeOf } from "../model/meanings.js";
import type { ModuleView } from "../program.js";
import { ALIAS_THIS } from "../scopes/keys.js";
import { COMPUTED, doubted, firstSettled, isEmpty, NOTHING, orElse, under, type Findings } from "./findings.js";
import { importDoubt, searchModule } from "./imports.js";
import type { Query } from "./search-scope.js";
import { searchScopeFrom } from "./visibility.js";

type Aggregate = DefinitionOf<"aggregate">;

/** Only for these is `Object` worth reading. */
const OBJECT_MEMBERS = new Set(["toString", "toHash", "opCmp", "opEquals", "Monitor", "factory"]);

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
      return doubted(typeDoubt(owner.doubt));
    default:
      return doubted(typeDoubt());
  }
}

/** A missing import is worth telling even where it only hides a type. */
function typeDoubt(cause?: Doubt): Doubt {
  return cause && "module" in cause ? cause : { reason: "type" };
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
        return doubted(typeDoubt(type.doubt));
      case "tuple":
        return type.hasNames || TUPLE_MEMBER.test(query.name) ? doubted(typeDoubt()) : NOTHING;
      case "templateParameter":
        return doubted(typeDoubt());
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

/** What an aggregate declares or inherits. */
export function searchAggregate(aggregate: Aggregate, user: ModuleView, query: Query): Findings {
  return orElse(searchBody(aggregate, user, query), () => searchBases(aggregate, user, query));
}

export function searchBody(aggregate: Aggregate, user: ModuleView, query: Query): Findings {
  const root = aggregate.path.get("body");
  return root ? searchScopeFrom(user, { root, context: aggregate }, query) : NOTHING;
}

export function searchBases(aggregate: Aggregate, user: ModuleView, query: Query): Findings {
  return firstSettled(inheritedFindings(aggregate, user, query));
}

function* inheritedFindings(aggregate: Aggregate, user: ModuleView, query: Query): Generator<Findings> {
  const seen = new Set<unknown>([aggregate.path.node]);
  const pending = basesOf(aggregate).reverse();
  for (let base = pending.pop(); base; base = pending.pop()) {
    if (base.kind !== "aggregate") {
      yield doubted(typeDoubt(base.kind === "unknown" ? base.doubt : undefined));
    } else if (!seen.has(base.definition.path.node)) {
      seen.add(base.definition.path.node);
      if (!(query.skipsStandardLibrary && base.definition.module.isStandard))
        yield searchBody(base.definition, user, query);
      pending.push(...basesOf(base.definition).reverse());
    } else if (base.definition.isInstantiated) {
      // Another instance of a template may have other members.
      yield doubted(typeDoubt());
    }
  }
  if (keywordOf(aggregate) === "class" && OBJECT_MEMBERS.has(query.name)) yield searchObject(user, query);
}

export function basesOf(aggregate: Aggregate): TypeInfo[] {
  return aggregate.path
    .all("bases")
    .map((base: Path) => aggregate.module.attempt(() => typeOfTerm(base, aggregate), UNKNOWN_TYPE));
}

export function keywordOf({ path: { node } }: Aggregate): TypeOf<"aggregate">["keyword"] {
  return node.kind === "AggregateDeclaration" ? node.keyword : "class";
}

function searchObject(user: ModuleView, query: Query): Findings {
  const module = user.program.open("object", user);
  const object = module && searchModule(module, user, { name: "Object" }).definitions.at(0);
  return object?.kind === "aggregate" ? searchBody(object, user, query) : doubted(typeDoubt());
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
}: TypeOf<"aggregate">): { meaning: Meaning; branches: Aggregate["branches"] } | undefined {
  const { module } = definition;
  const aliases = searchAggregate(definition, module, { name: ALIAS_THIS });
  if (isEmpty(aliases)) return undefined;
  const [alias] = aliases.definitions;
  if (aliases.doubt || aliases.definitions.length > 1 || !alias.path.is("AliasThis")) {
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
  const module = name === user.name ? user : user.program.open(name, user);
  if (module) return searchModule(module, user, query);
  for (const { path, module: importer } of imports) {
    if (path.is("ImportedModule") && path.node.name.parts.join(".") === name)
      return doubted(importDoubt("missingImport", path, importer));
  }
  return COMPUTED;
}
