import type { Attribute } from "./attributes.js";
import type { NodeOfKind } from "./base.js";
import type {
  Identifier,
  Interval,
  MemberExpression,
  MixinExpression,
  ModuleScopedName,
  TemplateInstance,
  Term,
  TraitsExpression,
  TypeofExpression,
} from "./expressions.js";
import type { TupleType, Unquote } from "./extensions.js";
import type { ParameterList } from "./functions.js";

/** `int`, `void` and the rest. */
export interface FundamentalType extends NodeOfKind<"FundamentalType"> {
  readonly name: string;
}

/** `const(T)`, or `const T` when not `parenthesized`. Before a declaration or parameter, that `const` is an attribute. */
export interface QualifiedType extends NodeOfKind<"QualifiedType"> {
  readonly qualifier: "const" | "immutable" | "inout" | "shared";
  readonly type: Type;
  readonly parenthesized: boolean;
}

export interface PointerType extends NodeOfKind<"PointerType"> {
  readonly target: Type;
}

/** `T[]`, `T[3]`, `V[K]`, and an element or slice of a sequence: `Ts[0]`, `Ts[1 .. $]`. */
export interface ArrayType extends NodeOfKind<"ArrayType"> {
  readonly element: Type;
  readonly index?: Term | Interval;
}

/** `R function(A) pure`, `R delegate(A)`, or with no keyword the `R(A)` of `alias F = R(A);`. */
export interface FunctionType extends NodeOfKind<"FunctionType"> {
  readonly returnType: Type;
  readonly keyword?: "function" | "delegate";
  readonly parameters: ParameterList;
  readonly trailingAttributes: readonly Attribute[];
}

/** `__vector(T[4])` */
export interface VectorType extends NodeOfKind<"VectorType"> {
  readonly type: Type;
}

export type Type =
  | FundamentalType
  | QualifiedType
  | PointerType
  | ArrayType
  | FunctionType
  | VectorType
  | TupleType
  | Identifier
  | TemplateInstance
  | ModuleScopedName
  | MemberExpression
  | TypeofExpression
  | MixinExpression
  | TraitsExpression
  | Unquote;
