import type { Literal, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Context } from "../model/definitions.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import { resultOf } from "./definitions.js";
import { meaningOfSuper, meaningOfThis } from "./this.js";
import { asType, fundamental, SOME_TYPE, SOME_VALUE, stringOf, UNKNOWN, UNKNOWN_TYPE, valueOf } from "./types.js";

const STRING_KEYWORDS = /^__(?:FILE|FILE_FULL_PATH|MODULE|FUNCTION|PRETTY_FUNCTION|DATE|TIME|TIMESTAMP|VENDOR)__$/;
const CHARACTER_TYPES: Record<string, string | undefined> = { w: "wchar", d: "dchar" };
const INT_MAX = 2 ** 31 - 1;

// prettier-ignore
const TRAITS_LISTS = new Set([
  "allMembers", "derivedMembers", "getAliasThis", "getAttributes", "getFunctionAttributes", "getLocation",
  "getOverloads", "getParameterStorageClasses", "getUnitTests", "getVirtualFunctions", "getVirtualMethods", "parameters",
  "getCppNamespaces",
]);

export function typeOfLiteral(literal: Literal): TypeInfo {
  const { category, text } = literal;
  switch (category) {
    case "string":
      return stringOf(CHARACTER_TYPES[text.slice(-1)] ?? "char");
    case "character":
      return /^'(?:[ -~]|\\[^uU&]\w*)'$/.test(text) ? fundamental("char") : UNKNOWN_TYPE;
    case "float":
      if (text.endsWith("i")) return UNKNOWN_TYPE;
      return fundamental(text.endsWith("L") ? "real" : /f$/i.test(text) ? "float" : "double");
    case "integer":
      return typeOfInteger(text);
    case "hexString":
      return UNKNOWN_TYPE;
  }
}

/** A number that needs more than 31 bits gets its type by rules that nothing here needs. */
function typeOfInteger(text: string): TypeInfo {
  if (!(integerValue(text) <= INT_MAX)) return UNKNOWN_TYPE;
  return fundamental((/u/i.test(text) ? "u" : "") + (text.includes("L") ? "long" : "int"));
}

export function integerValue(text: string): number {
  return Number(text.replace(/[_uUL]/g, ""));
}

export function meaningOfKeyword(term: Path<NodeOf<"KeywordExpression">>, context: Context): Meaning {
  const { keyword } = term.node;
  switch (keyword) {
    case "this":
      return meaningOfThis(term, context) ?? SOME_VALUE;
    case "super":
      return meaningOfSuper(term, context);
    case "true":
    case "false":
      return valueOf(fundamental("bool"));
    case "__LINE__":
      return valueOf(fundamental("int"));
    case "return": {
      const enclosing = term.closest("FunctionDeclaration", "FunctionLiteral");
      return enclosing ? asType(resultOf(enclosing, context)) : SOME_TYPE;
    }
    default:
      return STRING_KEYWORDS.test(keyword) ? valueOf(stringOf("char")) : SOME_VALUE;
  }
}

export function meaningOfTraits({ name: { name } }: NodeOf<"TraitsExpression">): Meaning {
  if (TRAITS_LISTS.has(name)) return { kind: "sequence" };
  if (name === "identifier") return valueOf(stringOf("char"));
  return /^(?:is|has)[A-Z]|^compiles$/.test(name) ? valueOf(fundamental("bool")) : UNKNOWN;
}
