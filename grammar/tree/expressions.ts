import type { Attribute } from "./attributes.js";
import type { NodeOfKind } from "./base.js";
import type { DeclarationBlock, TemplateParameter } from "./declarations.js";
import type { Expansion, Fold, NamedArgument, QuotedCode, RestMarker, TupleLiteral, Unquote } from "./extensions.js";
import type { Contract, ParameterList } from "./functions.js";
import type { NodeList } from "./node-list.js";
import type { BlockStatement } from "./statements.js";
import type { Type } from "./types.js";

/**
 * A type or an expression. Names have the same nodes in both roles. Where the text can be either, as `T[3]` or
 * `(A, B)` in a template argument, the tree has the expression.
 */
export type Term = Expression | Type;

/** An argument of a call or of a template instance. */
export type Argument = Term | NamedArgument;

/** A name, where it is used and where it is declared. */
export interface Identifier extends NodeOfKind<"Identifier"> {
  readonly name: string;
}

/** A number, character or string, spelled as in the source, with its quotes and suffix. */
export interface Literal extends NodeOfKind<"Literal"> {
  readonly category: "integer" | "float" | "character" | "string" | "hexString";
  readonly text: string;
}

/**
 * `this`, `null`, `$`, `__LINE__` and their like. Also a keyword in an operand's place: `= void`, `typeof(return)`,
 * `is(T == struct)`, `align(default)`, `extern (C++, class)`.
 */
export interface KeywordExpression extends NodeOfKind<"KeywordExpression"> {
  readonly keyword: string;
}

/** `i"a $(x) b"`. `texts` are the raw tokens around the groups, here `i"a $` and ` b"`: one more than `values`. */
export interface InterpolatedString extends NodeOfKind<"InterpolatedString"> {
  readonly texts: readonly string[];
  readonly values: readonly ParenthesizedExpression[];
}

/** `[a, b]`, and with `KeyValue` elements an associative array or a sparse initializer. */
export interface ArrayLiteral extends NodeOfKind<"ArrayLiteral"> {
  readonly elements: readonly (Expression | KeyValue)[];
}

export interface KeyValue extends NodeOfKind<"KeyValue"> {
  readonly key: Expression;
  readonly value: Expression;
}

/** `{ x: 1, 2 }`, in an initializer. */
export interface StructInitializer extends NodeOfKind<"StructInitializer"> {
  readonly items: NodeList<Expression | NamedArgument>;
}

/** `x => x`, `(a, b) { … }`, `{ … }`, `delegate ref int (int a) pure { … }`. */
export interface FunctionLiteral extends NodeOfKind<"FunctionLiteral"> {
  readonly keyword?: "function" | "delegate";
  /** `ref` or `auto ref`. */
  readonly attributes: readonly Attribute[];
  readonly returnType?: Type;
  readonly parameters?: ParameterList;
  readonly trailingAttributes: readonly Attribute[];
  readonly contracts: readonly Contract[];
  readonly bodyKeyword?: "do" | "body";
  readonly body: BlockStatement | ArrowBody;
}

/** The `=> value` of a function literal. */
export interface ArrowBody extends NodeOfKind<"ArrowBody"> {
  readonly value: Expression;
}

/** `(a + b)` or `(int*)`. With a comma it is a `TupleLiteral`, even where D reads a comma expression. */
export interface ParenthesizedExpression extends NodeOfKind<"ParenthesizedExpression"> {
  readonly inner: Term;
}

/** `.name` */
export interface ModuleScopedName extends NodeOfKind<"ModuleScopedName"> {
  readonly name: Identifier | TemplateInstance;
}

/** `name!(a, b)`, or `name!a` when not `parenthesized`. In `x.f!a` it is the member. */
export interface TemplateInstance extends NodeOfKind<"TemplateInstance"> {
  readonly name: Identifier;
  readonly arguments: readonly Argument[];
  readonly parenthesized: boolean;
}

export interface MemberExpression extends NodeOfKind<"MemberExpression"> {
  readonly object: Term;
  readonly member: Identifier | TemplateInstance | NewExpression | NewAnonymousClass;
}

export interface CallExpression extends NodeOfKind<"CallExpression"> {
  readonly callee: Term;
  readonly arguments: readonly Argument[];
}

/** `a[]`, `a[i, j]`, `a[i .. j]` */
export interface IndexExpression extends NodeOfKind<"IndexExpression"> {
  readonly object: Term;
  readonly arguments: readonly (Expression | Interval)[];
}

/** `lower .. upper`, in a slice or a `foreach`. */
export interface Interval extends NodeOfKind<"Interval"> {
  readonly lower: Expression;
  readonly upper: Expression;
}

export interface UnaryExpression extends NodeOfKind<"UnaryExpression"> {
  readonly operator: "&" | "++" | "--" | "*" | "-" | "+" | "!" | "~" | "delete";
  readonly operand: Expression;
}

export interface PostfixExpression extends NodeOfKind<"PostfixExpression"> {
  readonly operand: Expression;
  readonly operator: "++" | "--";
}

/** `cast(T) x`, `cast(ref T) x`, or with no type `cast(const shared) x` and `cast() x`. */
export interface CastExpression extends NodeOfKind<"CastExpression"> {
  readonly attributes: readonly Attribute[];
  readonly type?: Type;
  readonly operand: Expression;
}

// prettier-ignore
export type BinaryOperator =
  | "||" | "&&" | "|" | "^" | "&" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "!is" | "in" | "!in"
  | "<<" | ">>" | ">>>" | "+" | "-" | "~" | "*" | "/" | "%" | "^^";

/**
 * A run of operators of one precedence, grouped from the left: `a - b + c` has three operands. It is flat so that a
 * chain of thousands of terms makes no deep tree. `^^` groups from the right, and always has two operands.
 */
export interface BinaryExpression extends NodeOfKind<"BinaryExpression"> {
  readonly operands: readonly Expression[];
  readonly operators: readonly BinaryOperator[];
}

/** `left = right`, `left += right` and so on. With a `TupleLiteral` on the left it is a tuple assignment. */
export interface AssignExpression extends NodeOfKind<"AssignExpression"> {
  readonly left: Expression;
  readonly operator: `${string}=`;
  readonly right: Expression;
}

export interface ConditionalExpression extends NodeOfKind<"ConditionalExpression"> {
  readonly condition: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
}

/** `a, b` with no parentheses of its own. */
export interface CommaExpression extends NodeOfKind<"CommaExpression"> {
  readonly expressions: readonly Expression[];
}

/** `new T`, `new T(a)`, `new (place) T`. The length in `new T[n]` is part of the type. */
export interface NewExpression extends NodeOfKind<"NewExpression"> {
  readonly placement?: Expression;
  readonly type: Type;
  readonly arguments?: readonly Argument[];
}

export interface NewAnonymousClass extends NodeOfKind<"NewAnonymousClass"> {
  readonly placement?: Expression;
  readonly arguments?: readonly Argument[];
  readonly bases: readonly Type[];
  readonly body: DeclarationBlock;
}

/** Also what a `throw` statement holds. */
export interface ThrowExpression extends NodeOfKind<"ThrowExpression"> {
  readonly operand: Expression;
}

interface KeywordCall<Kind extends string> extends NodeOfKind<Kind> {
  readonly arguments: readonly Argument[];
}

export type AssertExpression = KeywordCall<"AssertExpression">;
export type MixinExpression = KeywordCall<"MixinExpression">;
export type ImportExpression = KeywordCall<"ImportExpression">;
export type TypeidExpression = KeywordCall<"TypeidExpression">;
export type TypeofExpression = KeywordCall<"TypeofExpression">;
export type RvalueExpression = KeywordCall<"RvalueExpression">;

export interface TraitsExpression extends KeywordCall<"TraitsExpression"> {
  readonly name: Identifier;
}

/** `is(type name relation specialization, parameters)` */
export interface IsExpression extends NodeOfKind<"IsExpression"> {
  readonly type: Type;
  readonly name?: Identifier;
  readonly relation?: ":" | "==";
  readonly specialization?: Type | KeywordExpression;
  readonly parameters: readonly TemplateParameter[];
}

export type Expression =
  | Identifier
  | Literal
  | KeywordExpression
  | InterpolatedString
  | ArrayLiteral
  | StructInitializer
  | FunctionLiteral
  | ParenthesizedExpression
  | ModuleScopedName
  | TemplateInstance
  | MemberExpression
  | CallExpression
  | IndexExpression
  | UnaryExpression
  | PostfixExpression
  | CastExpression
  | BinaryExpression
  | AssignExpression
  | ConditionalExpression
  | CommaExpression
  | NewExpression
  | NewAnonymousClass
  | ThrowExpression
  | AssertExpression
  | MixinExpression
  | ImportExpression
  | TypeidExpression
  | TypeofExpression
  | RvalueExpression
  | TraitsExpression
  | IsExpression
  | TupleLiteral
  | RestMarker
  | Expansion
  | Fold
  | QuotedCode
  | Unquote;

export type ExpressionPart = KeyValue | ArrowBody | Interval;
