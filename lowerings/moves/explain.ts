import type { Context } from "../context.js";
import type { Decision } from "./analysis.js";
import type { Condition } from "./conditions.js";
import { REASONS } from "./obstacle.js";

/** Says whether a use moves, and why not: "`b` is copied, since it is used again at 14:9". */
export function explain(decision: Decision, context: Context): void {
  const { source } = context.file;
  const subject = `\`${source.slice(decision.value.node)}\``;
  if ("conditions" in decision) {
    const provisos = decision.conditions.map((condition) => describe(condition, context)).join(" and ");
    return context.note(decision.value, "moved", `${subject} is moved${provisos && `, if ${provisos}`}`);
  }
  const { reason, at } = decision.obstacle;
  const position = at && source.position(at.start);
  const outcome = reason === "byReference" || reason === "builtInPlace" ? "stays as it is" : "is copied";
  const message = `${subject} ${outcome}, since ${REASONS[reason]}`;
  context.note(decision.value, "copied", position ? `${message} at ${position.line}:${position.column}` : message, {
    notes: at && [{ ...context.locate(at), message: "this is the place" }],
  });
}

function describe(condition: Condition, { file }: Context): string {
  switch (condition.test) {
    case "unconverted":
      return "its type converts to no other";
    case "overwritten":
      return "a later assignment does not read it";
    case "assignedByValue":
      return "its `opAssign` takes it by value";
    case "acceptsInit":
      return "its type accepts being left as `T.init`";
    case "hasType":
    case "isVariable":
    case "isArray":
      return "it has the type of its target";
    case "pointerFree":
    case "isNumber":
      return `\`${file.source.slice(condition.term)}\` holds no pointer`;
    case "lacksMember":
      return `it has no member \`${condition.name}\``;
    case "isFromModule":
      return `the host has no other \`${condition.name}\``;
  }
}
