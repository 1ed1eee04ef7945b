/** The faults of a pattern that show without the compiler. The helpers report the same where only it can see them. */

import { forEachNode, originOf } from "../../grammar/index.js";
import type { Node } from "../../grammar/index.js";
import type { Path } from "../path.js";
import { withinAny } from "../ascent.js";
import { isProbe } from "../probes.js";
import type { Site } from "./helpers.js";
import type { Leaf } from "./leaves.js";

export const UNEQUAL_LENGTHS = "the sequences of this `...` pattern differ in length";

/** Throws, unless the code may never be compiled or may be meant to fail. Then the general form fails in its turn. */
export function refuse({ path, context }: Site, id: string, message: string): void {
  if (!isTentative(path)) throw context.error(path, id, message);
}

const isTentative = withinAny(
  (holder) =>
    isProbe(holder) || (holder.is("ConditionalCompilation") && holder.node.condition.kind === "StaticIfCondition"),
);

export function checkLeaves(leaves: readonly Leaf[], site: Site): void {
  if (leaves.length === 0) {
    const message = "this `...` pattern has no sequence to expand; an array is none, and a tuple needs `.expand`";
    refuse(site, "no-sequence", message);
  }
  const lengths = new Set(leaves.flatMap(({ length }) => length ?? []));
  if (lengths.size > 1) refuse(site, "unequal-lengths", `${UNEQUAL_LENGTHS}: ${[...lengths].join(" and ")}`);
  for (const leaf of leaves) {
    if (!spreadsCall(leaf) || !(leaf.isSure || leaves.length === 1)) continue;
    const message = "`...` would repeat this call for each element; put its result in a variable first";
    refuse({ ...site, path: leaf.path }, "repeated-call", message);
  }
}

/** Whether it is `g().expand` or `g().field.tupleof`, and is evaluated. */
export function spreadsCall({ path }: Leaf): boolean {
  if (!path.is("MemberExpression") || isInTypeof(path)) return false;
  const { object, member } = path.node;
  return member.kind === "Identifier" && (member.name === "expand" || member.name === "tupleof") && isCalled(object);
}

function isInTypeof(path: Path): boolean {
  return path.closest("TypeofExpression", "FunctionLiteral")?.is("TypeofExpression") ?? false;
}

function isCalled(node: Node): boolean {
  switch (node.kind) {
    case "ParenthesizedExpression":
      return isCalled(node.inner);
    case "MemberExpression":
    case "IndexExpression":
      return isCalled(node.object);
    case "CastExpression":
    case "UnaryExpression":
      return isCalled(node.operand);
    case "CallExpression":
    case "NewExpression":
      return holdsWrittenCall(node);
    default:
      return false;
  }
}

/** The call that a tuple literal has become may be repeated, if it holds no other. */
function holdsWrittenCall(root: Node): boolean {
  let found = false;
  forEachNode(root, (node) => {
    found ||= (node.kind === "CallExpression" || node.kind === "NewExpression") && originOf(node) !== undefined;
    return !found;
  });
  return found;
}
