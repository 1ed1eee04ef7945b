import { kindSet, NodeList } from "../../grammar/index.js";
import type { AliasBinding, AliasDeclaration, Declaration, FunctionType, Tokens } from "../../grammar/index.js";
import { identifier, make } from "../build.js";
import type { Lowering } from "../lowering.js";
import { hasKeyword } from "../names/index.js";

const TYPE_SUFFIX_ENDS = kindSet("*", "]");
const FUNCTION_KEYWORDS = kindSet("function", "delegate");
const ENDS = kindSet(";", ",");
const STOPS = kindSet(";", ")", "=>", "{", "}", "end");

/** Looks for parameters after a type's suffix, or with attributes around them. */
function mayBeNew(tokens: Tokens, keyword: number): boolean {
  const { kinds, partners } = tokens;
  let found = false;
  let index = keyword + 1;
  for (; !STOPS[kinds[index]]; index = tokens.after(index)) {
    if (!tokens.is(index, "(") || FUNCTION_KEYWORDS[kinds[index - 1]]) {
      found ||= tokens.is(index, "ref") && tokens.is(index - 1, "=");
      continue;
    }
    const followsSuffix =
      TYPE_SUFFIX_ENDS[kinds[index - 1]] ||
      (tokens.is(index - 1, ")") && FUNCTION_KEYWORDS[kinds[partners[index - 1] - 1]]);
    const next = tokens.name(partners[index] + 1);
    found ||=
      followsSuffix === 1 ||
      (!ENDS[kinds[partners[index] + 1]] && ["@", "pure", "nothrow", "const", "ref", "return", "scope"].includes(next));
  }
  return found;
}

/** Front end 2.100 takes `alias F = R(A);` only for an `R` without a suffix, and with no `ref` or trailing attribute. */
function newerType({ target, targetAttributes }: AliasBinding): FunctionType | undefined {
  if (target.kind !== "FunctionType" || target.keyword) return undefined;
  const hasSuffix = ["PointerType", "ArrayType", "FunctionType"].includes(target.returnType.kind);
  return hasSuffix || target.trailingAttributes.length > 0 || hasKeyword({ attributes: targetAttributes }, "ref")
    ? target
    : undefined;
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
