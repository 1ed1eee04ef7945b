import { originOf } from "../../grammar/index.js";
import type { NameIndex } from "../names/index.js";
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

function firstSwap({ candidate, binding }: Match, { call, context }: CallSite): [number, number] | undefined {
  const placed = binding.parameterOf.flatMap((parameter, argument) =>
    parameter === undefined || candidate.parameters[parameter].passing === "lazy" ? [] : { parameter, argument },
  );
  const isAscending = (list: typeof placed) => (_: unknown, index: number) =>
    index === 0 || list[index - 1].parameter <= list[index].parameter;
  if (placed.every(isAscending(placed))) return undefined;
  const effectful = placed.filter(({ argument }) => mayHaveEffects(call.arguments[argument].value, context.index));
  const place = effectful.map(isAscending(effectful)).indexOf(false);
  return place < 0 ? undefined : [effectful[place - 1].argument, effectful[place].argument];
}

function mayHaveEffects(term: Path, index: NameIndex): boolean {
  if (term.is("FunctionLiteral", "TypeofExpression", "IsExpression", "TraitsExpression")) return false;
  if (term.is("AssignExpression", "PostfixExpression", "ThrowExpression", "MixinExpression", "NewAnonymousClass"))
    return true;
  if (term.is("UnaryExpression") && ["++", "--", "delete"].includes(term.node.operator)) return true;
  if (term.is("UnaryExpression") && term.node.operator === "&" && term.node.operand.kind === "Identifier") return false;
  if (term.is("CallExpression", "NewExpression")) {
    // What an earlier lowering wrote only moves a variable or spells a part of an interpolated string.
    const builds =
      !originOf(term.node) || term.node.arguments === undefined || index.resolveCall(term).form === "literal";
    return !builds || term.all("arguments").some((argument) => mayHaveEffects(argument, index));
  }
  // A function's bare name calls it.
  if (term.is("Identifier", "MemberExpression", "TemplateInstance", "ModuleScopedName")) {
    if (index.meaningOf(term).kind === "function") return true;
    return term.is("MemberExpression") && mayHaveEffects(term.get("object"), index);
  }
  const parts = term.is("NamedArgument") ? [term.get("value")] : term.children();
  return parts.some((part) => mayHaveEffects(part, index));
}
