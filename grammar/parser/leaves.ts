import type { Token } from "../builders/node.js";
import { Kind, OPERATORS, TOKEN_NAMES } from "../lexer/kinds.js";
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

const FIRST_FIXED_KIND = Kind[OPERATORS[0]];

// Leaves are half of a tree, so each is made in one step, with no room to spare.
class NamedLeaf {
  readonly [ORIGIN]: Node = this;

  constructor(
    readonly kind: "Identifier" | "FundamentalType",
    readonly start: number,
    readonly end: number,
    readonly name: string,
  ) {}
}

class KeywordLeaf {
  readonly [ORIGIN]: Node = this;

  constructor(
    readonly kind: "KeywordExpression" | "KeywordAttribute",
    readonly start: number,
    readonly end: number,
    readonly keyword: string,
  ) {}
}

class LiteralLeaf {
  readonly [ORIGIN]: Node = this;

  constructor(
    readonly kind: "Literal",
    readonly start: number,
    readonly end: number,
    readonly category: Literal["category"],
    readonly text: string,
  ) {}
}

/** The value that a builder gets for one token. */
export function leafOf(value: TerminalValue, tokens: Tokens, index: number): Node | Token {
  const start = tokens.starts[index];
  const end = tokens.ends[index];
  const kind = tokens.kinds[index];
  // The text of a keyword or an operator is at hand, and compares faster than a new slice does.
  const text = kind >= FIRST_FIXED_KIND ? TOKEN_NAMES[kind] : tokens.source.text.slice(start, end);
  switch (value) {
    case "identifier":
      return new NamedLeaf("Identifier", start, end, text);
    case "type":
      return new NamedLeaf("FundamentalType", start, end, text);
    case "literal":
      return new LiteralLeaf("Literal", start, end, CATEGORIES[kind], text);
    case "keyword":
      return new KeywordLeaf("KeywordExpression", start, end, text);
    case "attribute":
      return new KeywordLeaf("KeywordAttribute", start, end, text);
    default:
      return { text, start, end };
  }
}
