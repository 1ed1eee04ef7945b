import type { Node, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { ContextCache } from "../context-cache.js";
import { qualifiersOfAlias, targetOf } from "../lookup/aliases.js";
import { functionCandidate } from "../calls/candidates.js";
import { commonResult } from "../calls/results.js";
import { conclude } from "../lookup/findings.js";
import { keywordOf } from "../lookup/aggregates.js";
import type { Context, Definition, DefinitionOf } from "../model/definitions.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import { templateParametersOf } from "../scopes/structure.js";
import type { Resolution } from "./resolve.js";
import { anyArgumentOf, bindTemplate } from "./templates.js";
import { meaningOf, typeOfTerm } from "./terms.js";
import {
  asType,
  inRole,
  isSameType,
  qualifiersIn,
  SOME_TYPE,
  SOME_VALUE,
  typeIn,
  UNKNOWN,
  UNKNOWN_TYPE,
  valueOf,
} from "./types.js";
import { variableMeaning } from "./variables.js";

const meanings = new ContextCache<Node, Meaning>();

/** What the definitions of a name have in common. */
export function meaningOfFindings(findings: Resolution): Meaning {
  const { definitions, doubt } = conclude(findings);
  if (definitions.length === 0 || (doubt && doubt.reason !== "conditional")) return { kind: "unknown", doubt };
  if (definitions.every((one) => one.kind === "function")) return new FunctionMeaning(definitions, findings.isUfcs);
  const all: Meaning[] = [];
  for (const definition of definitions) {
    all.push(meaningOfDefinition(definition));
    // Going on would unfold every branch of a recursive template.
    if (all.at(-1)?.kind === "unknown") break;
  }
  return all.length === 1 ? all[0] : commonMeaning(all);
}

export function commonMeaning(all: readonly Meaning[]): Meaning {
  const [first] = all;
  if (all.some(({ kind }) => kind === "unknown")) return UNKNOWN;
  if (all.some(({ kind }) => kind !== first.kind))
    return all.some(({ kind }) => kind === "sequence") ? UNKNOWN : { kind: "single" };
  switch (first.kind) {
    case "type":
    case "value":
    case "function":
      return all.every((other) => isSameType(first.type, typeIn(other)))
        ? first
        : { kind: first.kind, type: UNKNOWN_TYPE };
    case "module": {
      const modules = all.flatMap((other) => (other.kind === "module" && other.name === first.name ? other : []));
      return modules.length === all.length
        ? { ...first, imports: modules.flatMap(({ imports }) => imports) }
        : { kind: "single" };
    }
    default:
      return { kind: first.kind };
  }
}

export function meaningOfDefinition(definition: Definition): Meaning {
  if (definition.kind === "function") return new FunctionMeaning([definition]);
  if (templateParametersOf(definition.path) && !definition.isInstantiated) return { kind: "template" };
  return meanings.resolve(definition, definition.path.node, () => computeMeaning(definition), UNKNOWN);
}

function computeMeaning(definition: Exclude<Definition, { kind: "function" }>): Meaning {
  switch (definition.kind) {
    case "variable":
    case "parameter":
      return variableMeaning(definition);
    case "aggregate":
      return asType(standardTuple(definition) ?? aggregateType(definition));
    case "enum":
      return asType({ kind: "enum", definition, qualifiers: [] });
    case "enumMember":
      return enumMemberMeaning(definition);
    case "template":
      return { kind: "template", instance: definition };
    case "templateParameter":
      return templateParameterMeaning(definition);
    case "alias":
      return aliasMeaning(definition);
    case "module": {
      const { node } = definition.path;
      const name = node.kind === "ImportedModule" && node.alias ? node.name.parts.join(".") : definition.name;
      return { kind: "module", name, imports: [definition] };
    }
    case "namespace":
      return { kind: "template" };
  }
}

export function aggregateType(definition: DefinitionOf<"aggregate">): TypeInfo {
  return {
    kind: "aggregate",
    keyword: keywordOf(definition),
    definition,
    qualifiers: qualifiersIn(definition.attributes),
  };
}

/** The result is worked out only when it is asked for, since that may read imports. */
class FunctionMeaning {
  readonly kind = "function";
  #type: TypeInfo | undefined;

  constructor(
    private readonly overloads: readonly DefinitionOf<"function">[],
    private readonly isUfcs = false,
  ) {}

  get type(): TypeInfo {
    return (this.#type ??= commonResult(this.overloads.map(functionCandidate), this.isUfcs ? [{ count: 1 }] : []));
  }
}

/** A function as a call sees it: the template arguments that the call deduces are not known. */
export function withDeducedArguments(definition: DefinitionOf<"function">): DefinitionOf<"function"> {
  return definition.isInstantiated ? definition : bindTemplate(definition, [], definition);
}

export function resultOf(
  path: Path<NodeOf<"FunctionDeclaration" | "FunctionLiteral" | "FunctionType">>,
  context: Context,
): TypeInfo {
  const result = path.get("returnType");
  return result ? context.module.attempt(() => typeOfTerm(result, context), UNKNOWN_TYPE) : UNKNOWN_TYPE;
}

/** `Tuple!(int, string)` and `Tuple!(int, "count")`, whose fields only a mixin declares. */
function standardTuple({ name, module, template }: DefinitionOf<"aggregate">): TypeInfo | undefined {
  if (name !== "Tuple" || module.name !== "std.typecons" || !template) return undefined;
  const [parameter] = template.path.node.templateParameters.parameters;
  const specifications = template.bindings?.arguments.get(parameter)?.();
  const parts = specifications?.kind === "sequence" ? specifications.elements : undefined;
  const isClear = parts?.every(({ kind }) => kind === "type" || kind === "value");
  const elements = isClear ? parts?.flatMap((part) => (part.kind === "type" ? part.type : [])) : undefined;
  return { kind: "tuple", elements, hasNames: !elements || elements.length !== parts?.length, qualifiers: [] };
}

function enumMemberMeaning(member: DefinitionOf<"enumMember">): Meaning {
  const declaration = member.path.closest("EnumDeclaration");
  const name = declaration?.node.name?.name;
  if (declaration && name !== undefined) {
    const definition: DefinitionOf<"enum"> = { ...member, kind: "enum", name, path: declaration };
    return valueOf({ kind: "enum", definition, qualifiers: [] });
  }
  const source: Path | undefined = member.path.get("type") ?? declaration?.get("baseType") ?? member.path.get("value");
  return source ? valueOf(typeOfTerm(source, member)) : SOME_VALUE;
}

function templateParameterMeaning(definition: DefinitionOf<"templateParameter">): Meaning {
  const path: Path = definition.path;
  if (path.is("TemplateParameter")) {
    const argument = definition.bindings?.arguments.get(path.node);
    if (argument) return argument();
    const isOwnType = path.node.role === "type" && !definition.bindings;
    return isOwnType
      ? asType({ kind: "templateParameter", definition, qualifiers: [] })
      : anyArgumentOf(path, definition);
  }
  const specialization = path.is("IsExpression") ? path.node.specialization : undefined;
  if (specialization?.kind !== "KeywordExpression") return specialization ? SOME_TYPE : UNKNOWN;
  return ["function", "super", "__parameters"].includes(specialization.keyword)
    ? { kind: "sequence", holds: "type" }
    : SOME_TYPE;
}

function aliasMeaning(alias: DefinitionOf<"alias">): Meaning {
  const target = targetOf(alias);
  if (!target) return alias.path.is("TargetFirstAlias") ? SOME_TYPE : UNKNOWN;
  const meaning = meaningOf(target, alias);
  const qualifiers = qualifiersOfAlias(alias);
  return qualifiers.length > 0 ? inRole("type", meaning, qualifiers) : meaning;
}
