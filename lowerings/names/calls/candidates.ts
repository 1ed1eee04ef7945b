import type { NodeOf, Term } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { withDeducedArguments } from "../meaning/definitions.js";
import { meaningOf } from "../meaning/terms.js";
import { inRole, qualifiersIn, SOME_VALUE, typeIn } from "../meaning/types.js";
import { variableMeaning } from "../meaning/variables.js";
import type { CalleeParameter, Candidate } from "../model/calls.js";
import { hasKeyword, type Context, type DefinitionOf } from "../model/definitions.js";
import type { Meaning, TypeOf } from "../model/meanings.js";

type ParameterPath = Path<NodeOf<"Parameter">>;

export function functionCandidate(definition: DefinitionOf<"function">): Candidate {
  const own = definition.path.node.templateParameters;
  // A call deduces the parameters of an eponymous template only if the function has none of its own.
  const deducible = own ?? definition.template?.path.node.templateParameters;
  const sequence = deducible?.parameters.find(({ role }) => role === "sequence")?.name.name;
  const context = withDeducedArguments(definition);
  return {
    definition,
    isTemplate: deducible !== undefined,
    isInstantiated: (own ? definition : definition.template)?.isInstantiated ?? false,
    parameters: definition.path
      .get("parameters")
      .all("parameters")
      .map((parameter) => new Parameter(parameter, context, sequence)),
  };
}

export function indirectCandidate({ path, context }: TypeOf<"callable">): Candidate {
  const parameters = path.get("parameters")?.all("parameters") ?? [];
  return {
    isTemplate: false,
    isInstantiated: false,
    parameters: parameters.map((parameter) => new Parameter(parameter, context)),
  };
}

export function literalCandidate(
  struct: DefinitionOf<"aggregate">,
  fields: readonly DefinitionOf<"variable">[],
): Candidate {
  const parameters = fields.map((field): CalleeParameter => {
    const path: Path = field.path;
    const meaning = variableMeaning(field);
    return {
      name: field.name,
      path: field.path,
      passing: "value",
      defaultValue: path.is("Declarator") ? path.get("initializer") : undefined,
      optional: true,
      arity: meaning.kind === "value" ? "one" : "unknown",
      type: typeIn(meaning),
    };
  });
  return { definition: struct, isTemplate: false, isInstantiated: false, parameters };
}

class Parameter implements CalleeParameter {
  readonly name: string | undefined;
  readonly passing: CalleeParameter["passing"];
  readonly defaultValue: Path<Term> | undefined;
  readonly optional: boolean;
  readonly #isDeduced: boolean;
  readonly #context: Context;
  #meaning: Meaning | undefined;

  /** `sequence` is the name of the sequence parameter that a call deduces. */
  constructor(
    readonly path: ParameterPath,
    context: Context,
    sequence?: string,
  ) {
    const { node } = path;
    const type = node.type?.kind === "QualifiedType" ? node.type.type : node.type;
    this.#isDeduced = type?.kind === "Identifier" && type.name === sequence;
    this.#context = context;
    this.name = node.name?.name;
    this.passing = passingOf(node);
    this.defaultValue = path.get("defaultValue");
    this.optional = node.defaultValue !== undefined || node.variadic || this.#isDeduced;
  }

  get arity(): CalleeParameter["arity"] {
    const { variadic, type } = this.path.node;
    if (this.#isDeduced) return "deduced";
    if (variadic) return type ? "typesafe" : "untyped";
    return this.#resolve().kind === "value" ? "one" : "unknown";
  }

  get type(): CalleeParameter["type"] {
    return typeIn(this.#resolve());
  }

  #resolve(): Meaning {
    const type = this.path.get("type");
    return (this.#meaning ??= inRole(
      "value",
      type ? meaningOf(type, this.#context) : SOME_VALUE,
      qualifiersIn(this.path.node.attributes),
    ));
  }
}

function passingOf(parameter: NodeOf<"Parameter">): CalleeParameter["passing"] {
  if (hasKeyword(parameter, "ref")) return hasKeyword(parameter, "auto") ? "autoRef" : "ref";
  const isRvalue = parameter.attributes.some(
    (one) => one.kind === "AtAttribute" && one.value.kind === "Identifier" && one.value.name === "rvalue",
  );
  if (isRvalue || hasRefPart(parameter.pattern)) return "ref";
  return (["out", "lazy", "in"] as const).find((keyword) => hasKeyword(parameter, keyword)) ?? "value";
}

function hasRefPart(pattern: NodeOf<"TuplePattern"> | undefined): boolean {
  return pattern?.elements.some((part) => hasKeyword(part, "ref") || hasRefPart(part.pattern)) ?? false;
}
