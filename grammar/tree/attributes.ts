import type { NodeOfKind } from "./base.js";
import type { Argument, Identifier, Term } from "./expressions.js";

/** `static`, `const`, `private`, `ref`, `lazy`, the `enum` of `enum x = 1;` and every other lone keyword. */
export interface KeywordAttribute extends NodeOfKind<"KeywordAttribute"> {
  readonly keyword: string;
}

/** `align(4)`, `deprecated("why")`, `package(a.b)` */
export interface ParameterizedAttribute extends NodeOfKind<"ParameterizedAttribute"> {
  readonly keyword: "align" | "deprecated" | "package";
  readonly argument: Term;
}

/** `extern (C)`, `extern (Objective-C)`, `extern (C++, a.b)`, `extern (C++, class)` */
export interface LinkageAttribute extends NodeOfKind<"LinkageAttribute"> {
  readonly language: string;
  readonly arguments: readonly Argument[];
}

export interface PragmaAttribute extends NodeOfKind<"PragmaAttribute"> {
  readonly name: Identifier;
  readonly arguments: readonly Argument[];
}

/** `@safe`, `@value`, `@Name!T`, `@"text"`, `@int`. In `@Name(a)` the value is a `CallExpression`. */
export interface AtAttribute extends NodeOfKind<"AtAttribute"> {
  readonly value: Term;
}

/** `@(a, b)` */
export interface AtAttributeList extends NodeOfKind<"AtAttributeList"> {
  readonly arguments: readonly Argument[];
}

export type Attribute =
  KeywordAttribute | ParameterizedAttribute | LinkageAttribute | PragmaAttribute | AtAttribute | AtAttributeList;

/** A node with attributes before it, which its range includes. */
export interface Attributed<Kind extends string> extends NodeOfKind<Kind> {
  readonly attributes: readonly Attribute[];
}
