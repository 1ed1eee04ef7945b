/** The places for which the source states a type. */

import type { NodeOf } from "../../../grammar/index.js";
import { wholeChoice } from "../../ascent.js";
import { keyword, typeOf } from "../../build.js";
import type { Context } from "../../context.js";
import { SPECIAL_NAMES } from "../../names/index.js";
import type { Path } from "../../path.js";
import { isOpen } from "../../support/type-facts.js";
import { functionReturning } from "../positions.js";
import { counterpartOf } from "../unpacking/pairing.js";
import { expectedOfArgument, expectedOfBareCall, expectedOfField } from "./arguments.js";
import { elementOf, itemOf, keyOf, stated, writtenIn, type Expected } from "./expected.js";
import { expectedByOperator, expectedByTableMethod, expectedOfIndex, expectedOfOperand } from "./operands.js";
import { expectedByTarget } from "./targets.js";

export function expectedAt(value: Path, context: Context): Expected | undefined {
  const counterpart = counterpartOf(value, context);
  if (counterpart) return expectedByTarget(counterpart, context);
  const { parent, key, index = 0 } = value;
  if (!parent) return undefined;

  if (parent.is("ParenthesizedExpression")) return expectedAt(parent, context);
  if (parent.is("ConditionalExpression"))
    return key === "condition" ? undefined : expectedAt(wholeChoice(value), context);
  if (parent.is("TupleLiteral")) {
    const expected = expectedAt(parent, context);
    return expected && elementOf(expected, index, parent.node.elements.length);
  }
  if (parent.is("ArrayLiteral", "KeyValue")) {
    const array = parent.is("KeyValue") ? parent.parent : parent;
    const expected = array && expectedAt(array, context);
    return expected && (key === "key" ? keyOf(expected) : itemOf(expected));
  }
  if (parent.is("NamedArgument")) return expectedAt(parent, context);
  if (parent.is("StructInitializer")) return expectedOfField(value, expectedAt(parent, context), context);
  if (parent.is("AssignExpression")) return key === "right" ? expectedOfStore(parent, value, context) : undefined;
  if (parent.is("IndexExpression")) return key === "arguments" ? expectedOfIndex(value, parent, context) : undefined;
  if (parent.is("BinaryExpression")) return expectedOfOperand(value, parent, context);
  const owner = functionReturning(value);
  if (owner) return expectedResultOf(owner, context);
  const declared = typeDeclaredFor(value, parent);
  if (declared) {
    const expected = stated(declared, "here", context);
    const constructor = { name: SPECIAL_NAMES.constructor, place: 0 };
    const constructs = parent.is("Declarator") && value.is("TupleLiteral");
    return (constructs && expectedByOperator(expected, constructor, value, context)) || filling(expected, value);
  }
  return expectedByTableMethod(value, context) ?? expectedOfArgument(value, context);
}

/** A function literal without a result type gets that of the delegate or the function pointer that it becomes. */
function expectedResultOf(
  owner: Path<NodeOf<"FunctionDeclaration" | "FunctionLiteral">>,
  context: Context,
): Expected | undefined {
  const result = owner.get("returnType");
  if (result) return { ...stated(result, "around", context), derive: () => typeOf(keyword("return")) };
  const callable = owner.is("FunctionLiteral") ? expectedAt(owner, context) : undefined;
  if (callable?.type.kind !== "callable") return undefined;
  const { path } = callable.type;
  const isAtHand = callable.origin !== "elsewhere" && callable.written?.node === path.node;
  const expected = stated(path.get("returnType"), isAtHand ? "around" : "elsewhere", context);
  return isAtHand || !isOpen(expected.type) ? expected : undefined;
}

function typeDeclaredFor({ key }: Path, holder: Path): Path | undefined {
  if (key !== "initializer" && key !== "defaultValue" && key !== "value") return undefined;
  const declaration = holder.is("Declarator") ? holder.parent : holder;
  if (declaration?.is("Parameter")) return writtenIn(declaration);
  if (declaration?.is("EnumMember"))
    return declaration.get("type") ?? holder.closest("EnumDeclaration")?.get("baseType");
  return declaration?.is("VariableDeclaration", "DeclaringCondition", "TemplateParameter")
    ? declaration.get("type")
    : undefined;
}

/** `target = value`, `array ~= value`, and the assignments that a struct or a class overloads. */
function expectedOfStore(store: Path<NodeOf<"AssignExpression">>, value: Path, context: Context): Expected | undefined {
  const { operator } = store.node;
  const left = store.get("left");
  const target = (operator === "=" && expectedOfSetter(left, context)) || expectedByTarget(left, context);
  const use = operator === "=" ? { name: "opAssign" } : { name: "opOpAssign", operator: operator.slice(0, -1) };
  const overloaded = expectedByOperator(target, { ...use, place: 0 }, value, context);
  if (overloaded || (operator !== "=" && operator !== "~=")) return overloaded;
  return operator === "~=" && !value.is("ArrayLiteral") ? itemOf(target) : filling(target, value);
}

/** A literal that is stored in a slice or a static array sets each of its elements. */
function filling(expected: Expected | undefined, value: Path): Expected | undefined {
  const isArray = expected?.type.kind === "array" || expected?.type.kind === "staticArray";
  return isArray && value.is("TupleLiteral") ? filling(itemOf(expected), value) : expected;
}

/** A function that is reached by UFCS has the object as its first argument, and may return a reference. */
function expectedOfSetter(target: Path, context: Context): Expected | undefined {
  const isMethod = context.index.resolve(target).definitions.every(({ owner }) => owner);
  return target.is("Identifier") || (target.is("MemberExpression") && isMethod)
    ? expectedOfBareCall(target, context)
    : undefined;
}
