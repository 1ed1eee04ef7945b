import { childKeys } from "../../../grammar/index.js";
import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { isList, sharesScopeWithParent, templateParametersOf } from "./structure.js";

export type AggregatePath = Path<NodeOf<"AggregateDeclaration" | "NewAnonymousClass">>;

type ScopeShape =
  /** The declarations or statements under `root`. */
  | { readonly kind: "items"; readonly root: Path }
  /** What the head of a construct declares for the rest of it: parameters, loop variables, `if (auto x = …)`. */
  | { readonly kind: "head"; readonly holder: Path; readonly parts: () => readonly Path[] }
  /** What a class inherits. */
  | { readonly kind: "bases"; readonly aggregate: AggregatePath }
  | { readonly kind: "with"; readonly statement: Path<NodeOf<"WithStatement">> }
  /** The edge of code that is compiled where it is used, and not where it stands. */
  | { readonly kind: "template"; readonly template: Path };

export type Scope = ScopeShape & { readonly outer: Scope | undefined };

/** Each path that has been asked about remembers its scope, so that a long chain is climbed once. */
export function scopeAt(at: Path): Scope | undefined {
  const unseen: Path[] = [];
  let known: Path | undefined = at;
  for (; known && known.scope === undefined; known = known.parent) unseen.push(known);
  let scope = known?.scope as Scope | undefined;
  for (let path = unseen.pop(); path; path = unseen.pop()) {
    for (const shape of scopesEntered(path)) scope = Object.assign(shape, { outer: scope });
    path.scope = scope;
  }
  return scope;
}

/** The scopes that open on the step from a path's parent to it, outermost first. */
function scopesEntered(path: Path): ScopeShape[] {
  const scopes = path.parent ? scopesOfConstruct(path.parent, path.key) : [];
  if (mayHoldItems(path) && !sharesScopeWithParent(path) && !isForInitializer(path))
    scopes.push({ kind: "items", root: path });
  return scopes;
}

function mayHoldItems(path: Path): boolean {
  return isList(path) || path.is("ConditionalCompilation", "StaticForeach", "LabeledStatement", "PragmaStatement");
}

function isForInitializer({ parent, key }: Path): boolean {
  return key === "initializer" && parent?.node.kind === "ForStatement";
}

function scopesOfConstruct(construct: Path, key: string): ScopeShape[] {
  if (key === "attributes") return [];
  const scopes: ScopeShape[] = [];
  const head = (holder: Path, parts: () => readonly Path[]) => scopes.push({ kind: "head", holder, parts });

  const templateParameters = templateParametersOf(construct);
  if (templateParameters && key !== "name") {
    scopes.push({ kind: "template", template: construct });
    head(templateParameters, () => templateParameters.all("parameters"));
  }
  if (construct.is("FunctionDeclaration", "FunctionLiteral")) {
    const parameters = construct.get("parameters");
    if (construct.parent?.is("AliasBinding")) scopes.push({ kind: "template", template: construct });
    if (["body", "contracts", "constraint"].includes(key)) head(construct, () => parameters?.all("parameters") ?? []);
  } else if (construct.is("AggregateDeclaration", "NewAnonymousClass")) {
    const isClass =
      construct.node.kind === "NewAnonymousClass" || ["class", "interface"].includes(construct.node.keyword);
    if (key === "body" && isClass) scopes.push({ kind: "bases", aggregate: construct });
  } else if (construct.is("ForeachStatement", "StaticForeach")) {
    if (key === "body") head(construct, () => construct.all("variables"));
  } else if (construct.is("ForStatement")) {
    scopes.push({ kind: "items", root: construct.get("initializer") });
  } else if (construct.is("IfStatement", "WhileStatement", "SwitchStatement")) {
    const condition = construct.get("condition");
    if (condition.is("DeclaringCondition") && (key === "consequent" || key === "body"))
      head(condition, () => [condition]);
  } else if (construct.is("WithStatement") && key === "body") {
    const subject = construct.get("subject");
    if (subject.is("DeclaringCondition")) head(subject, () => [subject]);
    scopes.push({ kind: "with", statement: construct });
  } else if (construct.is("CatchClause") ? key === "body" : construct.is("ExpressionContract", "BlockContract")) {
    head(construct, () => [construct]);
  } else if (construct.is("StaticIfCondition", "StaticAssert", "Constraint")) {
    head(construct, () => [construct]);
  } else if (construct.is("IsExpression") && key !== "type") {
    head(construct, () => [construct]);
  }
  return scopes;
}

/** Whether a statement's declaration is known at `use`, which is in the same scope. */
export function isDeclaredBefore(declaration: Path, use: Path, root: Path, knowsItself: boolean): boolean {
  const declarationSteps = stepsFrom(root, declaration);
  const useSteps = stepsFrom(root, use);
  if (!declarationSteps || !useSteps) return true;
  for (const [depth, step] of declarationSteps.entries()) {
    const other = useSteps.at(depth);
    if (!other) return false;
    if (step.key !== other.key) return keyOrder(step) < keyOrder(other);
    if (step.index !== other.index) return (step.index ?? 0) < (other.index ?? 0);
  }
  return knowsItself;
}

function stepsFrom(root: Path, path: Path): Path[] | undefined {
  const steps: Path[] = [];
  let step: Path | undefined = path;
  for (; step && step.node !== root.node; step = step.parent) steps.push(step);
  return step && steps.reverse();
}

function keyOrder({ parent, key }: Path): number {
  return parent ? childKeys(parent.node).indexOf(key) : 0;
}
