import { kindSet, mayOpenLambda, type Tokens } from "../../grammar/index.js";
import { parameterList, parenthesized } from "../build.js";
import type { Lowering, Trigger } from "../lowering.js";
import { hasKeyword } from "../names/index.js";
import type { Path } from "../path.js";

const AFTER_BARE_KEYWORD = kindSet("=>", "@", "pure", "nothrow");

const lacksParameters: Trigger["test"] = (tokens, keyword) => {
  return AFTER_BARE_KEYWORD[tokens.kinds[keyword + (tokens.is(keyword + 1, "ref") ? 2 : 1)]] === 1;
};

/** `delegate => e` → `delegate () => e` */
export const bareFunctionKeyword: Lowering = {
  name: "literals without parameters",
  example: "delegate => e",
  description: "Gives the function literal an empty parameter list.",
  since: 2105,
  triggers: [
    { token: "function", test: lacksParameters },
    { token: "delegate", test: lacksParameters },
  ],
  visitor: {
    FunctionLiteral(node) {
      const isNew =
        node.keyword &&
        !node.parameters &&
        !node.returnType &&
        (node.body.kind === "ArrowBody" || node.trailingAttributes.length > 0);
      return isNew ? { ...node, parameters: parameterList([]) } : undefined;
    },
  },
};

const BEFORE_STATEMENT = kindSet(";", "{", "}", ")", ":", "(", "else", "do", "try", "finally", "debug", "synchronized");

function mayStartStatement(tokens: Tokens, ref: number): boolean {
  return tokens.is(ref + 1, "(") && BEFORE_STATEMENT[tokens.kinds[ref - 1]] === 1 && mayOpenLambda(tokens, ref + 1);
}

function startsStatement(literal: Path): boolean {
  for (let path = literal; path.parent; path = path.parent) {
    if (path.parent.is("ExpressionStatement")) return true;
    const isLeftmost =
      ["callee", "object", "left", "condition"].includes(path.key) ||
      (path.index === 0 && ["operands", "expressions"].includes(path.key));
    if (!isLeftmost && !path.parent.is("PostfixExpression")) return false;
  }
  return false;
}

/** `ref () { return x; }() = 1;` → `(ref () { return x; })() = 1;` */
export const leadingRefLiteral: Lowering = {
  name: "leading ref literals",
  example: "ref () { return x; }() = 1;",
  description: "Puts parentheses around the `ref` function literal that starts the statement.",
  since: 2109,
  triggers: [{ token: "ref", test: mayStartStatement }],
  visitor: {
    FunctionLiteral: (node, path) =>
      !node.keyword && hasKeyword(node, "ref") && startsStatement(path) ? parenthesized(node) : undefined,
  },
};
