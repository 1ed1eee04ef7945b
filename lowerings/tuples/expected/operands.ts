/** The types that the other operand of an operator, or an associative array, states for a literal. */

import type { NodeOf } from "../../../grammar/index.js";
import type { Context } from "../../context.js";
import { countOf, functionCandidate, type DefinitionOf } from "../../names/index.js";
import type { Path } from "../../path.js";
import { expectedBy } from "./arguments.js";
import { mayTake } from "./convertible.js";
import { agreedAmong, itemOf, keyOf, type Expected } from "./expected.js";
import { expectedByTarget } from "./targets.js";

const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">=", "is", "!is", "&&", "||"]);

/** `key in table`, `rows ~ row`, and the operators of a struct or a class. */
export function expectedOfOperand(
  value: Path,
  chain: Path<NodeOf<"BinaryExpression">>,
  context: Context,
): Expected | undefined {
  const { index = 0 } = value;
  const written = chain.node.operators[Math.max(0, index - 1)];
  const operator = written === "!in" ? "in" : written;
  // A later operand meets the result of those before it, whose type only an array keeps.
  if (COMPARISONS.has(operator) || (index > 1 && operator !== "~")) return undefined;
  const followsLiteral = index > 1 && chain.at("operands", index - 1).is("TupleLiteral", "ArrayLiteral");
  const other = expectedByTarget(chain.at("operands", index === 0 ? 1 : followsLiteral ? 0 : index - 1), context);
  switch (other.type.kind) {
    case "associativeArray":
      return operator === "in" && index === 0 ? keyOf(other) : undefined;
    case "array":
    case "staticArray": {
      const item = operator === "~" ? itemOf(other) : undefined;
      // Beside an array of anything but tuples, a literal is a tuple that grows by one element.
      if (item?.type.kind !== "tuple") return undefined;
      return value.is("ArrayLiteral") ? other : item;
    }
    default: {
      const name = index === 0 ? "opBinaryRight" : "opBinary";
      return index > 1 ? undefined : expectedByOperator(other, { name, operator, place: 0 }, value, context);
    }
  }
}

/** The `key` of `table[key]`, also where an `opIndex` or an `opIndexAssign` takes it. */
export function expectedOfIndex(
  value: Path,
  indexing: Path<NodeOf<"IndexExpression">>,
  context: Context,
): Expected | undefined {
  const object = expectedByTarget(indexing.get("object"), context);
  const { index = 0 } = value;
  const earlier = indexing.all("arguments").slice(0, index);
  if (earlier.some((argument) => countOf(context.index.meaningOf(argument)) !== 1)) return undefined;
  const isStoredTo = indexing.key === "left" && indexing.parent?.is("AssignExpression") === true;
  const byOperator = (name: string, place: number) => expectedByOperator(object, { name, place }, value, context);
  return (
    keyOf(object) ?? (isStoredTo ? byOperator("opIndexAssign", index + 1) : undefined) ?? byOperator("opIndex", index)
  );
}

/** The `key` and the `value` of `table.remove(key)`, `table.get(key, value)` and their like. */
export function expectedByTableMethod(argument: Path, context: Context): Expected | undefined {
  const { parent, key, index } = argument;
  const callee: Path | undefined =
    key === "arguments" && parent?.is("CallExpression") ? parent.get("callee") : undefined;
  if (!callee?.is("MemberExpression") || callee.node.member.kind !== "Identifier") return undefined;
  const { name } = callee.node.member;
  if (!["remove", "get", "require", "update"].includes(name)) return undefined;
  const table = expectedByTarget(callee.get("object"), context);
  if (table.type.kind !== "associativeArray") return undefined;
  const { definitions, doubt } = context.index.resolve(callee);
  if (doubt || definitions.some(({ module }) => !module.isStandard)) return undefined;
  return index === 0 ? keyOf(table) : name === "update" ? undefined : itemOf(table);
}

interface OperatorUse {
  /** The member that it calls. */
  readonly name: string;
  /** The string that the member gets as its template argument. */
  readonly operator?: string;
  /** The parameter that takes the value. */
  readonly place: number;
}

/** What all the overloads of an operator that may take a value expect of it. */
export function expectedByOperator(
  { type }: Expected,
  { name, operator, place }: OperatorUse,
  value: Path,
  context: Context,
): Expected | undefined {
  // What an `alias this` leads to takes over wherever the aggregate's own operators refuse.
  if (type.kind !== "aggregate" || context.index.aliasThisOf(type)) return undefined;
  const { status, definitions } = context.index.lookupDeclaredMember(type, name);
  const functions = definitions.filter((definition) => definition.kind === "function");
  if (status !== "found" || functions.length < definitions.length) return undefined;
  // `Tuple` has a `~` of its own, which takes over from an overload that may be for other operators.
  if (name.startsWith("opBinary") && operator === "~" && !functions.some((one) => operatorOf(one) === "~"))
    return undefined;
  const lists = functions
    .filter((one) => [undefined, operator].includes(operatorOf(one)))
    .map((one) => functionCandidate(one).parameters);
  if (lists.flat().some(({ arity }) => arity !== "one")) return undefined;
  const takers = lists.flatMap((list) => list.at(place) ?? []).filter(({ type }) => mayTake(type, value, context));
  return agreedAmong(takers.map((parameter) => expectedBy(parameter, context)));
}

/** The `+` of `opBinary(string op : "+")`. */
function operatorOf({ path }: DefinitionOf<"function">): string | undefined {
  const specialization = path.node.templateParameters?.parameters.at(0)?.specialization;
  return specialization?.kind === "Literal" ? /^["`](.*)["`]$/.exec(specialization.text)?.[1] : undefined;
}
