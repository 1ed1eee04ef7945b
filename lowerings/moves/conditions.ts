import type { Expression, Term, Type } from "../../grammar/index.js";
import { binary, fundamentalType, identifier, instance, integer, make } from "../build.js";
import { string, traits, typeOf, unary } from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { GUARDED_MOVES } from "./helpers.js";

/** What must hold for a move, where only the compiler can tell. */
export type Condition =
  /** The variable's type has no `alias this` and is no static array. */
  | { readonly test: "unconverted" }
  /** Assigning to the variable does not read it. */
  | { readonly test: "overwritten" }
  /** Assigning the variable to another of its type takes it by value. */
  | { readonly test: "assignedByValue" }
  /** Its type can be default-constructed, has no destructor, or can't be copied. */
  | { readonly test: "acceptsInit" }
  | { readonly test: "hasType"; readonly term: Term }
  /** The term is a variable of the same type, and no setter. */
  | { readonly test: "isVariable"; readonly term: Term }
  | { readonly test: "isArray"; readonly term: Term }
  | { readonly test: "pointerFree"; readonly term: Term }
  | { readonly test: "isNumber"; readonly term: Term }
  | { readonly test: "lacksMember"; readonly name: string }
  /** In the host of a mixin template, the name still means what the template's module declares. */
  | { readonly test: "isFromModule"; readonly name: string; readonly module: string };

/** Equal for two conditions of one variable that say the same. */
export function keyOf(condition: Condition, { file }: Context): string {
  if ("name" in condition) return `${condition.test} ${condition.name}`;
  if (!("term" in condition)) return condition.test;
  const { term } = condition;
  return `${condition.test} ${term.kind === "Identifier" ? term.name : file.source.slice(term)}`;
}

/** The D expression that decides a condition. It shares the source's nodes, so that an expansion finds its sequences. */
export function spell(condition: Condition, variable: Term, at: Path, context: Context): Expression {
  const type = typeOf(variable);
  const helper = (name: string) => instance(context.helper(GUARDED_MOVES, name, at), [type]);
  switch (condition.test) {
    case "unconverted":
      return unary("!", helper("__mayConvert"));
    case "overwritten":
      return helper("__assignsAnew");
    case "assignedByValue":
      return helper("__assignsByValue");
    case "acceptsInit":
      return helper("__acceptsInit");
    case "hasType":
      return is(constant(type), "==", constant(condition.term as Type));
    case "isVariable":
      return is(typeOf(unary("&", condition.term as Expression)), "==", make("PointerType", { target: type }));
    case "isArray":
      return is(typeOf(condition.term), "==", make("ArrayType", { element: type }));
    case "pointerFree": {
      const hasIndirections = context.library("std.traits", "hasIndirections", at);
      return unary("!", instance(hasIndirections, [typeOf(condition.term)]));
    }
    case "isNumber":
      // The sum calls a method that is named without parentheses.
      return is(typeOf(binary("+", [condition.term as Expression, integer(0)])), ":", fundamentalType("real"));
    case "lacksMember":
      return unary("!", traits("hasMember", [type, string(condition.name)]));
    case "isFromModule": {
      const parent = traits("identifier", [traits("parent", [identifier(condition.name)])]);
      return binary("==", [parent, string(condition.module.slice(condition.module.lastIndexOf(".") + 1))]);
    }
  }
}

function is(type: Type, relation: ":" | "==", specialization: Type): Expression {
  return make("IsExpression", { type, relation, specialization, parameters: [] });
}

function constant(type: Type): Type {
  return make("QualifiedType", { qualifier: "const", type, parenthesized: false });
}
