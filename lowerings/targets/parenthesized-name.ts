import { kindSet, OPERATORS, type Term, type Tokens } from "../../grammar/index.js";
import type { Lowering } from "../lowering.js";

const BEFORE_OPERAND = kindSet(
  ...OPERATORS.filter((operator) => !["]", "@"].includes(operator)),
  "return",
  "else",
  "do",
  "try",
  "finally",
  "throw",
  "case",
  "in",
);

function followsParenthesizedName(tokens: Tokens, index: number): boolean {
  if (!tokens.is(index - 1, ")")) return false;
  const open = tokens.partners[index - 1];
  if (!BEFORE_OPERAND[tokens.kinds[open - 1]] || (tokens.is(open - 1, "!") && tokens.is(open - 2, "identifier")))
    return false;
  return tokens.is(open + 1, "identifier") || tokens.is(open + 1, ".");
}

/** Whether it could be a type, which makes front end 2.100 take its parentheses for a C-style cast. */
function readsAsType(term: Term): boolean {
  if (term.kind === "MemberExpression") return readsAsType(term.object);
  if (term.kind === "IndexExpression") return term.arguments.length <= 1 && readsAsType(term.object);
  return term.kind === "Identifier" || term.kind === "TemplateInstance" || term.kind === "ModuleScopedName";
}

function unwrapped<Operand extends Term>(term: Operand): Operand | undefined {
  return term.kind === "ParenthesizedExpression" && readsAsType(term.inner) ? (term.inner as Operand) : undefined;
}

/** `*(p)++` → `*p++`, and `(f)(x)` → `f(x)` */
export const parenthesizedName: Lowering = {
  name: "parenthesized names",
  example: "*(p)++",
  description: "Drops parentheses that an older compiler takes for a C-style cast.",
  since: 2105,
  triggers: (["++", "--", "("] as const).map((token) => ({ token, test: followsParenthesizedName })),
  visitor: {
    PostfixExpression(node) {
      const operand = unwrapped(node.operand);
      return operand && { ...node, operand };
    },
    CallExpression(node) {
      const callee = unwrapped(node.callee);
      return callee && { ...node, callee };
    },
  },
};
