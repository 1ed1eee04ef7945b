import { FUNDAMENTAL_TYPES, Kind, kindSet, type Tokens } from "../../grammar/index.js";

const ENDS_TYPE = kindSet("identifier", "]", ...FUNDAMENTAL_TYPES);
const OPENS_ITEM = kindSet("(", ",");
// prettier-ignore
const BEFORE_DECLARED_NAME = kindSet(
  "identifier", "]", ...FUNDAMENTAL_TYPES, "alias", "auto", "class", "enum", "interface", "ref", "static", "struct",
  "template", "union",
);
const AFTER_PARAMETERS = kindSet("{", "if", "@", "const", "nothrow", "pure");

/** Whether a `...` may be an expansion or a fold. The usual variadic parameters are ruled out. */
export function mayExpand(tokens: Tokens, index: number): boolean {
  const { kinds, partners } = tokens;
  // `(int first, ...)`
  if (OPENS_ITEM[kinds[index - 1]]) return false;
  if (kinds[index - 1] !== Kind.identifier || kinds[index + 1] !== Kind[")"]) return true;
  // `(int[] values...)`
  if (ENDS_TYPE[kinds[index - 2]]) return false;
  if (!OPENS_ITEM[kinds[index - 2]]) return true;

  const open = partners[index + 1];
  if (kinds[open - 1] !== Kind.identifier && kinds[open - 1] !== Kind.this) return true;
  // `struct List(Items...)`, `List!T make(Items...)(Items items) {`
  const isFunction = kinds[index + 2] === Kind["("] && AFTER_PARAMETERS[kinds[tokens.after(index + 2)]];
  return !BEFORE_DECLARED_NAME[kinds[open - 2]] && !isFunction;
}
