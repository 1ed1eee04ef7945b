import type { Argument, Node, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { ContextCache } from "../cache.js";
import { bindTemplate } from "../meaning/templates.js";
import { argumentsOfName, resolveTemplateName } from "../meaning/resolve.js";
import type { Context, DefinitionOf } from "../model/definitions.js";
import { itemsOf, type Item } from "../scopes/items.js";
import { ALIAS_THIS, MIXINS, SPECIAL_NAMES } from "../scopes/keys.js";
import { conclude, doubted, merge, NOTHING, under, type Findings } from "./findings.js";
import { branchesAt, type Site } from "./search-scope.js";

interface StringMixin extends Item {
  /** Its code, if that is written out. */
  readonly text: string | undefined;
}

interface TemplateMixin extends Item {
  readonly path: Path<NodeOf<"TemplateMixin">>;
}

interface Mixins {
  readonly strings: readonly StringMixin[];
  readonly templates: readonly TemplateMixin[];
}

const MIXED_IN = doubted({ reason: "mixin" });
const mixins = new ContextCache<Node, Mixins>();
const bodies = new ContextCache<Node, readonly (Site | Findings)[] | "unknown">();

export function mixinsOf({ root, context: { module } }: Site): Mixins {
  return mixins.keep({ module }, root.node, () => {
    const items = itemsOf(root, module, MIXINS);
    return {
      strings: items.flatMap(({ path, ...item }) =>
        path.is("MixinDeclaration") ? { ...item, path, text: textOf(path.node.mixin.arguments) } : [],
      ),
      templates: items.flatMap(({ path, ...item }) => (path.is("TemplateMixin") ? { ...item, path } : [])),
    };
  });
}

export function mayDeclare({ text }: StringMixin, name: string, { root, context: { module } }: Site): boolean {
  const isSpecial = name === ALIAS_THIS || Object.values<string>(SPECIAL_NAMES).includes(name);
  if (text !== undefined) return text.includes(isSpecial ? "this" : name) || /\b(?:import|mixin)\b/.test(text);
  // The standard library spells out every module-level name that it mixes in.
  return !(module.isStandard && root.is("Module")) || module.source.text.includes(name);
}

/** The code of a mixin whose arguments are plain string literals. */
function textOf(parts: readonly Argument[]): string | undefined {
  const texts = parts.map((part) => {
    if (part.kind === "BinaryExpression" && part.operators.every((operator) => operator === "~"))
      return textOf(part.operands);
    if (part.kind !== "Literal" || part.category !== "string") return undefined;
    return /^(?:q\{|r?"|`)([^\\]*)["`}]$/.exec(part.text)?.[1];
  });
  return texts.includes(undefined) ? undefined : texts.join("");
}

/** Searches the body of each template that a scope mixes in. */
export function searchMixedIn(site: Site, search: (body: Site) => Findings): Findings {
  const { templates } = mixinsOf(site);
  if (templates.length === 0) return NOTHING;
  const { context, root } = site;
  // A template's name is looked up in this same scope, and that search passes over the scope's mixins.
  const all = bodies.resolve(
    context,
    root.node,
    () => templates.map(({ path }) => bodyOf(path, context)),
    "unknown",
    [],
  );
  if (all === "unknown") return MIXED_IN;
  const results = all.map((body, index) => {
    const branches = branchesAt(templates[index], site);
    if (!branches) return NOTHING;
    return "root" in body
      ? under(
          branches,
          context.module.attempt(() => search(body), MIXED_IN),
        )
      : body;
  });
  return merge(results);
}

/** The scope that a mixin brings, or why it is not known. */
function bodyOf(path: TemplateMixin["path"], context: Context): Site | Findings {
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
