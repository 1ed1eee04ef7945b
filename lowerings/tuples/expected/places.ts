/** The places for which the source states a type. */

import type { NodeOf } from "../../../grammar/index.js";
import { wholeChoice } from "../../ascent.js";
import { keyword, typeOf } from "../../build.js";
import type { Context } from "../../context.js";
import type { Path } from "../../path.js";
import { functionReturning } from "../positions.js";
import { counterpartOf } from "../unpacking/pairing.js";
import { storedType } from "../unpacking/shapes.js";
import { expectedOfArgument, expectedOfBareCall, expectedOfField } from "./arguments.js";
import { elementOf, itemOf, keyOf, portableCopy, stated, writtenIn, type Expected } from "./expected.js";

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
  if (parent.is("IndexExpression")) {
    return key === "arguments" ? keyOf(expectedByTarget(parent.get("object"), context)) : undefined;
  }
  const owner = functionReturning(value);
  if (owner) {
    const result = owner.get("returnType");
    return result && { ...stated(result, "around", context), derive: () => typeOf(keyword("return")) };
  }
  const declared = typeDeclaredFor(value, parent);
  return declared ? stated(declared, "here", context) : expectedOfArgument(value, context);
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

/** `target = value` and `array ~= value` */
function expectedOfStore(store: Path<NodeOf<"AssignExpression">>, value: Path, context: Context): Expected | undefined {
  const { operator } = store.node;
  if (operator !== "=" && operator !== "~=") return undefined;
  const left = store.get("left");
  const target = (operator === "=" && expectedOfSetter(left, context)) || expectedByTarget(left, context);
  return operator === "~=" && !value.is("ArrayLiteral") ? itemOf(target) : target;
}

/** A function that is reached by UFCS has the object as its first argument, and may return a reference. */
function expectedOfSetter(target: Path, context: Context): Expected | undefined {
  const isMethod = context.index.resolve(target).definitions.every(({ owner }) => owner);
  return target.is("Identifier") || (target.is("MemberExpression") && isMethod)
    ? expectedOfBareCall(target, context)
    : undefined;
}

/** What a pattern, one of its parts or an lvalue takes. */
function expectedByTarget(target: Path, context: Context): Expected {
  if (target.is("TuplePattern")) return stated(target, "here", context);
  if (target.is("Binding")) return stated(writtenIn(target), "here", context);
  const type = storedType(target, context);
  const derive = () => {
    // An unknown target may be a setter, which has no type.
    const copy = type.kind === "unknown" ? undefined : portableCopy(target, "here", target, context);
    return copy && typeOf(copy);
  };
  return { type, origin: "here", derive };
}
