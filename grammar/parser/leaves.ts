import { sealed, type Group, type Token } from "../builders/node.js";
import { Kind } from "../lexer/kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { ORIGIN, type Literal, type Node } from "../tree/index.js";
import type { TerminalValue } from "./terminals.js";

/** Makes the value of a terminal that stands for the tokens from `first` up to `limit`. */
export type GroupMaker = (first: number, limit: number) => Group;

const CATEGORIES: Readonly<Record<number, Literal["category"]>> = {
  [Kind.integerLiteral]: "integer",
  [Kind.floatLiteral]: "float",
  [Kind.characterLiteral]: "character",
  [Kind.stringLiteral]: "string",
  [Kind.hexStringLiteral]: "hexString",
};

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
