import { forEachNode, type NodeKind, type NodeOf, type Term } from "../../../grammar/index.js";
import { keyword, typeOf } from "../../build.js";
import { hasKeyword, isSameUnqualified, type TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import type { Condition } from "../conditions.js";
import { isOtherwiseQualified, judgeConversion, mayTake, type Typing, type Verdict } from "./arguments.js";
import { isOpen } from "../../support/type-facts.js";

/** Whether a value that is no argument is copied where it stands. There is no result if nothing could be. */
export function judgeStore(whole: Path, type: TypeInfo, typing: Typing): Verdict | undefined {
  const { parent, key } = whole;
  if (!parent) return undefined;
  if (parent.is("Declarator", "DeclaringCondition") && key === "initializer") return initializer(parent, type, typing);
  if (parent.is("UnpackDeclarator")) return [];
  if (parent.is("ReturnStatement", "ShortenedBody", "ArrowBody")) return result(parent, type, typing);
  if (parent.is("AssignExpression") && key === "right") return assignment(parent, type, typing);
  const isElement = parent.is("ArrayLiteral", "KeyValue") || (parent.is("TupleLiteral") && isTupleValue(parent));
  return isElement ? judgeConversion(type, typing) : undefined;
}

function initializer(declarator: Path, type: TypeInfo, typing: Typing): Verdict | undefined {
  const declaration = declarator.is("Declarator") ? declarator.parent : declarator;
  if (!declaration?.is("VariableDeclaration", "DeclaringCondition")) return undefined;
  if (hasKeyword(declaration.node, "ref")) return "byReference";
  if (hasKeyword(declaration.node, "immutable", "shared", "inout")) return "converted";
  const stated = declaration.get("type");
  // A value of another type is passed to a constructor.
  return stated ? exactly(typing.index.typeOf(stated), type, { test: "hasType", term: stated.node }, typing) : [];
}

function result(statement: Path, type: TypeInfo, typing: Typing): Verdict | undefined {
  const owner = statement.closest("FunctionDeclaration", "FunctionLiteral");
  if (!owner || (owner.node.kind === "FunctionDeclaration" && owner.node.role !== "function")) return undefined;
  const attributes = owner.is("FunctionDeclaration") ? typing.index.attributesOf(owner) : owner.node.attributes;
  // An `auto ref` function returns a local by value.
  if (hasKeyword({ attributes }, "ref") && !hasKeyword({ attributes }, "auto")) return "byReference";
  if (!owner.node.returnType) {
    // A literal may take its result from a delegate type, and several results take a common one.
    return owner.is("FunctionLiteral") || typing.returnCount > 1 ? judgeConversion(type, typing) : [];
  }
  const stated = typing.index.resultOf(owner);
  if (stated.qualifiers.includes("inout")) return "converted";
  return exactly(stated, type, { test: "hasType", term: typeOf(keyword("return")) }, typing);
}

function assignment(path: Path<NodeOf<"AssignExpression">>, type: TypeInfo, typing: Typing): Verdict | undefined {
  const { left, operator } = path.node;
  if (left.kind === "TupleLiteral") return [];
  if (operator !== "=" && operator !== "~=") return undefined;
  const target = path.get("left");
  const stated = typing.index.typeOf(target);
  if (operator === "~=") {
    if (stated.kind !== "array" && !isOpen(stated)) return "converted";
    const element = stated.kind === "array" ? stated.element : stated;
    return exactly(element, type, isRepeatable(left) ? { test: "isArray", term: left } : undefined, typing);
  }

  const verdict = exactly(stated, type, sameTypeAs(target, typing), typing);
  if (typeof verdict === "string") return verdict;
  // An `opAssign` that the source shows has been taken for a call.
  return typing.facts.declares(stated, "opAssign") === false ? verdict : [...verdict, { test: "assignedByValue" }];
}

/** A test that the left side of an assignment has the variable's type, and hides no setter or `opIndexAssign`. */
function sameTypeAs(target: Path<Term>, { index }: Typing): Condition | undefined {
  const term = target.node;
  if (!isRepeatable(term)) return undefined;
  if (target.is("IndexExpression")) {
    const { kind } = index.typeOf(target.get("object"));
    const isBuiltIn = ["array", "staticArray", "associativeArray", "pointer"].includes(kind);
    return isBuiltIn ? { test: "hasType", term: typeOf(term) } : undefined;
  }
  return index.meaningOf(target).kind === "value"
    ? { test: "hasType", term: typeOf(term) }
    : { test: "isVariable", term };
}

/** A copy into a target of the very same type. `test` decides that where the source does not. */
function exactly(target: TypeInfo, type: TypeInfo, test: Condition | undefined, typing: Typing): Verdict {
  if (isOtherwiseQualified(target) || !mayTake(target, type, typing)) return "converted";
  if (isSameUnqualified(target, type)) return [];
  return test ? [test] : "unknownTarget";
}

/** A literal is no tuple on the left of an assignment, or where its value is not used. */
function isTupleValue(literal: Path): boolean {
  let path = literal;
  while (path.parent?.is("TupleLiteral", "ParenthesizedExpression", "CommaExpression")) path = path.parent;
  if (path.key === "left" || path.key === "step") return false;
  return !path.parent?.is("ExpressionStatement");
}

// prettier-ignore
const REPEATABLE = new Set<NodeKind>([
  "Identifier", "KeywordExpression", "Literal", "ModuleScopedName", "MemberExpression", "IndexExpression",
  "UnaryExpression", "BinaryExpression", "ParenthesizedExpression",
]);

/** Whether a term is short and simple enough to be written again inside a `typeof`. */
function isRepeatable(term: Term): boolean {
  let isSimple = true;
  forEachNode(term, ({ kind }) => (isSimple &&= REPEATABLE.has(kind)));
  return isSimple;
}
