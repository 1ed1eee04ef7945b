import { FUNDAMENTAL_TYPES, kindSet, TYPE_QUALIFIERS, type Argument, type Tokens } from "../../grammar/index.js";
import { instance, make } from "../build.js";
import type { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import type { Path } from "../path.js";

const TYPE_MARKS = kindSet(...FUNDAMENTAL_TYPES, ...TYPE_QUALIFIERS, "*", "function", "delegate", "__vector");
const TYPES = new Set(["FundamentalType", "QualifiedType", "PointerType", "ArrayType", "FunctionType", "VectorType"]);

function mayBeNew(tokens: Tokens, at: number): boolean {
  if (!tokens.is(at + 1, "(")) return !tokens.is(at + 1, "identifier");
  for (let index = at + 2; index < tokens.partners[at + 1]; index = tokens.after(index)) {
    if (TYPE_MARKS[tokens.kinds[index]]) return true;
  }
  return false;
}

/** Front end 2.100 reads expressions there, so a type that is no name must pass through a template. */
function asExpression(argument: Argument, path: Path, context: Context): Argument {
  return TYPES.has(argument.kind) ? instance(context.library("std.meta", "AliasSeq", path), [argument]) : argument;
}

/** `@"text" @int` → `@("text") @(AliasSeq!int)` */
export const valueAttributes: Lowering = {
  name: "value attributes",
  example: '@"text" @3 @int',
  description: "Puts the attribute's value or type in parentheses.",
  since: 2104,
  triggers: [{ token: "@", test: mayBeNew }],
  visitor: {
    AtAttribute({ value }, path, context) {
      const isNew = value.kind === "Literal" || value.kind === "KeywordExpression" || value.kind === "FundamentalType";
      return isNew ? make("AtAttributeList", { arguments: [asExpression(value, path, context)] }) : undefined;
    },
    AtAttributeList(node, path, context) {
      if (!node.arguments.some(({ kind }) => TYPES.has(kind))) return undefined;
      return { ...node, arguments: node.arguments.map((argument) => asExpression(argument, path, context)) };
    },
  },
};
