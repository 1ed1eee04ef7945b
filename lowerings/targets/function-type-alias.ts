import { ATTRIBUTE_KEYWORDS, FUNDAMENTAL_TYPES, kindSet, NodeList, TYPE_QUALIFIERS } from "../../grammar/index.js";
import type {
  AliasBinding,
  AliasDeclaration,
  Attribute,
  Declaration,
  FunctionType,
  Tokens,
} from "../../grammar/index.js";
import { identifier, make } from "../build.js";
import type { Lowering } from "../lowering.js";
import { hasKeyword } from "../names/index.js";

const TYPE_SUFFIX_ENDS = kindSet("*", "]");
const BASIC_TYPE_ENDS = kindSet(...FUNDAMENTAL_TYPES, "identifier", ")");
const FUNCTION_KEYWORDS = kindSet("function", "delegate");
const ATTRIBUTES = kindSet(...ATTRIBUTE_KEYWORDS, "return", "@");
const ENDS = kindSet(";", ",");
const STOPS = kindSet(";", ")", "=>", "{", "}", "end");

/** Looks for parameters after a type's suffix, and for parameters with attributes before or after them. */
function mayBeNew(tokens: Tokens, keyword: number): boolean {
  const { kinds, partners } = tokens;
  let hasAttribute = false;
  for (let index = keyword + 1; !STOPS[kinds[index]]; index = tokens.after(index)) {
    hasAttribute ||= ATTRIBUTES[kinds[index]] === 1;
    if (!tokens.is(index, "(")) continue;
    const last = index - 1;
    if (TYPE_SUFFIX_ENDS[kinds[last]] || (tokens.is(last, ")") && FUNCTION_KEYWORDS[kinds[partners[last] - 1]]))
      return true;
    if (BASIC_TYPE_ENDS[kinds[last]] && (hasAttribute || ATTRIBUTES[kinds[partners[index] + 1]])) return true;
  }
  return false;
}

/** Front end 2.100 reads one list of attributes: first if it starts with an `@`, and else last, where `return` can't be. */
function hasOlderAttributes(leading: readonly Attribute[], type: FunctionType): boolean {
  const first = leading.at(0);
  if (first?.kind === "AtAttribute") return type.trailingAttributes.length === 0;
  const isQualifier = (one: Attribute) => hasKeyword({ attributes: [one] }, ...TYPE_QUALIFIERS);
  return leading.every(isQualifier) && !hasKeyword({ attributes: type.trailingAttributes }, "return");
}

/** Front end 2.100 takes `alias F = R(A);` only for an `R` without a suffix, and only with some attributes. */
function newerType({ target, targetAttributes }: AliasBinding): FunctionType | undefined {
  if (target.kind !== "FunctionType" || target.keyword) return undefined;
  const hasSuffix = ["PointerType", "ArrayType", "FunctionType"].includes(target.returnType.kind);
  return hasSuffix || !hasOlderAttributes(targetAttributes, target) ? target : undefined;
}

/** `alias F(T) = T*(int);` → `template F(T) { alias T* F(int); }` */
function declarationOf(binding: AliasBinding, { attributes }: AliasDeclaration): Declaration {
  const type = newerType(binding);
  if (!type) return make("AliasDeclaration", { attributes, bindings: [binding] });
  const { name, templateParameters, targetAttributes } = binding;
  const { returnType: target, parameters, trailingAttributes } = type;
  const fields = { targetAttributes, target, parameters, trailingAttributes };
  if (!templateParameters) return make("TargetFirstAlias", { attributes, names: [name], ...fields });
  const member = make("TargetFirstAlias", { attributes: [], names: [identifier(name.name)], ...fields });
  const body = make("DeclarationBlock", { attributes: [], items: NodeList.of([member]) });
  return make("TemplateDeclaration", { attributes, isMixin: false, name, templateParameters, body });
}

export const functionTypeAlias: Lowering = {
  name: "function type aliases",
  example: "alias F = int*(int);",
  description: "Writes the alias like a function's declaration, with its name after the result.",
  since: 2107,
  triggers: [{ token: "alias", test: (tokens, index) => !ENDS[tokens.kinds[index + 2]] && mayBeNew(tokens, index) }],
  visitor: {
    AliasDeclaration: (node) =>
      node.bindings.some(newerType) ? node.bindings.map((binding) => declarationOf(binding, node)) : undefined,
  },
};
