import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { conclude } from "../lookup/findings.js";
import type { Context } from "../model/definitions.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import { commonMeaning } from "./definitions.js";
import { resolveName } from "./resolve.js";
import { meaningOf, typeOfTerm } from "./terms.js";
import {
  arrayOf,
  fundamental,
  inRole,
  isSameType,
  qualified,
  qualifiersIn,
  SOME_VALUE,
  typeIn,
  UNKNOWN_TYPE,
  unknownType,
  valueOf,
} from "./types.js";

/** The types that arithmetic does not promote. */
const ARITHMETIC = new Set(["int", "uint", "long", "ulong", "size_t", "float", "double", "real"]);
const BOOLEAN = new Set(["is", "!is", "!in"]);
const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);

/** An expression with an operator or a keyword at its top. */
export function meaningOfOperation(term: Path, context: Context): Meaning {
  if (term.is("AssignExpression"))
    return term.node.left.kind === "TupleLiteral" ? SOME_VALUE : shapeOf(meaningOf(term.get("left"), context));
  if (term.is("CommaExpression"))
    return shapeOf(meaningOf(term.at("expressions", term.node.expressions.length - 1), context));
  if (term.is("ConditionalExpression")) {
    const branches = [term.get("consequent"), term.get("alternative")].map((branch) =>
      inRole("value", meaningOf(branch, context)),
    );
    // One branch that is no sequence shows that the other is none.
    return branches.some(({ kind }) => kind === "value")
      ? valueOf(typeIn(commonMeaning(branches)))
      : commonMeaning(branches);
  }
  return valueOf(typeOfOperation(term, context));
}

/** Whether it is a value or a sequence, without a type: `opAssign` may return any. */
function shapeOf(meaning: Meaning): Meaning {
  return meaning.kind === "sequence" || meaning.kind === "unknown" ? { kind: "unknown" } : SOME_VALUE;
}

function typeOfOperation(term: Path, context: Context): TypeInfo {
  if (term.is("NewExpression")) return typeOfNew(typeOfTerm(term.get("type"), context));
  if (term.is("UnaryExpression")) return typeOfUnary(term, context);
  if (term.is("BinaryExpression")) return typeOfBinary(term, context);
  if (term.is("ArrayLiteral")) return typeOfArray(term, context);
  if (term.is("IsExpression")) return fundamental("bool");
  if (!term.is("CastExpression")) return UNKNOWN_TYPE;
  const type = term.get("type");
  return type ? qualified(typeOfTerm(type, context), qualifiersIn(term.node.attributes)) : UNKNOWN_TYPE;
}

function typeOfNew(type: TypeInfo): TypeInfo {
  switch (type.kind) {
    case "array":
    case "staticArray":
      return arrayOf(type.element);
    case "unknown":
      return unknownType(type.doubt);
    case "associativeArray":
    case "templateParameter":
      return UNKNOWN_TYPE;
    default:
      return type.kind === "aggregate" && type.keyword === "class"
        ? type
        : { kind: "pointer", target: type, qualifiers: [] };
  }
}

function typeOfUnary(term: Path<NodeOf<"UnaryExpression">>, context: Context): TypeInfo {
  const { operator } = term.node;
  if (operator === "!") return fundamental("bool");
  const operand = meaningOf(term.get("operand"), context);
  if (operator === "&") {
    if (operand.kind === "value") return { kind: "pointer", target: operand.type, qualifiers: [] };
    return operand.kind === "function" ? addressOfFunction(term.get("operand"), context) : UNKNOWN_TYPE;
  }
  const type = typeIn(operand);
  if (operator !== "*") return arithmeticType([type]);
  return type.kind === "pointer" ? type.target : type.kind === "callable" ? type : UNKNOWN_TYPE;
}

function addressOfFunction(name: Path, context: Context): TypeInfo {
  const { status, definitions } = conclude(resolveName(name, context));
  const [definition] = definitions;
  if (status !== "found" || definitions.length > 1 || definition.kind !== "function") return UNKNOWN_TYPE;
  return { kind: "callable", path: definition.path, context: definition, qualifiers: [] };
}

function typeOfBinary(term: Path<NodeOf<"BinaryExpression">>, context: Context): TypeInfo {
  const { operators } = term.node;
  if (operators.every((operator) => BOOLEAN.has(operator))) return fundamental("bool");
  const types: TypeInfo[] = [];
  for (const operand of term.all("operands")) {
    const type = typeOfTerm(operand, context);
    if (type.kind === "unknown") return UNKNOWN_TYPE;
    types.push(type);
  }
  if (operators.every((operator) => operator === "~")) {
    return types[0].kind === "array" && types.every((type) => isSameType(type, types[0]))
      ? arrayOf(types[0].element)
      : UNKNOWN_TYPE;
  }
  if (!types.every(({ kind }) => kind === "fundamental")) return UNKNOWN_TYPE;
  if (COMPARISONS.has(operators[0])) return fundamental("bool");
  return operators[0] === "&&" || operators[0] === "||" ? UNKNOWN_TYPE : arithmeticType(types);
}

function arithmeticType(types: readonly TypeInfo[]): TypeInfo {
  const [first] = types;
  const isUniform =
    first.kind === "fundamental" && ARITHMETIC.has(first.name) && types.every((type) => isSameType(type, first));
  return isUniform && first.qualifiers.length === 0 ? first : UNKNOWN_TYPE;
}

function typeOfArray(term: Path<NodeOf<"ArrayLiteral">>, context: Context): TypeInfo {
  const elements = term.all("elements");
  const commonType = (parts: readonly Path[]) =>
    parts.length > 0
      ? typeIn(commonMeaning(parts.map((part) => inRole("value", meaningOf(part, context)))))
      : UNKNOWN_TYPE;
  const pairs = elements.flatMap((element: Path) => (element.is("KeyValue") ? element : []));
  if (pairs.length === 0) return arrayOf(commonType(elements));
  const key = commonType(pairs.map((pair) => pair.get("key")));
  return { kind: "associativeArray", key, element: commonType(pairs.map((pair) => pair.get("value"))), qualifiers: [] };
}
