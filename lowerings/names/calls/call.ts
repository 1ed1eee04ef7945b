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
  return [...receiver, ...path.all("arguments")].map((argument) => new CallArgument(argument, context));
}

/** The count is worked out only when it is asked for, since that may read imports. */
class CallArgument implements WrittenArgument {
  readonly value: Path<Term>;
  readonly name: string | undefined;

  constructor(
    argument: Path<Argument>,
    private readonly context: Context,
  ) {
    const isNamed = argument.is("NamedArgument");
    this.value = isNamed ? argument.get("value") : (argument as Path<Term>);
    this.name = isNamed ? argument.node.name.name : undefined;
  }

  get count(): number | undefined {
    const { value, context } = this;
    const meaning = (term: Path) => meaningOf(term, context);
    return value.isOneOf(ONE_VALUE) || isStandardFlag(value, meaning) ? 1 : countOf(meaning(value));
  }
}

/** The syntax shows that these are one value, so nothing in them needs to be looked up. */
// prettier-ignore
const ONE_VALUE = [
  "Literal", "CallExpression", "BinaryExpression", "UnaryExpression", "CastExpression", "NewExpression", "ArrayLiteral",
  "TupleLiteral",
] as const;
