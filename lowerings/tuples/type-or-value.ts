/** The parser reads `(A, B)` as a literal wherever an expression may stand. Its place and its elements tell the rest. */

import { ascent } from "../ascent.js";
import type { Context } from "../context.js";
import { elementKindOf } from "../names/index.js";
import { getOrCreate } from "../support/cache.js";
import type { Path } from "../path.js";

/** With `either`, only the compiler can tell. */
export type Role = "type" | "value" | "either";

/** The properties that are asked of types as often as of values. */
const TYPE_PROPERTIES = new Set(["init", "sizeof", "alignof", "stringof", "mangleof", "Types"]);

const roles = new WeakMap<Path, Role>();

export function roleOf(literal: Path, context: Context): Role {
  return getOrCreate(roles, literal, () => {
    const { certain, otherwise } = demandOn(literal, context);
    if (certain) return otherwise;
    const shown = rolesShownBy(literal, context);
    if (shown.has("type") && shown.has("value")) {
      throw context.error(literal, "tuple-mixed", "a tuple holds either types or values, but this one has both");
    }
    if (shown.has("type")) return "type";
    if (shown.has("value")) return "value";
    // `()` is the value, but `()[]` would be no array of anything.
    return shown.has("either") ? otherwise : literal.parent?.is("IndexExpression") ? "type" : "value";
  });
}

/** What a place takes. Unless it is `certain`, that holds only where the elements show nothing. */
interface Demand {
  readonly certain: boolean;
  readonly otherwise: Role;
}

const VALUE: Demand = { certain: true, otherwise: "value" };
const TYPE: Demand = { certain: true, otherwise: "type" };
const LIKELY_VALUE: Demand = { certain: false, otherwise: "value" };
const EITHER: Demand = { certain: false, otherwise: "either" };

/** The `a[i][j]` of `a[i]`. */
const lastIndexing = ascent(({ key }, parent) => key === "object" && parent.is("IndexExpression"));

function demandOn(term: Path, context: Context): Demand {
  const { parent, key } = term;
  if (!parent) return VALUE;
  const { node } = parent;
  switch (node.kind) {
    case "ParenthesizedExpression":
    case "NamedArgument":
    case "Expansion":
      return demandOn(parent, context);
    case "TupleLiteral":
      return { type: TYPE, value: VALUE, either: EITHER }[roleOf(parent, context)];
    case "IndexExpression": {
      const demand = demandOn(lastIndexing(parent), context);
      if (demand === VALUE || key === "object") return demand;
      const { kind } = context.index.meaningOf((parent as Path<typeof node>).get("object"));
      return kind === "type" ? TYPE : kind === "value" ? VALUE : demand;
    }
    case "TupleType":
    case "ArrayType":
    case "AliasBinding":
    case "AliasAssignment":
      return TYPE;
    case "CallExpression":
      return key === "callee" ? TYPE : VALUE;
    case "MemberExpression":
      return node.member.kind === "Identifier" && TYPE_PROPERTIES.has(node.member.name) ? EITHER : LIKELY_VALUE;
    case "TemplateParameter":
      return node.role === "value" ? VALUE : EITHER;
    case "TraitsExpression":
      return node.name.name === "compiles" ? LIKELY_VALUE : EITHER;
    case "TemplateInstance":
    case "TypeidExpression":
    case "AtAttributeList":
    case "PragmaAttribute":
    case "StaticAssert":
      return key === "arguments" && (node.kind !== "StaticAssert" || term.index !== 0) ? EITHER : VALUE;
    default:
      return VALUE;
  }
}

function rolesShownBy(term: Path, context: Context): Set<Role> {
  const shown = new Set<Role>();
  const look = (element: Path) => {
    if (element.is("TupleLiteral")) element.all("elements").forEach(look);
    else if (element.is("ParenthesizedExpression")) look(element.get("inner"));
    else if (element.is("Expansion")) look(element.get("pattern"));
    else shown.add(roleOfElement(element, context));
  };
  look(term);
  return shown;
}

function roleOfElement(element: Path, { index }: Context): Role {
  const kind = elementKindOf(index.meaningOf(element));
  return kind === "type" ? "type" : kind === "value" || kind === "function" ? "value" : "either";
}
