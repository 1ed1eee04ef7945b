import type { Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { ContextCache } from "../context-cache.js";
import { typeOfTerm } from "../meaning/terms.js";
import { UNKNOWN_TYPE } from "../meaning/types.js";
import type { DefinitionOf } from "../model/definitions.js";
import type { TypeInfo, TypeOf } from "../model/meanings.js";
import type { ModuleView } from "../program.js";
import { COMPUTED, NOTHING, orElse, under, unknownOwner, type Findings } from "./findings.js";
import { searchModule } from "./imports.js";
import type { Query } from "./search-scope.js";
import { branchesPast, searchScopeFrom } from "./visibility.js";

type Aggregate = DefinitionOf<"aggregate">;

/** Only for these is `Object` worth reading. */
const OBJECT_MEMBERS = new Set(["toString", "toHash", "opCmp", "opEquals", "Monitor", "factory"]);

/** What an aggregate declares or inherits. `user` is the module that asks. */
export function searchAggregate(aggregate: Aggregate, user: ModuleView, query: Query): Findings {
  return searchWithBases(aggregate, user, query, () => searchBases(aggregate, user, query));
}

export function searchBody(aggregate: Aggregate, user: ModuleView, query: Query): Findings {
  const root = aggregate.path.get("body");
  return root ? searchScopeFrom(user, { root, context: aggregate }, query) : NOTHING;
}

/** What an aggregate inherits. */
export function searchBases(aggregate: Aggregate, user: ModuleView, query: Query): Findings {
  const hasObject = keywordOf(aggregate) === "class" && OBJECT_MEMBERS.has(query.name);
  const inherited = searchEachBase(aggregate, user, query, new Set([aggregate.path.node]));
  return hasObject ? orElse(inherited, () => searchObject(user, query)) : inherited;
}

/** Each base counts only while those before it leave the name open. */
function searchEachBase(derived: Aggregate, user: ModuleView, query: Query, seen: Set<Node>): Findings {
  const searchBase = (base: TypeInfo): Findings => {
    if (base.kind !== "aggregate") return unknownOwner(base.kind === "unknown" ? base.doubt : undefined);
    const { definition } = base;
    // Another instance of a template may have other members.
    if (seen.has(definition.path.node)) return definition.bindings ? unknownOwner() : NOTHING;
    if (query.skipsStandardLibrary && definition.module.isStandard) return NOTHING;
    seen.add(definition.path.node);
    const inherited = () => user.attempt(() => searchEachBase(definition, user, query, seen), COMPUTED);
    return searchWithBases(definition, user, query, inherited);
  };
  return basesOf(derived).reduce((findings, base) => orElse(findings, () => searchBase(base)), NOTHING);
}

function searchWithBases(aggregate: Aggregate, user: ModuleView, query: Query, inherited: () => Findings): Findings {
  return orElse(searchBody(aggregate, user, query), () => {
    const root = aggregate.path.get("body");
    const past = root && branchesPast({ root, context: aggregate }, query.name);
    return past ? under(past, inherited()) : NOTHING;
  });
}

const bases = new ContextCache<Node, TypeInfo>();

/** Each name that a class does not declare asks this again. */
export function basesOf(aggregate: Aggregate): TypeInfo[] {
  return aggregate.path
    .all("bases")
    .map((base: Path) => bases.resolve(aggregate, base.node, () => typeOfTerm(base, aggregate), UNKNOWN_TYPE));
}

export function keywordOf({ path: { node } }: Aggregate): TypeOf<"aggregate">["keyword"] {
  return node.kind === "AggregateDeclaration" ? node.keyword : "class";
}

function searchObject(user: ModuleView, query: Query): Findings {
  const module = user.program.open("object", user);
  const object = module && searchModule(module, user, { name: "Object" }).definitions.at(0);
  return object?.kind === "aggregate" ? searchBody(object, user, query) : unknownOwner();
}
