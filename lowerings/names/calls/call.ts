import type { Argument, Term } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { meaningOf } from "../meaning/terms.js";
import { countOf } from "../meaning/types.js";
import type { Call, WrittenArgument } from "../model/calls.js";
import type { Context } from "../model/definitions.js";
import { calleesOf, type CallPath } from "./callees.js";
import { isStandardFlag } from "./flags.js";
import type { Callees } from "./functions.js";

export function resolveCall(path: CallPath, context: Context): Call {
  const unknown: Callees = { form: "function", candidates: [], doubt: { reason: "computed" } };
  const { form, candidates, doubt } = context.module.attempt(() => calleesOf(path, context), unknown);
  return { form, candidates, doubt, arguments: argumentsOf(path, form, context) };
}

export function argumentsOf(path: CallPath, form: Call["form"], context: Context): WrittenArgument[] {
  const call: Path = path;
  const callee: Path | undefined = call.is("CallExpression") ? call.get("callee") : undefined;
  const receiver = form === "ufcs" && callee?.is("MemberExpression") ? [callee.get("object")] : [];
  return [...receiver, ...path.all("arguments")].map((argument) => writtenArgument(argument, context));
}

/** The count is worked out only when it is asked for, since that may read imports. */
function writtenArgument(argument: Path<Argument>, context: Context): WrittenArgument {
  const isNamed = argument.is("NamedArgument");
  const value = isNamed ? argument.get("value") : (argument as Path<Term>);
  return {
    value,
    name: isNamed ? argument.node.name.name : undefined,
    get count() {
      const meaning = (term: Path) => meaningOf(term, context);
      return isOneValue(value) || isStandardFlag(value, meaning) ? 1 : countOf(meaning(value));
    },
  };
}

/** Whether the syntax shows it, so that nothing in the argument needs to be looked up. */
function isOneValue(value: Path): boolean {
  return value.isOneOf([
    "CallExpression",
    "BinaryExpression",
    "UnaryExpression",
    "CastExpression",
    "NewExpression",
    "ArrayLiteral",
    "TupleLiteral",
  ]);
}
