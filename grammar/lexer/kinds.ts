// prettier-ignore
export const OPERATORS = [
  "(", ")", "[", "]", "{", "}", ";", ",", ".", "..", "...", ":", "?", "@", "#", "$", "=>", "!", "++", "--",
  "+", "-", "*", "/", "%", "~", "&", "|", "^", "^^", "<<", ">>", ">>>", "&&", "||", "==", "!=", "<", "<=", ">", ">=",
  "=", "+=", "-=", "*=", "/=", "%=", "~=", "&=", "|=", "^=", "^^=", "<<=", ">>=", ">>>=",
] as const;

// prettier-ignore
export const FUNDAMENTAL_TYPES = [
  "bool", "byte", "ubyte", "short", "ushort", "int", "uint", "long", "ulong", "cent", "ucent", "char", "wchar", "dchar",
  "float", "double", "real", "ifloat", "idouble", "ireal", "cfloat", "cdouble", "creal", "void",
] as const;

/** Keywords that are a value by themselves. */
// prettier-ignore
export const VALUE_KEYWORDS = [
  "this", "super", "null", "true", "false", "__FILE__", "__FILE_FULL_PATH__", "__MODULE__", "__LINE__", "__FUNCTION__",
  "__PRETTY_FUNCTION__", "__DATE__", "__TIME__", "__TIMESTAMP__", "__VENDOR__", "__VERSION__",
] as const;

export const TYPE_QUALIFIERS = ["const", "immutable", "inout", "shared"] as const;

/** Keywords that may stand alone before a declaration. */
// prettier-ignore
export const ATTRIBUTE_KEYWORDS = [
  ...TYPE_QUALIFIERS, "abstract", "align", "auto", "deprecated", "enum", "export", "extern", "final", "nothrow",
  "override", "package", "private", "protected", "public", "pure", "ref", "scope", "static", "synchronized", "__gshared",
] as const;

/** `body` and `delete` are names here: they are keywords only in places that the parser tells apart. */
// prettier-ignore
export const KEYWORDS = [
  ...FUNDAMENTAL_TYPES, ...VALUE_KEYWORDS, ...ATTRIBUTE_KEYWORDS,
  "alias", "asm", "assert", "break", "case", "cast", "catch", "class", "continue", "debug", "default", "delegate", "do",
  "else", "finally", "for", "foreach", "foreach_reverse", "function", "goto", "if", "import", "in", "interface",
  "invariant", "is", "lazy", "macro", "mixin", "module", "new", "out", "pragma", "return", "struct", "switch",
  "template", "throw", "try", "typeid", "typeof", "union", "unittest", "version", "while", "with",
  "__parameters", "__rvalue", "__traits", "__vector",
] as const;

/**
 * Tokens whose text varies. `i"a $(x) b $(y) c"` is an interpolation head `i"a $`, the tokens `(x)`, a middle ` b $`,
 * the tokens `(y)` and a tail ` c"`. Without a `$(`, it is one `interpolatedString`.
 */
// prettier-ignore
const VARIABLE_TOKENS = [
  "end", "identifier", "integerLiteral", "floatLiteral", "characterLiteral", "stringLiteral", "hexStringLiteral",
  "interpolatedString", "interpolationHead", "interpolationMiddle", "interpolationTail",
] as const;

export const TOKEN_NAMES = [...VARIABLE_TOKENS, ...OPERATORS, ...KEYWORDS] as const;
export type TokenName = (typeof TOKEN_NAMES)[number];

/** The number that stands for each kind of token. `end` is 0. */
export const Kind = Object.fromEntries(TOKEN_NAMES.map((name, kind) => [name, kind])) as Record<TokenName, number>;

/** A table to index by kind: 1 for the members, else 0. */
export type KindSet = Readonly<Uint8Array>;

export function kindSet(...names: readonly TokenName[]): KindSet {
  const set = new Uint8Array(256);
  for (const name of names) set[Kind[name]] = 1;
  return set;
}
