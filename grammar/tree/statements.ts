import type { Attribute, Attributed, PragmaAttribute } from "./attributes.js";
import type { NodeOfKind } from "./base.js";
import type { Declaration } from "./declarations.js";
import type { Expression, Identifier, Interval } from "./expressions.js";
import type { TuplePattern } from "./extensions.js";
import type { NodeList } from "./node-list.js";
import type { Type } from "./types.js";

export interface BlockStatement extends NodeOfKind<"BlockStatement"> {
  readonly items: NodeList<Statement>;
}

export interface ExpressionStatement extends NodeOfKind<"ExpressionStatement"> {
  readonly expression: Expression;
}

/** A label before a closing brace has no body. */
export interface LabeledStatement extends NodeOfKind<"LabeledStatement"> {
  readonly label: Identifier;
  readonly body?: Statement;
}

/** The `auto x = e` of `if (auto x = e)`; also in `while`, `switch` and `with`. */
export interface DeclaringCondition extends Attributed<"DeclaringCondition"> {
  readonly type?: Type;
  readonly name: Identifier;
  readonly initializer: Expression;
}

export type Condition = Expression | DeclaringCondition;

export interface IfStatement extends NodeOfKind<"IfStatement"> {
  readonly condition: Condition;
  readonly consequent: Statement;
  readonly alternative?: Statement;
}

export interface WhileStatement extends NodeOfKind<"WhileStatement"> {
  readonly condition: Condition;
  readonly body: Statement;
}

export interface DoStatement extends NodeOfKind<"DoStatement"> {
  readonly body: Statement;
  readonly condition: Expression;
}

/** The initializer holds the first `;`, so `for (;;)` has an `EmptyDeclaration`. As a block it opens no scope. */
export interface ForStatement extends NodeOfKind<"ForStatement"> {
  readonly initializer: Statement;
  readonly condition?: Expression;
  readonly step?: Expression;
  readonly body: Statement;
}

/** A `foreach` variable or an element of a pattern: `ref int x`, `(a, b)`, and when `rest`, `tail...` or `...`. */
export interface Binding extends Attributed<"Binding"> {
  readonly type?: Type;
  readonly name?: Identifier;
  readonly pattern?: TuplePattern;
  readonly rest: boolean;
}

export interface ForeachStatement extends NodeOfKind<"ForeachStatement"> {
  readonly keyword: "foreach" | "foreach_reverse";
  readonly variables: readonly Binding[];
  readonly aggregate: Expression | Interval;
  readonly body: Statement;
}

export interface SwitchStatement extends NodeOfKind<"SwitchStatement"> {
  readonly isFinal: boolean;
  readonly condition: Condition;
  readonly body: Statement;
}

/**
 * `case a, b:` or `case a: .. case last:`. As in DMD, its items run to the next `case` or `default`, or through the
 * first `break`; they are a scope.
 */
export interface CaseStatement extends NodeOfKind<"CaseStatement"> {
  readonly values: readonly Expression[];
  readonly last?: Expression;
  readonly items: NodeList<Statement>;
}

export interface DefaultStatement extends NodeOfKind<"DefaultStatement"> {
  readonly items: NodeList<Statement>;
}

export interface BreakStatement extends NodeOfKind<"BreakStatement"> {
  readonly label?: Identifier;
}

export interface ContinueStatement extends NodeOfKind<"ContinueStatement"> {
  readonly label?: Identifier;
}

export interface ReturnStatement extends NodeOfKind<"ReturnStatement"> {
  readonly value?: Expression;
}

/** `goto label;`, `goto default;`, `goto case;`, `goto case value;` */
export interface GotoStatement extends NodeOfKind<"GotoStatement"> {
  readonly target: "label" | "default" | "case";
  readonly label?: Identifier;
  readonly value?: Expression;
}

export interface WithStatement extends NodeOfKind<"WithStatement"> {
  readonly subject: Condition;
  readonly body: Statement;
}

export interface SynchronizedStatement extends NodeOfKind<"SynchronizedStatement"> {
  readonly lock?: Expression;
  readonly body: Statement;
}

export interface TryStatement extends NodeOfKind<"TryStatement"> {
  readonly body: Statement;
  readonly catches: readonly CatchClause[];
  readonly finalizer?: Statement;
}

export interface CatchClause extends NodeOfKind<"CatchClause"> {
  readonly type?: Type;
  readonly name?: Identifier;
  readonly body: Statement;
}

/** `scope (exit) body` */
export interface ScopeGuardStatement extends NodeOfKind<"ScopeGuardStatement"> {
  readonly event: string;
  readonly body: Statement;
}

/** `pragma(…) body`, where the body is no declaration. */
export interface PragmaStatement extends NodeOfKind<"PragmaStatement"> {
  readonly pragma: PragmaAttribute;
  readonly body: Statement;
}

/** `asm pure { … }`. The instructions are the source's text, with the braces. */
export interface AsmStatement extends NodeOfKind<"AsmStatement"> {
  readonly trailingAttributes: readonly Attribute[];
  readonly instructions: string;
}

export type Statement =
  | Declaration
  | BlockStatement
  | ExpressionStatement
  | LabeledStatement
  | IfStatement
  | WhileStatement
  | DoStatement
  | ForStatement
  | ForeachStatement
  | SwitchStatement
  | CaseStatement
  | DefaultStatement
  | BreakStatement
  | ContinueStatement
  | ReturnStatement
  | GotoStatement
  | WithStatement
  | SynchronizedStatement
  | TryStatement
  | ScopeGuardStatement
  | PragmaStatement
  | AsmStatement;

export type StatementPart = DeclaringCondition | Binding | CatchClause;
