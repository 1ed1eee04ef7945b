import type { NodeKind } from "../../grammar/index.js";
import { hasKeyword } from "../names/index.js";
import type { Path } from "../path.js";

/**
 * Where an expansion stands.
 *
 * - `values`: in a list of run-time values, which is mixed in together with the expression around it.
 * - `text`: the same, as the value of a named argument or as all of a quotation, where no list of nodes fits.
 * - `symbols`: in a list that is read at compile time, which may hold an `AliasSeq`.
 * - `sequence`: where one `AliasSeq` may stand.
 * - `written`: in a list in which D spreads no sequence.
 * - `variables`: the initializer of a local `auto`, which becomes one variable for each element.
 * - `value`: where D takes a sequence that exists, but nothing could make one of run-time values.
 * - `operand`: where one value must stand.
 */
export type Place =
  "statement" | "values" | "text" | "symbols" | "sequence" | "typeof" | "written" | "variables" | "value" | "operand";

/** The expressions that hold a list of run-time values. */
export const HOSTS = [
  "CallExpression",
  "NewExpression",
  "NewAnonymousClass",
  "ArrayLiteral",
  "IndexExpression",
  "AssertExpression",
  "RvalueExpression",
  "TraitsExpression",
] as const satisfies NodeKind[];

export function placeOf(path: Path): Place {
  const place = placeIn(path);
  // Parentheses show that the whole list is meant.
  return place === "operand" && path.is("ParenthesizedExpression") ? "sequence" : place;
}

function placeIn({ parent, key }: Path): Place {
  if (!parent) return "operand";
  const { node } = parent;
  switch (node.kind) {
    case "ExpressionStatement":
      return "statement";
    case "TypeofExpression":
      return "typeof";
    case "QuotedCode":
      return "text";
    case "NamedArgument":
      return placeOf(parent) === "values" ? "text" : "value";
    case "StructInitializer":
    case "CaseStatement":
      return key === "last" ? "operand" : "written";
    case "Declarator":
      if (key !== "initializer") return "value";
      return isStatic(parent) ? "sequence" : standsAlone(parent) ? "variables" : "value";
    case "BinaryExpression":
      return node.operators[0] === "==" || node.operators[0] === "!=" ? "sequence" : "operand";
    case "AssignExpression":
      return "value";
    case "AliasBinding":
    case "AliasAssignment":
    case "ForeachStatement":
    case "StaticForeach":
    case "ParenthesizedExpression":
      return "sequence";
    default:
      if (key === "object") return "sequence";
      if (key !== "arguments" && key !== "elements" && key !== "bases") return "operand";
      return key !== "bases" && takesValues(parent) ? "values" : "symbols";
  }
}

function takesValues(holder: Path): boolean {
  if (holder.is("TraitsExpression")) return holder.node.name.name === "compiles";
  return holder.isOneOf(HOSTS) && !holder.parent?.is("AtAttribute");
}

/** Whether a declarator is all of a statement that states no type, and can be followed by others. */
function standsAlone({ parent: declaration }: Path): boolean {
  if (!declaration?.is("VariableDeclaration") || declaration.key === "initializer") return false;
  const { type, attributes, declarators } = declaration.node;
  return !type && declarators.length === 1 && attributes.every(({ kind }) => kind === "KeywordAttribute");
}

/** Whether a variable is initialized at compile time. */
function isStatic({ parent: declaration }: Path): boolean {
  if (!declaration?.is("VariableDeclaration")) return false;
  const block = declaration.closest("BlockStatement", "DeclarationBlock");
  return !block?.is("BlockStatement") || hasKeyword(declaration.node, "enum", "static", "__gshared");
}
