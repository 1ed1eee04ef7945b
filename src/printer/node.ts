import type { Node, NodeKind, NodeOf } from "../../grammar/index.js";
import { printAggregate, printEnum, printInvariant, printUnitTest } from "./constructs/aggregates.js";
import { printKeywordCall } from "./constructs/arguments.js";
import { printAssignExpression, printAssignment, printValue } from "./constructs/assignments.js";
import { printAttributes, printLinkage } from "./constructs/attributes.js";
import { printBlock, printDeclarationBlock, printEnumBody } from "./constructs/blocks.js";
import {
  printBranches,
  printStaticIfCondition,
  printVersionCondition,
  printVersionSpecification,
} from "./constructs/branches.js";
import { printChain } from "./constructs/chains.js";
import { withBody, printClause, printHeading } from "./constructs/clauses.js";
import {
  printAnonymousClass,
  printCast,
  printIs,
  printNew,
  printTemplateInstance,
  printUnary,
} from "./constructs/expressions.js";
import {
  printBlockContract,
  printExpressionContract,
  printFunction,
  printFunctionLiteral,
  printParameter,
  printParameterList,
} from "./constructs/functions.js";
import { printImport, printImportedName, printModuleDeclaration, printModuleName } from "./constructs/imports.js";
import { printModule } from "./constructs/items.js";
import { printList, printRun } from "./constructs/lists.js";
import {
  printArrayLiteral,
  printInterpolatedString,
  printPair,
  printStructInitializer,
  printTuple,
} from "./constructs/literals.js";
import { printBinding, printDo, printFor, printForeach, printStaticForeach } from "./constructs/loops.js";
import { printBinary, printConditional, printFold, printInterval } from "./constructs/operators.js";
import {
  printAsm,
  printCase,
  printCatch,
  printDefault,
  printGoto,
  printJump,
  printLabeled,
  printScopeGuard,
  printStaticAssert,
  printSwitch,
  printSynchronized,
  printTry,
} from "./constructs/statements.js";
import { printTemplate, printTemplateMixin, printTemplateParameter } from "./constructs/templates.js";
import { printArrayType, printFunctionType, printQualifiedType } from "./constructs/types.js";
import {
  printAlias,
  printAliasBinding,
  printAliasThis,
  printDeclarator,
  printTargetFirstAlias,
  printTypedName,
  printVariables,
} from "./constructs/variables.js";
import { concat, type Doc } from "./doc.js";
import type { Layout, Printer } from "./printer.js";

function refuse(_: Printer, node: Node): never {
  throw new Error(`a ${node.kind} has no layout: whoever prints lowered code must supply its text`);
}

const LAYOUTS: { readonly [Kind in NodeKind]: Layout<NodeOf<Kind>> } = {
  Module: printModule,
  ModuleDeclaration: printModuleDeclaration,
  ModuleName: printModuleName,
  ImportDeclaration: printImport,
  ImportedModule: printImportedName,
  ImportBinding: printImportedName,
  VariableDeclaration: printVariables,
  Declarator: printDeclarator,
  AliasDeclaration: printAlias,
  AliasBinding: printAliasBinding,
  TargetFirstAlias: printTargetFirstAlias,
  AliasThis: printAliasThis,
  AliasAssignment: (printer, node) => concat(printAssignment(printer, node.name, node.target), printer.token(";")),
  AggregateDeclaration: printAggregate,
  EnumDeclaration: printEnum,
  EnumBody: printEnumBody,
  EnumMember: (printer, node) => printTypedName(printer, node, node.value),
  TemplateDeclaration: printTemplate,
  TemplateParameterList: (printer, node) => printList(printer, node.parameters),
  TemplateParameter: printTemplateParameter,
  Constraint: (printer, node) => printHeading(printer, "if", node.condition),
  TemplateMixin: printTemplateMixin,
  MixinDeclaration: (printer, node) =>
    concat(printAttributes(printer, node.attributes), printer.print(node.mixin), printer.token(";")),
  StaticAssert: printStaticAssert,
  Invariant: printInvariant,
  UnitTest: printUnitTest,
  DeclarationBlock: printDeclarationBlock,
  AttributeLabel: (printer, node) => concat(printer.spaced(node.attributes), printer.token(":")),
  EmptyDeclaration: (printer, node) => concat(printer.spaced(node.attributes), printer.token(";")),
  ConditionalCompilation: printBranches,
  StaticIfCondition: printStaticIfCondition,
  VersionCondition: printVersionCondition,
  VersionSpecification: printVersionSpecification,
  StaticForeach: printStaticForeach,

  FunctionDeclaration: printFunction,
  ShortenedBody: (printer, node) =>
    concat(printer.token("=>"), printValue(printer, node.value, true), printer.token(";")),
  ParameterList: printParameterList,
  Parameter: printParameter,
  ExpressionContract: printExpressionContract,
  BlockContract: printBlockContract,

  KeywordAttribute: (printer, node) => printer.token(node.keyword),
  ParameterizedAttribute: (printer, node) => printKeywordCall(printer, node.keyword, [node.argument]),
  LinkageAttribute: printLinkage,
  PragmaAttribute: (printer, node) => printKeywordCall(printer, "pragma", [node.name, ...node.arguments]),
  AtAttribute: (printer, node) => concat(printer.token("@"), printer.print(node.value)),
  AtAttributeList: (printer, node) => printKeywordCall(printer, "@", node.arguments),

  BlockStatement: printBlock,
  ExpressionStatement: (printer, node) => concat(printer.print(node.expression), printer.token(";")),
  LabeledStatement: printLabeled,
  DeclaringCondition: (printer, node) => printTypedName(printer, node, node.initializer),
  IfStatement: printBranches,
  WhileStatement: (printer, node) => printClause(printer, "while", node.condition, node.body, "beside"),
  DoStatement: printDo,
  ForStatement: printFor,
  Binding: printBinding,
  ForeachStatement: printForeach,
  SwitchStatement: printSwitch,
  CaseStatement: printCase,
  DefaultStatement: printDefault,
  BreakStatement: (printer, node) => printJump(printer, "break", node.label),
  ContinueStatement: (printer, node) => printJump(printer, "continue", node.label),
  ReturnStatement: (printer, node) => printJump(printer, "return", node.value),
  GotoStatement: printGoto,
  WithStatement: (printer, node) => printClause(printer, "with", node.subject, node.body, "prefixed"),
  SynchronizedStatement: printSynchronized,
  TryStatement: printTry,
  CatchClause: printCatch,
  ScopeGuardStatement: printScopeGuard,
  PragmaStatement: (printer, node) => withBody(printer, printer.print(node.pragma), node.body, "prefixed"),
  AsmStatement: printAsm,

  Identifier: (printer, node) => printer.token(node.name),
  Literal: (printer, node) => printer.verbatim(node.text),
  KeywordExpression: (printer, node) => printer.token(node.keyword),
  InterpolatedString: printInterpolatedString,
  ArrayLiteral: printArrayLiteral,
  KeyValue: (printer, node) => printPair(printer, node.key, node.value),
  StructInitializer: printStructInitializer,
  FunctionLiteral: printFunctionLiteral,
  ArrowBody: (printer, node) => concat(printer.token("=>"), printValue(printer, node.value, true)),
  ParenthesizedExpression: (printer, node) => printer.parenthesized(node.inner),
  ModuleScopedName: (printer, node) => concat(printer.token("."), printer.print(node.name)),
  TemplateInstance: printTemplateInstance,
  MemberExpression: printChain,
  CallExpression: printChain,
  IndexExpression: printChain,
  Interval: printInterval,
  UnaryExpression: printUnary,
  PostfixExpression: (printer, node) => concat(printer.print(node.operand), printer.token(node.operator)),
  CastExpression: printCast,
  BinaryExpression: printBinary,
  AssignExpression: printAssignExpression,
  ConditionalExpression: printConditional,
  CommaExpression: (printer, node) => printRun(printer, node.expressions),
  NewExpression: printNew,
  NewAnonymousClass: printAnonymousClass,
  ThrowExpression: (printer, node) => concat(printer.word("throw"), printer.print(node.operand)),
  AssertExpression: (printer, node) => printKeywordCall(printer, "assert", node.arguments),
  MixinExpression: (printer, node) => printKeywordCall(printer, "mixin", node.arguments),
  ImportExpression: (printer, node) => printKeywordCall(printer, "import", node.arguments),
  TypeidExpression: (printer, node) => printKeywordCall(printer, "typeid", node.arguments),
  TypeofExpression: (printer, node) => printKeywordCall(printer, "typeof", node.arguments),
  RvalueExpression: (printer, node) => printKeywordCall(printer, "__rvalue", node.arguments),
  TraitsExpression: (printer, node) => printKeywordCall(printer, "__traits", [node.name, ...node.arguments]),
  IsExpression: printIs,

  FundamentalType: (printer, node) => printer.token(node.name),
  QualifiedType: printQualifiedType,
  PointerType: (printer, node) => concat(printer.print(node.target), printer.token("*")),
  ArrayType: printArrayType,
  FunctionType: printFunctionType,
  VectorType: (printer, node) => printKeywordCall(printer, "__vector", [node.type]),

  TupleLiteral: printTuple,
  TupleType: printTuple,
  TuplePattern: printTuple,
  UnpackDeclarator: (printer, node) => printAssignment(printer, node.pattern, node.initializer),
  RestMarker: (printer) => printer.token("..."),
  NamedArgument: (printer, node) => printPair(printer, node.name, node.value),
  Expansion: (printer, node) => concat(printer.print(node.pattern), printer.token("...")),
  Fold: printFold,
  QuotedCode: refuse,
  Unquote: refuse,
  Snippet: refuse,
};

export function printNode(printer: Printer, node: Node): Doc {
  return (LAYOUTS[node.kind] as Layout<Node>)(printer, node);
}
