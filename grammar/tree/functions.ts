import type { Attribute, Attributed } from "./attributes.js";
import type { NodeOfKind } from "./base.js";
import type { Constraint, TemplateParameterList } from "./declarations.js";
import type { Argument, Expression, Identifier } from "./expressions.js";
import type { TuplePattern } from "./extensions.js";
import type { BlockStatement } from "./statements.js";
import type { Type } from "./types.js";

export interface FunctionDeclaration extends Attributed<"FunctionDeclaration"> {
  /** `static this()` is a constructor with a `static` attribute. An allocator is `@disable new();`. */
  readonly role: "function" | "constructor" | "destructor" | "postblit" | "allocator";
  /** Absent where it is inferred. */
  readonly returnType?: Type;
  /** `this` in a constructor, destructor or postblit, `new` in an allocator. */
  readonly name: Identifier;
  readonly templateParameters?: TemplateParameterList;
  /** Empty in a postblit, though its range holds `(this)`. */
  readonly parameters: ParameterList;
  readonly trailingAttributes: readonly Attribute[];
  readonly constraint?: Constraint;
  readonly contracts: readonly Contract[];
  readonly bodyKeyword?: "do" | "body";
  /** Without one, a `;` ends the declaration, unless its last contract is a block. */
  readonly body?: BlockStatement | ShortenedBody;
}

/** The `=> value;` of a function declaration. */
export interface ShortenedBody extends NodeOfKind<"ShortenedBody"> {
  readonly value: Expression;
}

/** Only the `x` of `x => …` is not `parenthesized`. */
export interface ParameterList extends NodeOfKind<"ParameterList"> {
  readonly parameters: readonly Parameter[];
  readonly parenthesized: boolean;
}

/** A lone name is the `name` in a function literal and the `type` elsewhere. A C-style `...` has neither. */
export interface Parameter extends Attributed<"Parameter"> {
  readonly type?: Type;
  readonly name?: Identifier;
  readonly pattern?: TuplePattern;
  readonly defaultValue?: Expression;
  /** Whether `...` follows. */
  readonly variadic: boolean;
}

/** `in (test, message)`, `out (result; test, message)`, `out (; test)` */
export interface ExpressionContract extends NodeOfKind<"ExpressionContract"> {
  readonly keyword: "in" | "out";
  readonly result?: Identifier;
  readonly arguments: readonly Argument[];
}

/** `in { … }`, `out { … }`, `out (result) { … }` */
export interface BlockContract extends NodeOfKind<"BlockContract"> {
  readonly keyword: "in" | "out";
  readonly result?: Identifier;
  readonly body: BlockStatement;
}

export type Contract = ExpressionContract | BlockContract;

export type FunctionPart = ShortenedBody | ParameterList | Parameter | Contract;
