import type { Token, Unfinished } from "../builders/node.js";
import { Kind } from "../lexer/kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { ORIGIN, type Literal, type Node } from "../tree/index.js";
import type { TerminalValue } from "./terminals.js";

const CATEGORIES: Readonly<Record<number, Literal["category"]>> = {
  [Kind.integerLiteral]: "integer",
  [Kind.floatLiteral]: "float",
  [Kind.characterLiteral]: "character",
  [Kind.stringLiteral]: "string",
  [Kind.hexStringLiteral]: "hexString",
};

/** Leaves are half of a tree, so each is one literal with no room to spare. */
function sealed<N extends Node>(leaf: N): N {
  (leaf as Unfinished<Node>)[ORIGIN] = leaf;
  return leaf;
}

/** The value that a builder gets for one token. */
export function leafOf(value: TerminalValue, tokens: Tokens, index: number): Node | Token {
  const start = tokens.starts[index];
  const end = tokens.ends[index];
  const text = tokens.source.text.slice(start, end);
  switch (value) {
    case "identifier":
      return sealed({ kind: "Identifier", start, end, name: text, [ORIGIN]: undefined });
    case "literal":
      return sealed({
        kind: "Literal",
        start,
        end,
        category: CATEGORIES[tokens.kinds[index]],
        text,
        [ORIGIN]: undefined,
      });
    case "keyword":
      return sealed({ kind: "KeywordExpression", start, end, keyword: text, [ORIGIN]: undefined });
    case "type":
      return sealed({ kind: "FundamentalType", start, end, name: text, [ORIGIN]: undefined });
    case "attribute":
      return sealed({ kind: "KeywordAttribute", start, end, keyword: text, [ORIGIN]: undefined });
    default:
      return { text, start, end };
  }
}
