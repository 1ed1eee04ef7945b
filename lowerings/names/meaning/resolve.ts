import type { Argument, Node, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { COMPUTED, findingsOf, merge, NOTHING, type Findings } from "../lookup/findings.js";
import { searchAround, searchUfcs } from "../lookup/lexical.js";
import { searchMembersOf } from "../lookup/members.js";
import type { Context, Definition } from "../model/definitions.js";
import type { Meaning } from "../model/meanings.js";
import { encloses, templateParametersOf } from "../scopes/structure.js";
import { isBuiltInProperty } from "./properties.js";
import { instantiate } from "./templates.js";
import { meaningOf } from "./terms.js";
import { typeIn } from "./types.js";

/** What a name refers to. In `value.name`, `isUfcs` tells that no member was seen, only free functions. */
export interface Resolution extends Findings {
  readonly isUfcs?: boolean;
}

type SimpleName = Path<NodeOf<"Identifier" | "TemplateInstance">>;

/** What `a`, `.a`, `x.a` or any of them with `!(…)` refers to. `object` is the meaning of `x`, if that is at hand. */
export function resolveName(term: Path, context: Context, object?: Meaning): Resolution {
  if (term.is("ParenthesizedExpression")) return resolveName(term.get("inner"), context);
  const written = argumentsOfName(term);
  if (written) {
    const templates = resolveTemplateName(term, context, object);
    return { ...instantiate(templates, written, context), isUfcs: templates.isUfcs };
  }
  const findings = searchName(term, context, object);
  // Inside a template, its bare name is the current instance.
  const current =
    term.is("Identifier") &&
    findings.definitions.find((one) => one.kind === "aggregate" && isCurrentInstance(one, term));
  return current ? findingsOf([{ ...current, bindings: context.bindings, isInstantiated: true }]) : findings;
}

function isCurrentInstance({ path }: Definition, use: Path): boolean {
  return templateParametersOf(path) !== undefined && encloses(path, use);
}

/** The templates that `a!(…)` chooses among. */
export function resolveTemplateName(term: Path, context: Context, object?: Meaning): Resolution {
  const findings = searchName(term, context, object);
  // Inside `template f(…) { … }`, `f!x` means the template again, although `f` is its member.
  const { name, owner } = findings.definitions.at(0) ?? {};
  const isEponymous = owner?.is("TemplateDeclaration") && owner.node.name.name === name && encloses(owner, term);
  return isEponymous && term.is("TemplateInstance") ? searchAround(owner, context, { name }) : findings;
}

export function argumentsOfName(term: Path): Path<Argument>[] | undefined {
  const name = lastNameOf(term);
  return name?.is("TemplateInstance") ? name.all("arguments") : undefined;
}

function lastNameOf(term: Path): SimpleName | undefined {
  let last = term;
  if (term.is("MemberExpression")) last = term.get("member");
  else if (term.is("ModuleScopedName")) last = term.get("name");
  return last.is("Identifier", "TemplateInstance") ? last : undefined;
}

/** The `a` of `a`, `.a`, `x.a` and `x.a!T`. */
export function spellingOf(term: Path): string | undefined {
  const node: Node | undefined = lastNameOf(term)?.node;
  if (node?.kind === "TemplateInstance") return node.name.name;
  return node?.kind === "Identifier" ? node.name : undefined;
}

function searchName(term: Path, context: Context, knownObject: Meaning | undefined): Resolution {
  const name = spellingOf(term);
  if (name === undefined) return COMPUTED;
  if (!term.is("MemberExpression"))
    return searchAround(term, context, { name, isModuleScoped: term.is("ModuleScopedName") });

  const object = knownObject ?? meaningOf(term.get("object"), context);
  const members = searchMembersOf(object, context.module, { name });
  const hasUfcs = !["type", "module"].includes(object.kind) && !isBuiltInProperty(typeIn(object), name);
  if (members.settled || !hasUfcs) return members;
  const free = searchUfcs(name, term, context);
  const isUfcs = members.definitions.length === 0;
  // In a build without the member, the same text is a call with another first argument.
  const rivalry = !isUfcs && free.definitions.length > 0 ? COMPUTED : NOTHING;
  return { ...merge([members, free, rivalry]), isUfcs };
}
