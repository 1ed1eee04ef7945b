import type { NodeOfKind } from "./base.js";
import type { BinaryOperator, Expression, Identifier, Term } from "./expressions.js";
import type { Node } from "./nodes.js";
import type { Binding } from "./statements.js";

/** `(a, b)`, `(a,)`, `()`, wherever an expression may stand. The elements may be types, as in `F!((int, B))`. */
export interface TupleLiteral extends NodeOfKind<"TupleLiteral"> {
  readonly elements: readonly Term[];
}

/** `(A, B)` where only a type may stand. An element may be an `Expansion`. */
export interface TupleType extends NodeOfKind<"TupleType"> {
  readonly elements: readonly Term[];
}

/** `(a, int b, (c, _), rest...)` in a declaration, a `foreach` or a parameter. */
export interface TuplePattern extends NodeOfKind<"TuplePattern"> {
  readonly elements: readonly Binding[];
}

/** The `(a, b) = e` of `auto (a, b) = e;`. */
export interface UnpackDeclarator extends NodeOfKind<"UnpackDeclarator"> {
  readonly pattern: TuplePattern;
  readonly initializer: Expression;
}

/** The lone `...` of the assignment `(a, ...) = e`. A named rest, `(a, rest...) = e`, is an `Expansion`. */
export type RestMarker = NodeOfKind<"RestMarker">;

/** `name: value` in a call, a template instance or a struct initializer. */
export interface NamedArgument extends NodeOfKind<"NamedArgument"> {
  readonly name: Identifier;
  readonly value: Term;
}

/** `pattern...` */
export interface Expansion extends NodeOfKind<"Expansion"> {
  readonly pattern: Term;
}

/**
 * `left op ...` or `left op ... op right`. The operands reach as far as those of a plain `op` would, so in
 * `x == xs || ...` the left one is `x == xs`. Without `right` the fold is itself an operand of what follows.
 */
export interface Fold extends NodeOfKind<"Fold"> {
  readonly left: Expression;
  readonly operator: BinaryOperator;
  readonly right?: Expression;
}

/**
 * Made by lowerings only: code that is printed as a string, for a `mixin`. Each `Unquote` in it cuts the string, and
 * the whole then prints as a list of arguments: `"f(", value, ")"`.
 */
export interface QuotedCode extends NodeOfKind<"QuotedCode"> {
  readonly code: Node;
}

/** Made by lowerings only: a cut in the nearest `QuotedCode`. `code` is still quoted; `values` follow it, unquoted. */
export interface Unquote extends NodeOfKind<"Unquote"> {
  readonly code?: Node;
  readonly values: readonly Term[];
  /** How many of the nearest `QuotedCode` it passes, to cut one further out. Its values must give text with no quotes. */
  readonly passes?: number;
}

/** Made by lowerings only: the plain D declarations of a helper, as its `.d` file has them. */
export interface Snippet extends NodeOfKind<"Snippet"> {
  readonly text: string;
}

export type ExtensionPart = TuplePattern | UnpackDeclarator | NamedArgument;
