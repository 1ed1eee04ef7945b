import type { Node, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { getOrCreate } from "../../support/cache.js";
import { ContextCache } from "../context-cache.js";
import { argumentsOfName, resolveTemplateName, spellingOf } from "../meaning/resolve.js";
import { bindTemplate } from "../meaning/templates.js";
import type { Context, DefinitionOf } from "../model/definitions.js";
import { definitionsIn } from "../scopes/definitions.js";
import { itemsOf, mayHoldKey, type Item } from "../scopes/items.js";
import { MIXINS } from "../scopes/keys.js";
import { conclude, doubted, merge, MIXED_IN, NOTHING, under, type Findings } from "./findings.js";
import { branchesAt, type Site } from "./search-scope.js";

type MixinPath = Path<NodeOf<"TemplateMixin">>;

interface TemplateMixin extends Item {
  /** The scope that it brings, or why that is not known. */
  readonly body: Site | Findings;
}

/** The mixins of a scope, grouped by their template, so that a search passes over all uses of one at once. */
const cache = new ContextCache<Node, readonly (readonly TemplateMixin[])[] | "unknown">();

/** Searches the body of each template that a scope mixes in, unless it can hold nothing under `key`. */
export function searchMixedIn(site: Site, key: string | undefined, search: (body: Site) => Findings): Findings {
  const { context, root } = site;
  if (!mayHoldKey(root, context.module, MIXINS)) return NOTHING;
  // A template's name is looked up in this same scope, and that search passes over the scope's mixins.
  const groups = cache.resolve(context, root.node, () => groupsOf(site), "unknown", []);
  if (groups === "unknown") return MIXED_IN;
  return merge(
    groups.flatMap((mixins) => {
      const [{ body: first }] = mixins;
      if (!("root" in first)) return mixins.some((mixin) => branchesAt(mixin, site)) ? first : [];
      const mayHold = (wanted: string) => mayHoldKey(first.root, first.context.module, wanted);
      if (key !== undefined && !mayHold(key) && !mayHold(MIXINS)) return [];
      return mixins.map(({ body, ...mixin }) => {
        const branches = branchesAt(mixin, site);
        return branches && "root" in body
          ? under(
              branches,
              context.module.attempt(() => search(body), MIXED_IN),
            )
          : NOTHING;
      });
    }),
  );
}

function groupsOf({ root, context }: Site): TemplateMixin[][] {
  const groups = new Map<Node | Findings, TemplateMixin[]>();
  const earlier: Site[] = [];
  for (const item of itemsOf(root, context.module, MIXINS)) {
    if (!item.path.is("TemplateMixin")) continue;
    const name = spellingOf(item.path.get("template")) ?? "";
    // The lookup of the name does not see what earlier mixins of this scope declare.
    const isShadowed = earlier.some((body) => definitionsIn(body.root, body.context.module, name).length > 0);
    const body = isShadowed ? MIXED_IN : bodyOf(item.path, context);
    if ("root" in body && !groups.has(body.root.node)) earlier.push(body);
    getOrCreate(groups, "root" in body ? body.root.node : body, () => []).push({ ...item, body });
  }
  return [...groups.values()];
}

function bodyOf(path: MixinPath, context: Context): Site | Findings {
  const name = path.get("template");
  const { definitions, doubt } = conclude(context.module.attempt(() => resolveTemplateName(name, context), MIXED_IN));
  if (doubt) return "module" in doubt ? doubted(doubt) : MIXED_IN;
  const [template] = definitions;
  if (definitions.length !== 1 || template.kind !== "template" || isBeingMixedIn(template, context)) return MIXED_IN;
  const { bindings } = bindTemplate(template, argumentsOfName(name) ?? [], context);
  const mixedInBy = { path, context, template: template.path.node };
  return { root: template.path.get("body"), context: { module: template.module, bindings, mixedInBy } };
}

function isBeingMixedIn(template: DefinitionOf<"template">, { mixedInBy }: Context): boolean {
  return (
    mixedInBy !== undefined &&
    (mixedInBy.template === template.path.node || isBeingMixedIn(template, mixedInBy.context))
  );
}
