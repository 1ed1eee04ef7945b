import { copyOf } from "./base.js";
import { NodeList } from "./node-list.js";
import type { FieldsOf, Node, NodeKind } from "./nodes.js";

/** What a field that holds children may hold. */
export type Children = Node | readonly Node[] | NodeList<Node> | undefined;

const SIGNATURE = ["parameters", "trailingAttributes"] as const;
const LOOP = ["variables", "aggregate", "body"] as const;
const BRANCHES = ["condition", "consequent", "alternative"] as const;

/** The fields of each kind that hold nodes, in the order in which they usually stand in the source. */
export const CHILD_KEYS: { readonly [Kind in NodeKind]: readonly (keyof FieldsOf<Kind> & string)[] } = {
  Module: ["items"],
  ModuleDeclaration: ["attributes", "name", "edition"],
  ModuleName: [],
  ImportDeclaration: ["attributes", "modules", "bindings"],
  ImportedModule: ["alias", "name"],
  ImportBinding: ["alias", "name"],
  VariableDeclaration: ["attributes", "type", "declarators"],
  Declarator: ["name", "templateParameters", "width", "initializer"],
  AliasDeclaration: ["attributes", "bindings"],
  AliasBinding: ["name", "templateParameters", "targetAttributes", "target"],
  TargetFirstAlias: ["attributes", "targetAttributes", "target", "names", ...SIGNATURE],
  AliasThis: ["attributes", "name"],
  AliasAssignment: ["name", "target"],
  AggregateDeclaration: ["attributes", "name", "templateParameters", "constraint", "bases", "body"],
  EnumDeclaration: ["attributes", "name", "baseType", "body"],
  EnumBody: ["items"],
  EnumMember: ["attributes", "type", "name", "value"],
  TemplateDeclaration: ["attributes", "name", "templateParameters", "constraint", "body"],
  TemplateParameterList: ["parameters"],
  TemplateParameter: ["type", "name", "specialization", "defaultValue"],
  Constraint: ["condition"],
  TemplateMixin: ["attributes", "template", "name"],
  MixinDeclaration: ["attributes", "mixin"],
  StaticAssert: ["attributes", "arguments"],
  Invariant: ["attributes", "arguments", "body"],
  UnitTest: ["attributes", "body"],
  DeclarationBlock: ["attributes", "items"],
  AttributeLabel: ["attributes"],
  EmptyDeclaration: ["attributes"],
  ConditionalCompilation: ["attributes", ...BRANCHES],
  StaticIfCondition: ["test"],
  VersionCondition: [],
  VersionSpecification: ["attributes"],
  StaticForeach: ["attributes", ...LOOP],

  FunctionDeclaration: ["attributes", "returnType", "name", "templateParameters", ...SIGNATURE, "constraint", "contracts", "body"], // prettier-ignore
  ShortenedBody: ["value"],
  ParameterList: ["parameters"],
  Parameter: ["attributes", "type", "name", "pattern", "defaultValue"],
  ExpressionContract: ["result", "arguments"],
  BlockContract: ["result", "body"],

  KeywordAttribute: [],
  ParameterizedAttribute: ["argument"],
  LinkageAttribute: ["arguments"],
  PragmaAttribute: ["name", "arguments"],
  AtAttribute: ["value"],
  AtAttributeList: ["arguments"],

  BlockStatement: ["items"],
  ExpressionStatement: ["expression"],
  LabeledStatement: ["label", "body"],
  DeclaringCondition: ["attributes", "type", "name", "initializer"],
  IfStatement: BRANCHES,
  WhileStatement: ["condition", "body"],
  DoStatement: ["body", "condition"],
  ForStatement: ["initializer", "condition", "step", "body"],
  Binding: ["attributes", "type", "name", "pattern"],
  ForeachStatement: LOOP,
  SwitchStatement: ["condition", "body"],
  CaseStatement: ["values", "last", "items"],
  DefaultStatement: ["items"],
  BreakStatement: ["label"],
  ContinueStatement: ["label"],
  ReturnStatement: ["value"],
  GotoStatement: ["label", "value"],
  WithStatement: ["subject", "body"],
  SynchronizedStatement: ["lock", "body"],
  TryStatement: ["body", "catches", "finalizer"],
  CatchClause: ["type", "name", "body"],
  ScopeGuardStatement: ["body"],
  PragmaStatement: ["pragma", "body"],
  AsmStatement: ["trailingAttributes"],

  Identifier: [],
  Literal: [],
  KeywordExpression: [],
  InterpolatedString: ["values"],
  ArrayLiteral: ["elements"],
  KeyValue: ["key", "value"],
  StructInitializer: ["items"],
  FunctionLiteral: ["attributes", "returnType", ...SIGNATURE, "contracts", "body"],
  ArrowBody: ["value"],
  ParenthesizedExpression: ["inner"],
  ModuleScopedName: ["name"],
  TemplateInstance: ["name", "arguments"],
  MemberExpression: ["object", "member"],
  CallExpression: ["callee", "arguments"],
  IndexExpression: ["object", "arguments"],
  Interval: ["lower", "upper"],
  UnaryExpression: ["operand"],
  PostfixExpression: ["operand"],
  CastExpression: ["attributes", "type", "operand"],
  BinaryExpression: ["operands"],
  AssignExpression: ["left", "right"],
  ConditionalExpression: BRANCHES,
  CommaExpression: ["expressions"],
  NewExpression: ["placement", "type", "arguments"],
  NewAnonymousClass: ["placement", "arguments", "bases", "body"],
  ThrowExpression: ["operand"],
  AssertExpression: ["arguments"],
  MixinExpression: ["arguments"],
  ImportExpression: ["arguments"],
  TypeidExpression: ["arguments"],
  TypeofExpression: ["arguments"],
  RvalueExpression: ["arguments"],
  TraitsExpression: ["name", "arguments"],
  IsExpression: ["type", "name", "specialization", "parameters"],

  FundamentalType: [],
  QualifiedType: ["type"],
  PointerType: ["target"],
  ArrayType: ["element", "index"],
  FunctionType: ["returnType", ...SIGNATURE],
  VectorType: ["type"],

  TupleLiteral: ["elements"],
  TupleType: ["elements"],
  TuplePattern: ["elements"],
  UnpackDeclarator: ["pattern", "initializer"],
  RestMarker: [],
  NamedArgument: ["name", "value"],
  Expansion: ["pattern"],
  Fold: ["left", "right"],
  QuotedCode: ["code"],
  Unquote: ["code", "values"],
  Snippet: [],
};

export function childKeys(node: Node): readonly string[] {
  return CHILD_KEYS[node.kind];
}

/** The field that one of the node's `childKeys` names. */
export function childrenAt(node: Node, key: string): Children {
  return (node as unknown as Record<string, Children>)[key];
}

/** Fills a field of a copy that nothing else has seen yet. */
export function setChildren(copy: Node, key: string, children: Children): void {
  (copy as unknown as Record<string, Children>)[key] = children;
}

export function isNodeArray(children: Children): children is readonly Node[] {
  return Array.isArray(children);
}

/** The nodes in a field. This parses a list that is not parsed yet. */
export function nodesOf(children: Children): readonly Node[] {
  if (children === undefined) return [];
  if (children instanceof NodeList) return children.nodes;
  return isNodeArray(children) ? children : [children];
}

/** Calls `visit` for a node and all below it, parents first, without recursion. Returning `false` skips what is below. */
export function forEachNode(root: Node, visit: (node: Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const keys = childKeys(node);
    for (let key = keys.length - 1; key >= 0; key--) {
      const children = childrenAt(node, keys[key]);
      if (children === undefined) continue;
      const list = children instanceof NodeList ? children.nodes : children;
      if (!isNodeArray(list)) pending.push(list);
      else for (let index = list.length - 1; index >= 0; index--) pending.push(list[index]);
    }
  }
}

/** The node with each child passed through `change`, or the node itself if none changed. This parses its lists. */
export function mapChildren<N extends Node>(node: N, change: (child: Node, key: string, index: number) => Node): N {
  let changed: Record<string, Children> | undefined;
  for (const key of childKeys(node)) {
    const children = childrenAt(node, key);
    const before = nodesOf(children);
    const after = before.map((child, index) => change(child, key, index));
    if (after.every((child, index) => child === before[index])) continue;
    changed ??= {};
    if (children instanceof NodeList) {
      const slots = children.slots.map((slot, index) => (slot.node === after[index] ? slot : { node: after[index] }));
      changed[key] = new NodeList(slots);
    } else {
      changed[key] = isNodeArray(children) ? after : after[0];
    }
  }
  return changed ? copyOf(node, changed) : node;
}
