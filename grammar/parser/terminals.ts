import { ATTRIBUTE_KEYWORDS, FUNDAMENTAL_TYPES, TOKEN_NAMES, TYPE_QUALIFIERS, VALUE_KEYWORDS } from "../lexer/kinds.js";

/** What the parser is given besides plain tokens. `view.ts` tells them apart by looking around. */
const CONTEXTUAL = [
  /** A whole `{…}`. */
  "braces",
  /** The statements after a `case …:`. */
  "caseBody",
  /** A whole array literal that is long enough to be parsed an element at a time. */
  "longArray",
  /** A `(` whose `)` is followed by what may follow a function literal's parameters. */
  "(before body",
  /** A `(` whose `)` is followed by `(` or `=`, as a function's or a variable's template parameters are. */
  "(before more",
  /** The `@` of an attribute that takes no arguments. */
  "@bare",
  "body",
  "delete",
] as const;

export const SYMBOL_NAMES = [...TOKEN_NAMES, ...CONTEXTUAL] as const;
export type SymbolName = (typeof SYMBOL_NAMES)[number];

/** The number of each symbol of the parser's input. For a plain token it is its `Kind`. */
export const Symbols = Object.fromEntries(SYMBOL_NAMES.map((name, code) => [name, code])) as Record<SymbolName, number>;

export function symbolSet(...names: readonly SymbolName[]): Readonly<Uint8Array> {
  const set = new Uint8Array(256);
  for (const name of names) set[Symbols[name]] = 1;
  return set;
}

const LITERALS = ["integerLiteral", "floatLiteral", "characterLiteral", "stringLiteral", "hexStringLiteral"] as const;
const FOLDABLE = ["+", "-", "*", "/", "%", "~", "&", "|", "^", "<<", ">>", ">>>", "&&", "||"] as const;
// prettier-ignore
export const ASSIGNMENT_OPERATORS = [
  "=", "+=", "-=", "*=", "/=", "%=", "~=", "&=", "|=", "^=", "^^=", "<<=", ">>=", ">>>=",
] as const;

/** What a rule's builder gets for a terminal: a leaf node, the token, or the tokens that it stands for. */
export type TerminalValue = "none" | "identifier" | "literal" | "keyword" | "type" | "attribute" | "token" | "group";

interface TerminalClass {
  readonly value: TerminalValue;
  readonly members: readonly SymbolName[];
}

function of(value: TerminalValue, ...members: SymbolName[]): TerminalClass {
  return { value, members };
}

/** The terminals that the grammar writes `%name`. One written `"text"` is that token, and its builder gets nothing. */
export const TERMINAL_CLASSES: Readonly<Record<string, TerminalClass | undefined>> = {
  identifier: of("identifier", "identifier"),
  thisName: of("identifier", "this"),
  newName: of("identifier", "new"),
  literal: of("literal", ...LITERALS),
  valueKeyword: of("keyword", ...VALUE_KEYWORDS, "$"),
  voidKeyword: of("keyword", "void"),
  returnKeyword: of("keyword", "return"),
  defaultKeyword: of("keyword", "default"),
  manglingKeyword: of("keyword", "class", "struct"),
  // prettier-ignore
  categoryKeyword: of("keyword", ...TYPE_QUALIFIERS, "struct", "union", "class", "interface", "enum", "__vector",
    "function", "delegate", "super", "return", "__parameters", "module", "package"),
  fundamentalType: of("type", ...FUNDAMENTAL_TYPES),

  attributeKeyword: of("attribute", ...ATTRIBUTE_KEYWORDS),
  // prettier-ignore
  parameterKeyword: of("attribute", ...TYPE_QUALIFIERS, "in", "out", "ref", "lazy", "scope", "return", "auto", "final"),
  bindingKeyword: of("attribute", ...TYPE_QUALIFIERS, "auto", "ref", "scope", "enum", "alias", "static", "out", "lazy"),
  // prettier-ignore
  trailingKeyword: of("attribute", ...TYPE_QUALIFIERS, "nothrow", "pure", "ref", "return", "scope", "throw", "__rvalue"),
  qualifierAttribute: of("attribute", ...TYPE_QUALIFIERS),
  refAttribute: of("attribute", "ref"),
  autoAttribute: of("attribute", "auto"),
  deprecatedAttribute: of("attribute", "deprecated"),

  qualifier: of("token", ...TYPE_QUALIFIERS),
  parameterizedKeyword: of("token", "align", "deprecated", "package"),
  aggregateKeyword: of("token", "struct", "union", "class", "interface"),
  functionKeyword: of("token", "function", "delegate"),
  foreachKeyword: of("token", "foreach", "foreach_reverse"),
  versionKeyword: of("token", "version", "debug"),
  versionTag: of("token", "identifier", "integerLiteral", "unittest", "assert"),
  bodyKeyword: of("token", "do", "body"),
  relation: of("token", ":", "=="),
  prefixOperator: of("token", "&", "++", "--", "*", "-", "+", "!", "~", "delete"),
  postfixOperator: of("token", "++", "--"),
  foldOperator: of("token", ...FOLDABLE),
  // prettier-ignore
  infixOperator: of("token", ...FOLDABLE, ...ASSIGNMENT_OPERATORS, "^^", "==", "!=", "<", "<=", ">", ">=", "is", "in"),
  negatedOperator: of("token", "is", "in"),
  interpolatedString: of("token", "interpolatedString"),
  interpolationHead: of("token", "interpolationHead"),
  interpolationMiddle: of("token", "interpolationMiddle"),
  interpolationTail: of("token", "interpolationTail"),

  braces: of("group", "braces"),
  caseBody: of("group", "caseBody"),
  longArray: of("group", "longArray"),

  openBeforeBody: of("none", "(before body"),
  openBeforeMore: of("none", "(before more"),
  bareAt: of("none", "@bare"),
};

/** The terminal that the tables call `%name`, or by its text behind a `"`. */
export function terminalNamed(name: string): TerminalClass {
  const text = name.slice(1);
  if (name === '"(') return of("none", "(", "(before body", "(before more");
  const terminal = name.startsWith("%") ? TERMINAL_CLASSES[text] : text in Symbols && of("none", text as SymbolName);
  if (!terminal) throw new Error(`the grammar names an unknown terminal, ${text}`);
  return terminal;
}
