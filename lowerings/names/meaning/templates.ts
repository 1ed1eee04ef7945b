import type { Argument, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import {
  COMPUTED,
  NOTHING,
  isEmpty,
  merge,
  findingsOf,
  under,
  withoutRepeats,
  type Findings,
} from "../lookup/findings.js";
import { searchScope } from "../lookup/search-scope.js";
import type { Context, Definition, DefinitionOf, TemplateBindings } from "../model/definitions.js";
import type { Meaning } from "../model/meanings.js";
import { definitionsIn } from "../scopes/definitions.js";
import { templateParametersOf } from "../scopes/structure.js";
import { meaningOf } from "./terms.js";
import { countOf, inRole, sequenceOf, SOME_TYPE, SOME_VALUE, UNKNOWN } from "./types.js";

type Parameter = Path<NodeOf<"TemplateParameter">>;

/** `f!(a, b)`: gives each template its arguments, and puts an eponymous member in its template's place. */
export function instantiate(templates: Findings, written: readonly Path<Argument>[], context: Context): Findings {
  const instances = withoutRepeats(templates.definitions).map((definition) => {
    // Of what has no parameters, only an alias or a template's parameter may stand for a template.
    if (!templateParametersOf(definition.path)) return definition.kind === "function" ? NOTHING : COMPUTED;
    const instance = bindTemplate(definition, written, context);
    const findings = instance.kind === "template" ? eponymousMembers(instance) : findingsOf([instance]);
    const isComputed = findings.definitions.some(({ kind }) => kind === "alias" || kind === "variable");
    return isComputed && isInsideInstanceOf(definition, context.bindings) ? COMPUTED : findings;
  });
  const { definitions, doubt } = merge(instances);
  return { definitions, doubt: templates.doubt ?? doubt, settled: templates.settled };
}

/** Only the compiler can tell where the recursion of a template ends. */
function isInsideInstanceOf(template: Definition, bindings: TemplateBindings | undefined): boolean {
  let instance = bindings;
  while (instance && instance.template !== template.path.node) instance = instance.origin;
  return instance !== undefined;
}

/** What an instance of `template f(…) { … }` stands for: its members named `f`, or else itself. */
export function eponymousMembers(template: DefinitionOf<"template">): Findings {
  const members = searchScope({ root: template.path.get("body"), context: template }, { name: template.name });
  if (isEmpty(members)) return findingsOf([template]);
  const definitions = members.definitions.map((member) => ({ ...member, template }));
  // In a build without the member, the instance is only a scope. Then it is neither called nor used as a type.
  return under(template.branches, { ...members, definitions });
}

/** The arguments are evaluated only when a parameter is asked for. */
export function bindTemplate<D extends Definition>(
  definition: D,
  written: readonly Path<Argument>[],
  context: Context,
): D {
  const parameters = templateParametersOf(definition.path)?.all("parameters");
  if (!parameters) return definition;
  const bound = new Map(definition.bindings?.arguments);
  const bindings = { arguments: bound, template: definition.path.node, origin: context.bindings, answers: [] };
  const instance: D = { ...definition, bindings, isInstantiated: true };
  const isNamed = written.some((argument) => argument.is("NamedArgument"));
  const given = once(() => (isNamed ? UNKNOWN : sequenceOf(written.map((argument) => meaningOf(argument, context)))));
  for (const parameter of parameters) {
    bound.set(
      parameter.node,
      once(() => argumentOf(parameter, given(), instance) ?? anyArgumentOf(parameter, instance)),
    );
  }
  return instance;
}

function argumentOf(parameter: Parameter, given: Meaning, instance: Definition): Meaning | undefined {
  const { node, index = 0 } = parameter;
  // `T : T[]` binds only a part of its argument.
  if (given.kind !== "sequence" || node.specialization || node.role === "value") return undefined;
  const { elements } = given;
  if (node.role === "sequence") {
    if (mayBeDeduced(instance)) return undefined;
    return index === 0 ? given : elements && sequenceOf(elements.slice(index));
  }
  const fallback =
    elements && index >= elements.length && !mayBeDeduced(instance) ? parameter.get("defaultValue") : undefined;
  const meaning = fallback ? meaningOf(fallback, instance) : elements?.at(index);
  if (!meaning || countOf(meaning) !== 1) return undefined;
  return node.role === "alias" ? meaning : inRole("type", meaning);
}

/** Whether a call may add template arguments to those that are written. */
function mayBeDeduced({ kind, path, name, module }: Definition): boolean {
  if (!path.is("TemplateDeclaration")) return kind === "function";
  return definitionsIn(path.get("body"), module, name).some(
    (member) => member.kind === "function" && !member.path.node.templateParameters,
  );
}

/** What is known of a template parameter without its argument. */
export function anyArgumentOf(parameter: Parameter, context: Context): Meaning {
  switch (parameter.node.role) {
    case "type":
    case "this":
      return SOME_TYPE;
    case "value": {
      const type = parameter.get("type");
      const value = type && inRole("value", meaningOf(type, context));
      return value?.kind === "value" ? value : SOME_VALUE;
    }
    case "alias":
      return { kind: "single" };
    case "sequence":
      return { kind: "sequence" };
  }
}

/** A meaning that rests on itself is unknown. */
function once(compute: () => Meaning): () => Meaning {
  let meaning: Meaning | undefined;
  return () => {
    if (!meaning) {
      meaning = UNKNOWN;
      meaning = compute();
    }
    return meaning;
  };
}
