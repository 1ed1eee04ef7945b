import type { Node, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { getOrCreate } from "../../support/cache.js";
import { ContextCache } from "../context-cache.js";
import { hasKeyword, type Branch, type Doubt } from "../model/definitions.js";
import { unlessInvalid, type ModuleView } from "../program.js";
import { isSelective } from "../scopes/declared-names.js";
import { itemsOf, mayHoldKey, type Item } from "../scopes/items.js";
import { IMPORTS } from "../scopes/keys.js";
import { visibilityIn } from "../scopes/surroundings.js";
import { COMPUTED, doubted, excludesRivals, merge, NOTHING, under, type Findings } from "./findings.js";
import { branchesAt, type Query, type Site } from "./search-scope.js";
import { mayExport, mayReexportAll } from "./standard-text.js";
import { branchesPast, isVisibleFrom, searchScopeFrom } from "./visibility.js";

export type ImportPath = Path<NodeOf<"ImportedModule">>;

/** An import that makes a module's names usable without the module's own. */
interface OpenImport extends Item {
  readonly path: ImportPath;
}

const openImports = new ContextCache<Node, readonly OpenImport[]>();

function openImportsOf({ root, context: { module } }: Site): readonly OpenImport[] {
  return openImports.keep({ module }, root.node, () => {
    const unconditional = new Set<string>();
    // An import that repeats an earlier one adds nothing.
    return itemsOf(root, module, IMPORTS)
      .flatMap(openImportsIn)
      .filter(({ path, attributes, branches }) => {
        const key = `${path.node.name.parts.join(".")} ${visibilityIn(attributes, "private")}`;
        if (unconditional.has(key)) return false;
        if (branches.length === 0) unconditional.add(key);
        return true;
      });
  });
}

function openImportsIn({ path, ...item }: Item): OpenImport[] {
  if (!path.is("ImportDeclaration") || hasKeyword(item, "static")) return [];
  const open = path.all("modules").filter((imported) => !imported.node.alias && !isSelective(imported));
  return open.map((imported) => ({ ...item, path: imported }));
}

/** What the imports of a scope offer: the second phase of a lookup. */
export function searchImports(site: Site, query: Query): Findings {
  const { root, context } = site;
  if (!root.is("Module") && !mayHoldKey(root, context.module, IMPORTS)) return NOTHING;
  // A module's unconditional imports offer the same to every use.
  if (!root.is("Module") || openImportsOf(site).some(({ branches }) => branches.length > 0))
    return walkImports(site, query);
  const offers = getOrCreate(moduleOffers, query.accepts ?? walkImports, () => new ContextCache<string, Findings>());
  const key = query.skipsStandardLibrary ? `own ${query.name}` : query.name;
  return offers.resolve({ module: context.module }, key, () => walkImports(site, query), COMPUTED);
}

/** By the query's filter. */
const moduleOffers = new WeakMap<object, ContextCache<string, Findings>>();

function walkImports(site: Site, query: Query): Findings {
  const search = new ImportSearch(site.context.module, query);
  if (site.root.is("Module")) search.addObject();
  search.addImportsOf(site, [], () => true);
  return search.findings;
}

/** What one import offers. */
export function searchImported(imported: ImportPath, importer: ModuleView, query: Query): Findings {
  const search = new ImportSearch(importer, query);
  search.addImport(imported, importer, []);
  return search.findings;
}

/** What `module.name` is. */
export function searchModule(module: ModuleView, from: ModuleView, query: Query): Findings {
  const search = new ImportSearch(from, query);
  search.addModule(module, [], { reason: "computed" });
  return search.findings;
}

export function importDoubt(
  reason: "missingImport" | "unreadableImport",
  { node }: ImportPath,
  { source }: ModuleView,
): Doubt {
  const location = { source, start: Math.max(node.name.start, 0), end: Math.max(node.name.end, 0) };
  return { reason, module: node.name.parts.join("."), location };
}

/** A walk over imported modules and their public imports, which meets each module once. */
class ImportSearch {
  readonly #parts: Findings[] = [];
  /** For each module, under how many branches it was searched. */
  readonly #visited = new Map<ModuleView, number>();
  #exclusive: Findings | undefined;

  constructor(
    readonly user: ModuleView,
    readonly query: Query,
  ) {}

  get findings(): Findings {
    return this.#exclusive ?? merge(this.#parts);
  }

  /** Without an installed compiler there is no `object`. Its few functions then count as not declared. */
  addObject(): void {
    if (this.query.skipsStandardLibrary || this.user.name === "object") return;
    const { program } = this.user;
    this.addModule(program.objectAliases, [], { reason: "computed" });
    const object = this.#exclusive ? undefined : program.open("object", this.user);
    if (object) this.addModule(object, [], { reason: "computed" });
  }

  addImportsOf(site: Site, outside: readonly Branch[], isVisible: (imported: OpenImport) => boolean): void {
    if (this.#exclusive) return;
    for (const imported of openImportsOf(site)) {
      const branches = isVisible(imported) ? branchesAt(imported, site) : undefined;
      if (branches) this.addImport(imported.path, site.context.module, [...outside, ...branches]);
    }
  }

  addImport(imported: ImportPath, importer: ModuleView, branches: readonly Branch[]): void {
    const name = imported.node.name.parts.join(".");
    if (this.#exclusive || (this.query.skipsStandardLibrary && importer.program.isStandard(name, importer))) return;
    const module = importer.program.open(name, importer);
    if (module) this.addModule(module, branches, importDoubt("unreadableImport", imported, importer));
    else this.#parts.push(doubted(importDoubt("missingImport", imported, importer)));
  }

  addModule(module: ModuleView, branches: readonly Branch[], unreadable: Doubt): void {
    // A second way to a module matters only if it is the first that needs no branch.
    const visited = this.#visited.get(module);
    if (visited !== undefined && (visited === 0 || branches.length > 0)) return;
    this.#visited.set(module, branches.length);
    if (!mayOffer(module, this.query.name)) return;
    const root = module.tree?.root;
    const isRead = root && unlessInvalid(() => this.#addExports({ root, context: { module } }, branches), false);
    if (!isRead) this.#parts.push(doubted(unreadable));
  }

  #addExports(site: Site, branches: readonly Branch[]): true {
    const { module } = site.context;
    const own = searchScopeFrom(this.user, site, this.query);
    const findings = under(branches, own);
    if (!own.doubt && excludesRivals(findings)) this.#exclusive ??= findings;
    this.#parts.push(findings);
    if (own.settled || (module.isStandard && !mayReexportAll(module.source))) return true;
    const past = branchesPast(site, this.query.name);
    if (!past) return true;
    this.addImportsOf(site, [...branches, ...past], ({ attributes }) =>
      isVisibleFrom(this.user, { module, attributes, visibility: visibilityIn(attributes, "private") }),
    );
    return true;
  }
}

function mayOffer({ source, isStandard, program }: ModuleView, name: string): boolean {
  return !isStandard || program.library.hasOutline(source) || mayExport(source, name);
}
