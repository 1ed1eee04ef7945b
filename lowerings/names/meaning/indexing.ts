import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { searchAggregate } from "../lookup/aggregates.js";
import { aliasThisOf } from "../lookup/members.js";
import { isEmpty } from "../lookup/findings.js";
import type { Context } from "../model/definitions.js";
import type { Meaning, TypeInfo, TypeOf } from "../model/meanings.js";
import { meaningOfFindings } from "./definitions.js";
import { integerValue } from "./literals.js";
import { elementsOf } from "./properties.js";
import { meaningOf } from "./terms.js";
import { arrayOf, asType, sequenceOf, SOME_TYPE, SOME_VALUE, typeIn, UNKNOWN, UNKNOWN_TYPE, valueOf } from "./types.js";

type Sequence = Extract<Meaning, { kind: "sequence" }>;

/** `x[]`, `x[i]` and `x[i .. j]`, where `x` is a value, a type or a sequence. */
export function meaningOfIndex(term: Path<NodeOf<"IndexExpression" | "ArrayType">>, context: Context): Meaning {
  const [head, ...indices] = term.children();
  const object = meaningOf(head, context);
  const index = indices.at(0);
  const isSlice = !index || index.is("Interval");
  switch (object.kind) {
    case "sequence":
      return indexSequence(object, index);
    case "type":
      return arrayType(object.type, index, context);
    case "value":
    case "function":
      return indices.length > 1 ? SOME_VALUE : indexValue(object.type, index, context);
    default:
      if (isSlice) return object.kind === "unknown" ? object : term.is("ArrayType") ? SOME_TYPE : UNKNOWN;
      return term.is("ArrayType") ? SOME_TYPE : { kind: "single" };
  }
}

function indexSequence(sequence: Sequence, index: Path | undefined): Meaning {
  if (!index) return sequence;
  const { elements, holds } = sequence;
  if (index.is("Interval")) {
    const [lower, upper] = [index.get("lower"), index.get("upper")].map((bound) => constantOf(bound, elements?.length));
    return elements && lower !== undefined && upper !== undefined
      ? sequenceOf(elements.slice(lower, upper))
      : { kind: "sequence", holds };
  }
  const position = constantOf(index, elements?.length);
  const element = position === undefined ? undefined : elements?.[position];
  return element ?? (holds ? { kind: holds, type: UNKNOWN_TYPE } : { kind: "single" });
}

/** The value of `2`, `$` or `$ - 1`. */
function constantOf(term: Path, length?: number): number | undefined {
  if (term.is("Literal")) return term.node.category === "integer" ? integerValue(term.node.text) : undefined;
  if (term.is("KeywordExpression")) return term.node.keyword === "$" ? length : undefined;
  if (!term.is("BinaryExpression") || term.node.operators.join() !== "-") return undefined;
  const [left, right] = term.all("operands").map((operand) => constantOf(operand, length));
  return left === undefined || right === undefined ? undefined : left - right;
}

function arrayType(element: TypeInfo, index: Path | undefined, context: Context): Meaning {
  if (!index) return asType(arrayOf(element));
  // A type can be sliced only through an `alias this` of a sequence.
  if (index.is("Interval")) return UNKNOWN;
  const key = meaningOf(index, context);
  if (key.kind === "type") return asType({ kind: "associativeArray", key: key.type, element, qualifiers: [] });
  if (key.kind !== "value" && key.kind !== "function") return SOME_TYPE;
  // `const(int)[2]` is the same type as `const(int[2])`.
  return asType({ kind: "staticArray", element, length: constantOf(index), qualifiers: element.qualifiers });
}

function indexValue(type: TypeInfo, index: Path | undefined, context: Context): Meaning {
  const isSlice = !index || index.is("Interval");
  const element = type.kind === "pointer" ? type.target : "element" in type ? type.element : undefined;
  if (element) return valueOf(isSlice ? arrayOf(element) : element);
  if (type.kind === "aggregate") return indexAggregate(type, index, context);
  const sequence = elementsOf(type);
  if (sequence) return indexSequence(sequence, index);
  // A slice of a tuple is a sequence.
  return isSlice ? UNKNOWN : SOME_VALUE;
}

function indexAggregate(type: TypeOf<"aggregate">, index: Path | undefined, { module }: Context): Meaning {
  const isSlice = !index || index.is("Interval");
  const operator = searchAggregate(type.definition, module, { name: "opIndex" });
  if (isSlice) {
    const isOverloaded = operator.settled || searchAggregate(type.definition, module, { name: "opSlice" }).settled;
    return isOverloaded || !aliasThisOf(type) ? SOME_VALUE : UNKNOWN;
  }
  if (!isEmpty(operator)) return valueOf(typeIn(meaningOfFindings(operator)));
  const sequence = elementsOf(type);
  return sequence ? indexSequence(sequence, index) : SOME_VALUE;
}
