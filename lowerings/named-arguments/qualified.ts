import { forEachNode, type Node, type Term } from "../../grammar/index.js";
import { call, identifier, instance, member, string } from "../build.js";
import { isSameDefinition, type Candidate, type Definition } from "../names/index.js";
import { DEFAULTS } from "./helpers/index.js";
import type { CallSite, Match } from "./site.js";
import { templateParametersOf } from "./templates.js";

/** `s.split(sep: ",")` → `std.array.split(s, ",")`, where all rivals are in other modules than the viable overloads. */
export function qualifiedCall(
  viable: readonly Match[],
  rivals: readonly Candidate[],
  values: readonly Term[],
  site: CallSite,
): Node | undefined {
  const { context, path } = site;
  const name = calledName(site);
  const own = declarationOf(viable[0].candidate);
  if (!name || !own || own.owner || own.mixedInBy || wouldChangeLine(viable, site)) return undefined;
  // An alias of an instance holds template arguments that the module's name would not.
  const spelling = name.kind === "Identifier" ? name.name : name.name.name;
  const written = context.index.lookupUfcs(spelling, path).definitions;
  if (spelling !== own.name || !written.some((one) => isSameDefinition(one, own))) return undefined;

  const { definitions, doubt } = context.index.lookup(own.name, own.path);
  const isInModule = (candidate: Candidate) => {
    const declaration = declarationOf(candidate);
    return definitions.some((one) => declaration && isSameDefinition(one, declaration));
  };
  if (doubt || definitions.some(({ kind }) => kind === "alias")) return undefined;
  if (rivals.some(isInModule) || !viable.every(({ candidate }) => isInModule(candidate))) return undefined;
  const receiver = site.receiverCount > 0 ? [site.valueAt(0)] : [];
  return call(member(moduleName(own.module.name, site), name), [...receiver, ...values]);
}

function declarationOf({ definition }: Candidate): Definition | undefined {
  return definition?.template ?? definition;
}

/** The `f` of `f(…)` or `x.f(…)`. */
function calledName({ callee, call: { form } }: CallSite) {
  const name = form === "ufcs" && callee?.kind === "MemberExpression" ? callee.member : callee;
  return name?.kind === "Identifier" || name?.kind === "TemplateInstance" ? name : undefined;
}

/** A default `__LINE__` counts at the `(`, which would move up past a receiver of several lines. */
function wouldChangeLine(viable: readonly Match[], { callee, context, path }: CallSite): boolean {
  const { source, start, end } = context.locate(callee ?? path);
  const defaults = viable.flatMap(({ candidate }) => [
    ...candidate.parameters.map(({ defaultValue }) => defaultValue?.node),
    ...templateParametersOf(candidate).map(({ defaultValue }) => defaultValue),
  ]);
  const countsLines = defaults.some((node) => node && mentionsLine(node));
  return countsLines && source.line(start) !== source.line(end);
}

function mentionsLine(root: Node): boolean {
  let isFound = false;
  forEachNode(root, (node) => !(isFound ||= node.kind === "KeywordExpression" && node.keyword === "__LINE__"));
  return isFound;
}

/** `std.array`, or `__module!"std.array"` where no import makes that name known. */
function moduleName(name: string, { context, path }: CallSite): Term {
  const [root, ...parts] = name.split(".");
  const { status, definitions } = context.index.lookup(root, path);
  const isImport = ({ path: { node }, branches }: Definition) =>
    node.kind === "ImportedModule" && !node.alias && node.name.parts.join(".") === name && branches.length === 0;
  return status === "found" && definitions.some(isImport)
    ? parts.reduce<Term>((owner, part) => member(owner, part), identifier(root))
    : instance(context.helper(DEFAULTS, "__module", path), [string(name)]);
}
