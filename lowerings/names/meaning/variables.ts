import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Context, Definition } from "../model/definitions.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import { resultOf } from "./definitions.js";
import { elementsOf } from "./properties.js";
import { meaningOf, typeOfTerm } from "./terms.js";
import { inRole, isSameType, qualifiersIn, SIZE_T, SOME_VALUE, typeIn, UNKNOWN_TYPE, valueOf } from "./types.js";

type Loop = Path<NodeOf<"ForeachStatement" | "StaticForeach">>;

/** A variable or parameter is a value of its type, or a sequence of values if its type is a sequence. */
export function variableMeaning(variable: Definition): Meaning {
  const meaning = declaredMeaning(variable.path, variable);
  // A loop over a sequence binds types and symbols too.
  const isAlias = variable.path.is("Binding") && (meaning.kind === "type" || meaning.kind === "single");
  return isAlias ? meaning : inRole("value", meaning, qualifiersIn(variable.attributes));
}

/** What the declaration shows, before its storage classes. */
function declaredMeaning(path: Path, context: Context): Meaning {
  const holder = path.is("Declarator") ? path.parent : path;
  const type = holder?.is("VariableDeclaration", "Parameter", "Binding", "DeclaringCondition", "CatchClause")
    ? holder.get("type")
    : undefined;
  if (type) return inRole("value", meaningOf(type, context));
  if (path.is("Declarator", "UnpackDeclarator", "DeclaringCondition")) {
    const initializer = path.get("initializer");
    return initializer ? inRole("value", meaningOf(initializer, context)) : SOME_VALUE;
  }
  if (path.is("ExpressionContract", "BlockContract") && path.parent?.is("FunctionDeclaration", "FunctionLiteral")) {
    return inRole("value", valueOf(resultOf(path.parent, context)), ["const"]);
  }
  if (!path.is("Binding")) return SOME_VALUE;
  if (path.parent?.is("TuplePattern")) return valueOf(typeOfPart(path, path.parent, context));
  return path.parent?.is("ForeachStatement", "StaticForeach")
    ? loopVariable(path.index ?? 0, path.parent, context)
    : SOME_VALUE;
}

/** The type of `b` or `rest` in `(a, b, rest...)`. */
function typeOfPart(
  { node, index = 0 }: Path<NodeOf<"Binding">>,
  pattern: Path<NodeOf<"TuplePattern">>,
  context: Context,
): TypeInfo {
  const whole = pattern.parent ? declaredMeaning(pattern.parent, context) : SOME_VALUE;
  const elements = (whole.kind === "sequence" ? whole : elementsOf(typeIn(whole)))?.elements?.map(typeIn);
  const parts = pattern.node.elements;
  const surplus = (elements?.length ?? 0) - parts.length;
  if (node.rest) return { kind: "tuple", elements: elements?.slice(index, index + surplus + 1), qualifiers: [] };
  const isAfterRest = parts.slice(0, index).some(({ rest }) => rest);
  return elements?.[isAfterRest ? index + surplus : index] ?? UNKNOWN_TYPE;
}

function loopVariable(index: number, loop: Loop, context: Context): Meaning {
  const aggregate: Path = loop.get("aggregate");
  if (aggregate.is("Interval")) {
    const [lower, upper] = [aggregate.get("lower"), aggregate.get("upper")].map((bound) => typeOfTerm(bound, context));
    return valueOf(isSameType(lower, upper) && lower.qualifiers.length === 0 ? lower : UNKNOWN_TYPE);
  }
  const isKey = index < loop.node.variables.length - 1;
  const source = meaningOf(aggregate, context);
  const type = typeIn(source);
  if ("element" in type) return valueOf(isKey ? (type.kind === "associativeArray" ? type.key : SIZE_T) : type.element);
  if (isKey || source.kind === "value" || source.kind === "function") return SOME_VALUE;
  return source.kind === "sequence" && source.holds ? { kind: source.holds, type: UNKNOWN_TYPE } : { kind: "single" };
}
