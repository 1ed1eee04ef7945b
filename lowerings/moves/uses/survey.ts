import type { Identifier, Node, NodeKind, NodeOf, Range } from "../../../grammar/index.js";
import { hasKeyword, sharesScopeWithParent } from "../../names/index.js";
import type { Path } from "../../path.js";
import type { Obstacle, Reason } from "../obstacle.js";

export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionLiteral" | "UnitTest" | "Invariant">;
export type DeclarationPath = Path<NodeOf<"Declarator" | "Binding" | "DeclaringCondition" | "Parameter">>;

/** A bare name that may be read at run time. */
export interface Name {
  readonly path: Path<Identifier>;
  /** Set if it may be read at any time, and not just where it stands. */
  readonly hold?: Obstacle;
}

/** Code that dlower can't read. It sees the variables before it, and in a nested template also those after it. */
export interface HiddenCode extends Range {
  readonly isDeferred: boolean;
}

/** What a function holds, found from its syntax alone. Each list is in the order of the source. */
export interface Survey {
  /** Of the function itself, and not of those in it. */
  readonly declarations: DeclarationPath[];
  readonly returns: Path<NodeOf<"ReturnStatement">>[];
  readonly names: Name[];
  readonly hidden: HiddenCode[];
}

/** How the names in a piece of code are used. */
type Mode = "evaluated" | "unevaluated" | Extract<Reason, "captured" | "aliased" | "guarded">;

/** The fields in which a name refers to no variable. */
const NO_USE = new Set(["name", "names", "member", "label", "alias", "result"]);
/** These only ask the compiler, and yield nothing through which a variable could be read. */
const QUESTIONS = new Set<NodeKind>(["StaticIfCondition", "StaticAssert", "IsExpression", "PragmaAttribute"]);
const STATIC_PROPERTIES = new Set(["sizeof", "alignof", "mangleof", "stringof"]);
/** The traits that can stand for a variable or for a part of it. */
const YIELDING_TRAITS = new Set(["getMember", "child", "getOverloads", "getVirtualFunctions", "getVirtualMethods"]);

export function surveyOf(owner: Path<FunctionNode>): Survey {
  const survey: Survey = { declarations: [], returns: [], names: [], hidden: [] };

  const visit = (path: Path, mode: Mode, isDeferred: boolean): void => {
    const { node } = path;
    if (node.kind === "Identifier") {
      if (mode === "unevaluated" || NO_USE.has(path.key)) return;
      const hold = mode === "evaluated" ? undefined : { reason: mode, at: node };
      return void survey.names.push({ path: path as Path<Identifier>, hold });
    }
    if (mode !== "unevaluated" && isHidden(node)) survey.hidden.push({ start: node.start, end: node.end, isDeferred });
    if (QUESTIONS.has(node.kind) || (node.kind === "TraitsExpression" && !YIELDING_TRAITS.has(node.name.name))) return;
    if (mode === "evaluated" && isDeclaration(path)) survey.declarations.push(path);
    if (mode === "evaluated" && path.is("ReturnStatement")) survey.returns.push(path);
    const isTemplate = "templateParameters" in node && node.templateParameters !== undefined;
    for (const child of path.children()) visit(child, modeIn(path, child.key) ?? mode, isDeferred || isTemplate);
  };

  for (const part of owner.children()) {
    if (["parameters", "contracts", "body"].includes(part.key)) visit(part, "evaluated", false);
  }
  return survey;
}

function isDeclaration(path: Path): path is DeclarationPath {
  return path.is("Declarator", "Binding", "DeclaringCondition", "Parameter") && path.node.name !== undefined;
}

export function isHidden(node: Node): boolean {
  if (node.kind === "TraitsExpression") return node.name.name === "parameters";
  return node.kind === "MixinExpression" || node.kind === "TemplateMixin" || node.kind === "AsmStatement";
}

/** The mode that a node gives to one of its fields, if it has a say. */
function modeIn(path: Path, key: string): Mode | undefined {
  const { node } = path;
  switch (node.kind) {
    case "FunctionDeclaration":
    case "FunctionLiteral":
    case "AggregateDeclaration":
    case "TemplateDeclaration":
    case "UnitTest":
      return "captured";
    case "NewAnonymousClass":
      return key === "body" ? "captured" : undefined;
    case "AliasDeclaration":
    case "AliasAssignment":
    case "TargetFirstAlias":
    case "TemplateInstance":
    case "AtAttributeList":
      return "aliased";
    case "TypeofExpression":
    case "FunctionType":
    case "EnumDeclaration":
      return "unevaluated";
    case "Declarator":
      return node.templateParameters ? "captured" : undefined;
    case "VariableDeclaration":
      return hasKeyword(node, "enum") ? "unevaluated" : undefined;
    case "MemberExpression":
      return node.member.kind === "Identifier" && STATIC_PROPERTIES.has(node.member.name) ? "unevaluated" : undefined;
    case "StaticForeach":
      return key === "aggregate" && node.aggregate.kind === "Interval" ? "unevaluated" : undefined;
    case "ScopeGuardStatement":
      return outlastsTurn(path) ? "guarded" : undefined;
    default:
      return undefined;
  }
}

/** Whether a guard stays in force in the later turns of a `static foreach`, which no edge of the graph shows. */
function outlastsTurn(guard: Path): boolean {
  for (let path = guard; path.parent && sharesScopeWithParent(path); path = path.parent) {
    if (path.parent.is("StaticForeach")) return true;
  }
  return false;
}
