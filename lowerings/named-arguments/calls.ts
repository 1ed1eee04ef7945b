import type { Node, NodeOf } from "../../grammar/index.js";
import { make } from "../build.js";
import type { Path } from "../path.js";
import { isProbe } from "../probes.js";
import { deferCall } from "./deferred.js";
import { mismatchError, missingImportError } from "./diagnostics.js";
import { warnOfOrder } from "./evaluation-order.js";
import { lowerLiteral } from "./literals.js";
import { positionalCall } from "./positional.js";
import { valueOf, type CallSite } from "./site.js";

/** `f(b: 2, a: 1)` → `f(1, 2)` where declarations prove that right. The compiler works out any other call. */
export function lowerCall(site: CallSite): Node {
  const { call, context, path } = site;
  if (site.fitting.length === 0 && !isTrial(path)) {
    if (site.isKnown && site.matches.length > 0) throw mismatchError(site);
    if (call.doubt?.reason === "missingImport") throw missingImportError(call.doubt, path, context);
  }
  warnOfOrder(site);
  const direct = call.form === "literal" ? lowerLiteral(site) : positionalCall(site);
  return site.node.kind === "NewAnonymousClass" ? unmoved(site, direct) : (direct ?? deferCall(site));
}

/** Whether the program only asks if the code compiles, so that a fault in it is an answer. */
export function isTrial(path: Path): boolean {
  for (let outer = path.outer; outer; outer = outer.outer) {
    if (isProbe(outer)) return true;
  }
  return false;
}

/** DMD ignores the names in `new class(…)`, so only those that move nothing mean the same everywhere. */
function unmoved(site: CallSite, direct: Node | undefined): Node {
  const values = site.written.map(valueOf);
  const moves = ({ binding }: CallSite["matches"][number]) =>
    binding.parameterOf.some((parameter, argument) => parameter !== undefined && parameter !== argument);
  if (site.fitting.length === 0 || site.fitting.some(moves)) {
    const message = "D ignores the names in `new class(…)`; write the arguments in the order of the parameters";
    throw site.context.error(site.path.at("arguments", 0), "anonymous-class-names", message);
  }
  return direct ?? { ...site.node, arguments: values };
}

/** `@f(a: 1)` → `@(mixin(…))`: only a name, or a call of one, may follow a bare `@`. */
export function parenthesizeAttribute(
  node: NodeOf<"AtAttribute">,
  path: Path<NodeOf<"AtAttribute">>,
): Node | undefined {
  const { value } = node;
  const isBare = value.kind === "CallExpression" && ["Identifier", "TemplateInstance"].includes(value.callee.kind);
  return value === path.node.value || isBare || path.node.value.kind !== "CallExpression"
    ? undefined
    : make("AtAttributeList", { arguments: [value] });
}
