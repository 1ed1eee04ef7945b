import type { Node, TemplateInstance, TemplateParameter, Term } from "../../grammar/index.js";
import { instance, make, member, string } from "../build.js";
import type { Context } from "../context.js";
import { bindArguments, countOf, templateParametersOf } from "../names/index.js";
import type { CalleeParameter, Candidate, Definition, WrittenArgument } from "../names/index.js";
import type { Path } from "../path.js";
import { arrange } from "./arrangement.js";
import { isTrial } from "./calls.js";
import { misfitError, missingImportError } from "./diagnostics.js";
import { RESOLUTION } from "./helpers/index.js";
import { isInWrittenOrder, isNamed, nameOf, valueOf, type Match } from "./site.js";
import { mayTakeCall, skippedArgument } from "./template-defaults.js";

/** An instance that has named arguments. */
interface InstanceSite {
  readonly node: TemplateInstance;
  readonly path: Path<TemplateInstance>;
  readonly context: Context;
  readonly written: readonly WrittenArgument[];
}

/** `Matrix!(cols: 3, rows: 2)` → `Matrix!(double, 2, 3)` */
export function lowerInstance(
  node: TemplateInstance,
  path: Path<TemplateInstance>,
  context: Context,
): Node | undefined {
  if (!node.arguments.some(isNamed)) return undefined;
  const written = path.all("arguments").map((argument): WrittenArgument => {
    const value = argument.is("NamedArgument") ? argument.get("value") : (argument as Path<Term>);
    return { value, name: nameOf(argument.node), count: countOf(context.index.meaningOf(value)) };
  });
  const site = { node, path, context, written };
  const { definitions, doubt } = context.index.resolve(path.get("name"));
  const isCalled = context.index.resolve(path).definitions.some(({ kind }) => kind === "function");
  const candidates = definitions.flatMap((definition) => candidateOf(definition, isCalled));
  const matches = candidates.map((candidate) => ({ candidate, binding: bindArguments(candidate, written) }));
  const fitting = matches.filter(({ binding }) => !binding.mismatch);
  const isKnown = (!doubt || doubt.reason === "conditional") && matches.length > 0;
  if (fitting.length === 0 && !isTrial(path)) {
    const misfit = { path, arguments: path.all("arguments"), matches, callee: node.name.name };
    if (isKnown) throw misfitError({ ...misfit, noun: "template parameter" }, context);
    if (doubt?.reason === "missingImport") throw missingImportError(doubt, path, context);
  }
  return (isKnown ? directInstance(fitting, matches, site) : undefined) ?? deferInstance(site);
}

/** A template in the role of a callee. The call of a function template may deduce any parameter. */
function candidateOf(definition: Definition, isCalled: boolean): Candidate[] {
  const parameters = templateParametersOf(definition.path)?.all("parameters");
  const asParameter = (path: Path<TemplateParameter>): CalleeParameter => ({
    name: path.node.name.name,
    path,
    passing: "value",
    defaultValue: path.get("defaultValue"),
    optional: isCalled || path.node.defaultValue !== undefined || path.node.role === "sequence",
    arity: path.node.role === "sequence" ? "deduced" : "one",
    type: { kind: "unknown", qualifiers: [] },
  });
  return parameters
    ? [{ definition, isTemplate: true, isInstantiated: false, parameters: parameters.map(asParameter) }]
    : [];
}

function directInstance(fitting: readonly Match[], matches: readonly Match[], site: InstanceSite): Node | undefined {
  const { node, path, context, written } = site;
  const chosen = fitting.find(isInWrittenOrder) ?? fitting.at(0);
  const list = chosen && positionalList(chosen, site);
  if (!list) return undefined;
  const isAlike = ({ binding }: Match) =>
    !binding.mismatch &&
    binding.parameterOf.join() === chosen.binding.parameterOf.join() &&
    list.length === written.length;
  const counts = list.map(() => ({ count: written.every(({ count }) => count === 1) ? 1 : undefined }));
  const rivals = matches.filter(
    (other) =>
      other !== chosen &&
      !isAlike(other) &&
      !bindArguments(other.candidate, counts).mismatch &&
      mayTakeCall(other.candidate, site),
  );
  if (rivals.length === 0) return { ...node, arguments: list };

  const isTie = fitting.length > 1 && fitting.filter(isInWrittenOrder).length !== 1;
  if (isTie || path.key === "member" || path.parent?.is("ModuleScopedName")) {
    const message = `another \`${node.name.name}\` could take these template arguments too; pass them by position`;
    const notes = rivals.flatMap(({ candidate: { definition } }) =>
      definition ? { ...definition.location, message: "it is declared here" } : [],
    );
    throw context.error(path, "ambiguous-template", message, { notes });
  }
  const names = make("ArrayLiteral", { elements: chosen.candidate.parameters.map(({ name = "" }) => string(name)) });
  return member(instance(context.helper(RESOLUTION, "__templateWith", path), [node.name, names]), instance("it", list));
}

function positionalList({ candidate }: Match, site: InstanceSite): Term[] | undefined {
  const { node, path, context, written } = site;
  const substitutes = new Map<Node, Term>();
  const list: Term[] = [];
  for (const slot of arrange(candidate.parameters, written, context.index) ?? [undefined]) {
    if (!slot || slot.kind === "remainder") return undefined;
    const parameter = slot.parameter === undefined ? undefined : candidate.parameters.at(slot.parameter);
    const value =
      slot.kind === "argument"
        ? valueOf(node.arguments[slot.argument])
        : parameter && skippedArgument(parameter, candidate, { path, context, substitutes });
    if (!value) return undefined;
    list.push(value);
    if (parameter?.path.is("TemplateParameter") && (slot.kind === "default" || written[slot.argument].count === 1)) {
      substitutes.set(parameter.path.node, value);
    }
  }
  return list;
}

/** `T!(a: 1)` → `T!(__ordered!(T, ["a"], __Deduced!1))` */
function deferInstance({ node, path, context }: InstanceSite): Node {
  const helper = (name: string) => context.helper(RESOLUTION, name, path);
  const owner = path.key === "member" && path.parent?.is("MemberExpression") ? path.parent.node.object : undefined;
  const names = make("ArrayLiteral", { elements: node.arguments.map((argument) => string(nameOf(argument) ?? "")) });
  const groups = node.arguments.map((argument) => instance(helper("__Deduced"), [valueOf(argument)]));
  context.explain("Has the compiler place the template arguments, since only it can tell which template takes them.");
  const template = owner ? member(owner, node.name) : node.name;
  return { ...node, arguments: [instance(helper("__ordered"), [template, names, ...groups])] };
}
