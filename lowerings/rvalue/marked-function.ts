import type { Attribute, FunctionDeclaration, Node } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { hasMark, isSpelled } from "../support/parameter-marks.js";
import { getOrCreate } from "../support/cache.js";
import { hasKeyword, ownerOf, type Definition, type NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import { forwardedMethodNames } from "./earlier-forwarders.js";

/** Where a function is declared. An `eponymous` one is the `f` of `template f(T) { … }`. */
export type Home = "module" | "aggregate" | "template" | "eponymous" | "function";

/** A function that has `@rvalue` parameters, in this module or another. */
export interface MarkedFunction {
  readonly path: Path<FunctionDeclaration>;
  /** For each parameter, whether it has `@rvalue`. */
  readonly marks: readonly boolean[];
  /** Its own, after those of the labels and blocks around it. */
  readonly attributes: readonly Attribute[];
  readonly owner: ReturnType<typeof ownerOf>;
  readonly home: Home;
  readonly isTemplate: boolean;
}

/** Each overload asks about each other. */
const markedByPath = new WeakMap<Path, MarkedFunction | undefined>();

export function asMarked(path: Path, index: NameIndex): MarkedFunction | undefined {
  if (!path.is("FunctionDeclaration")) return undefined;
  const { parameters } = path.node.parameters;
  if (!parameters.some(({ attributes }) => attributes.some((one) => isSpelled(one, "rvalue")))) return undefined;
  return getOrCreate(markedByPath, path, () => readMarks(path, index));
}

function readMarks(path: Path<FunctionDeclaration>, index: NameIndex): MarkedFunction | undefined {
  const { templateParameters, name } = path.node;
  const marks = path
    .get("parameters")
    .all("parameters")
    .map((parameter) => hasMark(parameter, "rvalue", index));
  if (!marks.includes(true)) return undefined;
  const owner = ownerOf(path);
  const home = homeIn(owner, name.name);
  const isTemplate = templateParameters !== undefined || home === "eponymous";
  return { path, marks, attributes: index.attributesOf(path), owner, home, isTemplate };
}

export function markedAmong(definitions: readonly Definition[], index: NameIndex): MarkedFunction[] {
  return definitions.flatMap(({ path }) => asMarked(path, index) ?? []);
}

function homeIn(owner: Path | undefined, name: string): Home {
  if (!owner) return "module";
  if (owner.is("AggregateDeclaration", "NewAnonymousClass")) return "aggregate";
  if (!owner.is("TemplateDeclaration")) return "function";
  return owner.node.name.name === name && !owner.node.isMixin ? "eponymous" : "template";
}

/** Whether a derived class may override it. A template may be mixed into a class. */
export function mayBeOverridden(marked: MarkedFunction): boolean {
  const owner = marked.owner?.node;
  const inOpenClass =
    owner?.kind === "AggregateDeclaration" && owner.keyword === "class" && !hasKeyword(owner, "final");
  return (
    (inOpenClass || marked.home === "template") &&
    !marked.isTemplate &&
    marked.path.node.role === "function" &&
    !hasKeyword(marked, "static", "final", "private", "package")
  );
}

const namesByFile = new WeakMap<Context, ReadonlySet<string>>();

/** Every name by which the file may reach a function that has `@rvalue` parameters. */
export function markedNames(context: Context): ReadonlySet<string> {
  return getOrCreate(
    namesByFile,
    context,
    () => new Set([...context.index.rvalueFunctionNames(context.file), ...forwardedMethodNames(context)]),
  );
}

/** Whether a node is `f`, `.f` or `x.f` for one of those names. It spares the lookup of any other. */
export function mayNameMarked(node: Node, context: Context): boolean {
  if (node.kind === "MemberExpression") return mayNameMarked(node.member, context);
  if (node.kind === "ModuleScopedName") return mayNameMarked(node.name, context);
  return node.kind === "Identifier" && markedNames(context).has(node.name);
}
