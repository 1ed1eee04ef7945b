import { append, childKeys } from "../../../grammar/index.js";
import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { isList, sharesScopeWithParent, templateParametersOf } from "./structure.js";

export type AggregatePath = Path<NodeOf<"AggregateDeclaration" | "NewAnonymousClass">>;

export type Scope = { readonly outer: Scope | undefined } & (
  | /** The declarations or statements under `root`. */
    { readonly kind: "items"; readonly root: Path }
    /** What the head of a construct declares for the rest of it: parameters, loop variables, `if (auto x = …)`. */
  | { readonly kind: "head"; readonly holder: Path }
  /** What a class inherits. */
  | { readonly kind: "bases"; readonly aggregate: AggregatePath }
  | { readonly kind: "with"; readonly statement: Path<NodeOf<"WithStatement">> }
  /** The edge of code that is compiled where it is used, and not where it stands. */
  | { readonly kind: "template"; readonly template: Path }
);

/** Each path that has been asked about remembers its scope, so that a long chain is climbed once. */
export function scopeAt(at: Path): Scope | undefined {
  if (at.scope) return at.scope as Scope;
  let unseen: Path[] = [];
  let known: Path | undefined = at;
  for (; known && known.scope === undefined; known = known.parent) unseen = append(unseen, known);
  let scope = known?.scope as Scope | undefined;
  for (let place = unseen.length - 1; place >= 0; place--) scope = enter(unseen[place], scope);
  return scope;
}

/** Adds the scopes that open on the step from a path's parent to it. */
function enter(path: Path, outside: Scope | undefined): Scope | undefined {
  const outer = path.parent ? enterConstruct(path.parent, path.key, outside) : outside;
  const isRoot = mayHoldItems(path) && !sharesScopeWithParent(path) && !isForInitializer(path);
  return (path.scope = isRoot ? ({ kind: "items", outer, root: path } satisfies Scope) : outer);
}

function mayHoldItems(path: Path): boolean {
  return isList(path) || path.is("ConditionalCompilation", "StaticForeach", "LabeledStatement", "PragmaStatement");
}

function isForInitializer({ parent, key }: Path): boolean {
  return key === "initializer" && parent?.node.kind === "ForStatement";
}

function enterConstruct(construct: Path, key: string, outside: Scope | undefined): Scope | undefined {
  if (key === "attributes") return outside;
  const parameters = key === "name" ? undefined : templateParametersOf(construct);
  const outer = parameters ? head(parameters, { kind: "template", outer: outside, template: construct }) : outside;

  if (construct.is("FunctionDeclaration", "FunctionLiteral")) {
    const edge: Scope | undefined = construct.parent?.is("AliasBinding")
      ? { kind: "template", outer, template: construct }
      : outer;
    return key === "body" || key === "contracts" || key === "constraint" ? head(construct, edge) : edge;
  }
  if (construct.is("AggregateDeclaration", "NewAnonymousClass")) {
    const { node } = construct;
    const isClass = node.kind === "NewAnonymousClass" || node.keyword === "class" || node.keyword === "interface";
    return key === "body" && isClass ? { kind: "bases", outer, aggregate: construct } : outer;
  }
  if (construct.is("ForeachStatement", "StaticForeach", "CatchClause"))
    return key === "body" ? head(construct, outer) : outer;
  if (construct.is("ForStatement")) {
    const root = construct.get("initializer");
    return { kind: "items", outer, root };
  }
  if (construct.is("IfStatement", "WhileStatement", "SwitchStatement")) {
    const declares = construct.node.condition.kind === "DeclaringCondition" && (key === "consequent" || key === "body");
    return declares ? head(construct.get("condition"), outer) : outer;
  }
  if (construct.is("WithStatement")) {
    if (key !== "body") return outer;
    const subject = construct.get("subject");
    return {
      kind: "with",
      outer: subject.is("DeclaringCondition") ? head(subject, outer) : outer,
      statement: construct,
    };
  }
  const declaresForItself =
    construct.is("ExpressionContract", "BlockContract", "StaticIfCondition", "StaticAssert", "Constraint") ||
    (construct.is("IsExpression") && key !== "type");
  return declaresForItself ? head(construct, outer) : outer;
}

function head(holder: Path, outer: Scope | undefined): Scope {
  return { kind: "head", outer, holder };
}

/** The parts of a head that declare its names. */
export function partsOfHead(holder: Path): readonly Path[] {
  if (holder.is("TemplateParameterList")) return holder.all("parameters");
  if (holder.is("FunctionDeclaration", "FunctionLiteral")) return holder.get("parameters")?.all("parameters") ?? [];
  return holder.is("ForeachStatement", "StaticForeach") ? holder.all("variables") : [holder];
}

/** Whether a statement's declaration is known at `use`, which is in the same scope. */
export function isDeclaredBefore(declaration: Path, use: Path, root: Path, knowsItself: boolean): boolean {
  const declarationSteps = stepsFrom(root, declaration);
  if (!declarationSteps || use.ancestorAt(root.depth).node !== root.node) return true;
  for (let depth = 1; depth <= declarationSteps.length; depth++) {
    if (root.depth + depth > use.depth) return false;
    const step = declarationSteps[declarationSteps.length - depth];
    const other = use.ancestorAt(root.depth + depth);
    if (step.key !== other.key) return keyOrder(step) < keyOrder(other);
    if (step.index !== other.index) return (step.index ?? 0) < (other.index ?? 0);
  }
  return knowsItself;
}

/** The last is the first step from the root. */
function stepsFrom(root: Path, path: Path): Path[] | undefined {
  const steps: Path[] = [];
  let step: Path | undefined = path;
  for (; step && step.node !== root.node; step = step.parent) steps.push(step);
  return step && steps;
}

function keyOrder({ parent, key }: Path): number {
  return parent ? childKeys(parent.node).indexOf(key) : 0;
}
