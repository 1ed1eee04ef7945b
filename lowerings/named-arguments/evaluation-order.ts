import { originOf } from "../../grammar/index.js";
import type { CallPath, NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import type { CallSite, Match } from "./site.js";

/** Warns where two arguments that may have side effects run in another order than they are written in. */
export function warnOfOrder(site: CallSite): void {
  const { call, context, fitting } = site;
  const swaps = fitting.map((match) => firstSwap(match, site));
  const [swap] = swaps;
  if (!swap || swaps.includes(undefined)) return;
  const [earlier, later] = swap.map((argument) => call.arguments[argument]);
  const subject = later.name === undefined ? "this argument" : `\`${later.name}\``;
  const other = earlier.name === undefined ? "one that is written before it" : `\`${earlier.name}\``;
  const message = `${subject} is evaluated before ${other}, since arguments run in parameter order; both may have side effects`;
  context.warn(later.value, "evaluation-order", message, {
    notes: [{ ...context.locate(earlier.value), message: "this runs later" }],
  });
}

/** What syntax alone does not tell. */
interface Judge {
  readonly isFunction: (name: Path) => boolean;
  readonly isLiteral: (call: CallPath) => boolean;
}

/** Each clears more arguments than the one before it, and may read more imports to do so. */
function judgesOf(index: NameIndex): Judge[] {
  const isFunction = (name: Path) => index.meaningOf(name).kind === "function";
  return [
    { isFunction: () => true, isLiteral: () => false },
    { isFunction, isLiteral: () => false },
    { isFunction, isLiteral: (call) => index.resolveCall(call).form === "literal" },
  ];
}

function firstSwap({ candidate, binding }: Match, { call, context }: CallSite): [number, number] | undefined {
  let suspects = binding.parameterOf.flatMap((parameter, argument) =>
    parameter === undefined || candidate.parameters[parameter].passing === "lazy" ? [] : { parameter, argument },
  );
  const descent = () =>
    suspects.findIndex(({ parameter }, place) => place > 0 && parameter < suspects[place - 1].parameter);
  for (const judge of judgesOf(context.index)) {
    if (descent() < 0) return undefined;
    suspects = suspects.filter(({ argument }) => mayHaveEffects(call.arguments[argument].value, judge));
  }
  const place = descent();
  return place < 0 ? undefined : [suspects[place - 1].argument, suspects[place].argument];
}

function mayHaveEffects(term: Path, judge: Judge): boolean {
  if (term.is("FunctionLiteral", "TypeofExpression", "IsExpression", "TraitsExpression")) return false;
  if (term.is("AssignExpression", "PostfixExpression", "ThrowExpression", "MixinExpression", "NewAnonymousClass"))
    return true;
  if (term.is("UnaryExpression") && ["++", "--", "delete"].includes(term.node.operator)) return true;
  if (term.is("UnaryExpression") && term.node.operator === "&" && term.node.operand.kind === "Identifier") return false;
  if (term.is("CallExpression", "NewExpression")) {
    // What an earlier lowering wrote only moves a variable or spells a part of an interpolated string.
    const builds = !originOf(term.node) || term.node.arguments === undefined || judge.isLiteral(term);
    return !builds || term.all("arguments").some((argument) => mayHaveEffects(argument, judge));
  }
  // A function's bare name calls it.
  if (term.is("Identifier", "MemberExpression", "TemplateInstance", "ModuleScopedName")) {
    return (term.is("MemberExpression") && mayHaveEffects(term.get("object"), judge)) || judge.isFunction(term);
  }
  const parts = term.is("NamedArgument") ? [term.get("value")] : term.children();
  return parts.some((part) => mayHaveEffects(part, judge));
}
