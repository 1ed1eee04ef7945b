import type { Path } from "../../path.js";
import type { Meaning } from "../model/meanings.js";

/** Whether it is a `Yes.name` or `No.name` of `std.typecons`, which only their `opDispatch` shows to be one `Flag`. */
export function isStandardFlag(value: Path, meaningOf: (term: Path) => Meaning): boolean {
  if (!value.is("MemberExpression")) return false;
  const { object } = value.node;
  if (object.kind !== "Identifier" || !["Yes", "No"].includes(object.name)) return false;
  const owner = meaningOf(value.get("object"));
  return (
    owner.kind === "type" && owner.type.kind === "aggregate" && owner.type.definition.module.name === "std.typecons"
  );
}
