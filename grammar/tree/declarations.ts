import type { Attribute, Attributed } from "./attributes.js";
import type { NodeOfKind } from "./base.js";
import type { Argument, Expression, Identifier, Interval, Literal, MixinExpression, Term } from "./expressions.js";
import type { Snippet, UnpackDeclarator } from "./extensions.js";
import type { FunctionDeclaration, ParameterList } from "./functions.js";
import type { NodeList } from "./node-list.js";
import type { Binding, BlockStatement, Statement } from "./statements.js";
import type { Type } from "./types.js";

/** A whole file. Its range is the whole text. */
export interface Module extends NodeOfKind<"Module"> {
  readonly items: NodeList<Declaration>;
}

export interface ModuleDeclaration extends Attributed<"ModuleDeclaration"> {
  readonly name: ModuleName;
  readonly edition?: Literal;
}

/** `std.algorithm` */
export interface ModuleName extends NodeOfKind<"ModuleName"> {
  readonly parts: readonly string[];
}

/** `import a, io = b : x, y = z;`. The bindings select from the last module. `static` is an attribute. */
export interface ImportDeclaration extends Attributed<"ImportDeclaration"> {
  readonly modules: readonly ImportedModule[];
  readonly bindings: readonly ImportBinding[];
}

export interface ImportedModule extends NodeOfKind<"ImportedModule"> {
  readonly alias?: Identifier;
  readonly name: ModuleName;
}

export interface ImportBinding extends NodeOfKind<"ImportBinding"> {
  readonly alias?: Identifier;
  readonly name: Identifier;
}

/** `int a, b = 1;`, `auto a = 1;`, `enum size(T) = T.sizeof;`, `auto (a, b) = e;` */
export interface VariableDeclaration extends Attributed<"VariableDeclaration"> {
  readonly type?: Type;
  readonly declarators: readonly (Declarator | UnpackDeclarator)[];
}

/** Only a bit field has a `width`, and only a bit field may lack a name. */
export interface Declarator extends NodeOfKind<"Declarator"> {
  readonly name?: Identifier;
  readonly templateParameters?: TemplateParameterList;
  readonly width?: Expression;
  readonly initializer?: Expression;
}

/** `alias A = int, B(T) = T[];` */
export interface AliasDeclaration extends Attributed<"AliasDeclaration"> {
  readonly bindings: readonly AliasBinding[];
}

export interface AliasBinding extends NodeOfKind<"AliasBinding"> {
  readonly name: Identifier;
  readonly templateParameters?: TemplateParameterList;
  /** After the `=`, as in `alias F = extern (C) void function();`. */
  readonly targetAttributes: readonly Attribute[];
  readonly target: Term;
}

/** `alias int A, B;`, and with parameters `alias int F(int) pure;` */
export interface TargetFirstAlias extends Attributed<"TargetFirstAlias"> {
  readonly targetAttributes: readonly Attribute[];
  readonly target: Type;
  readonly names: readonly Identifier[];
  readonly parameters?: ParameterList;
  readonly trailingAttributes: readonly Attribute[];
}

/** `alias name this;`, or when `assigned`, `alias this = name;` */
export interface AliasThis extends Attributed<"AliasThis"> {
  readonly name: Identifier;
  readonly assigned: boolean;
}

/** `A = AliasSeq!(A, int);` in a template. */
export interface AliasAssignment extends NodeOfKind<"AliasAssignment"> {
  readonly name: Identifier;
  readonly target: Term;
}

export interface AggregateDeclaration extends Attributed<"AggregateDeclaration"> {
  readonly keyword: "struct" | "union" | "class" | "interface";
  readonly name?: Identifier;
  readonly templateParameters?: TemplateParameterList;
  readonly constraint?: Constraint;
  readonly bases: readonly Type[];
  /** Whether the constraint follows the bases. */
  readonly constraintLast: boolean;
  readonly body?: DeclarationBlock;
}

export interface EnumDeclaration extends Attributed<"EnumDeclaration"> {
  readonly name?: Identifier;
  readonly baseType?: Type;
  readonly body?: EnumBody;
}

export interface EnumBody extends NodeOfKind<"EnumBody"> {
  readonly items: NodeList<EnumMember>;
}

export interface EnumMember extends Attributed<"EnumMember"> {
  readonly type?: Type;
  readonly name: Identifier;
  readonly value?: Expression;
}

export interface TemplateDeclaration extends Attributed<"TemplateDeclaration"> {
  readonly isMixin: boolean;
  readonly name: Identifier;
  readonly templateParameters: TemplateParameterList;
  readonly constraint?: Constraint;
  readonly body: DeclarationBlock;
}

export interface TemplateParameterList extends NodeOfKind<"TemplateParameterList"> {
  readonly parameters: readonly TemplateParameter[];
}

/** `T : U = V`, `int n = 1`, `alias f`, `alias int x`, `Ts...`, `this T` */
export interface TemplateParameter extends NodeOfKind<"TemplateParameter"> {
  readonly role: "type" | "value" | "alias" | "sequence" | "this";
  readonly type?: Type;
  readonly name: Identifier;
  readonly specialization?: Term;
  readonly defaultValue?: Term;
}

/** A template's `if (condition)`. */
export interface Constraint extends NodeOfKind<"Constraint"> {
  readonly condition: Expression;
}

/** `mixin M!T name;`, or when `assigned`, `mixin name = M!T;` */
export interface TemplateMixin extends Attributed<"TemplateMixin"> {
  readonly template: Type;
  readonly name?: Identifier;
  readonly assigned: boolean;
}

/** `mixin("…");`, among declarations or statements. */
export interface MixinDeclaration extends Attributed<"MixinDeclaration"> {
  readonly mixin: MixinExpression;
}

export interface StaticAssert extends Attributed<"StaticAssert"> {
  readonly arguments: readonly Argument[];
}

/** `invariant { … }`, `invariant () { … }` with empty `arguments`, or `invariant (test, message);` with no body. */
export interface Invariant extends Attributed<"Invariant"> {
  readonly arguments?: readonly Argument[];
  readonly body?: BlockStatement;
}

export interface UnitTest extends Attributed<"UnitTest"> {
  readonly body: BlockStatement;
}

/** The braces of an aggregate, a template or a branch. With attributes, `private { … }`. */
export interface DeclarationBlock extends Attributed<"DeclarationBlock"> {
  readonly items: NodeList<Declaration>;
}

/**
 * `private:`, which holds for the items after it in the same list. As a branch, as in `version (X):` (where it has no
 * attributes) or `version (X) @safe:`, it puts those items under the condition too.
 */
export type AttributeLabel = Attributed<"AttributeLabel">;

/** A lone `;`, among declarations or statements. With an attribute, `pragma(msg, x);`. */
export type EmptyDeclaration = Attributed<"EmptyDeclaration">;

/** `static if`, `version` or `debug`, among declarations or statements. The branches open no scope. */
export interface ConditionalCompilation extends Attributed<"ConditionalCompilation"> {
  readonly condition: StaticIfCondition | VersionCondition;
  readonly consequent: Statement;
  readonly alternative?: Statement;
}

/** `static if (test)` */
export interface StaticIfCondition extends NodeOfKind<"StaticIfCondition"> {
  readonly test: Expression;
}

/** `version (tag)`, `debug (tag)`, `debug` */
export interface VersionCondition extends NodeOfKind<"VersionCondition"> {
  readonly keyword: "version" | "debug";
  readonly tag?: string;
}

/** `version = tag;` */
export interface VersionSpecification extends Attributed<"VersionSpecification"> {
  readonly keyword: "version" | "debug";
  readonly tag: string;
}

/** Among declarations or statements. The body opens no scope. */
export interface StaticForeach extends Attributed<"StaticForeach"> {
  readonly keyword: "foreach" | "foreach_reverse";
  readonly variables: readonly Binding[];
  readonly aggregate: Expression | Interval;
  readonly body: Statement;
}

export type Declaration =
  | ModuleDeclaration
  | ImportDeclaration
  | VariableDeclaration
  | FunctionDeclaration
  | AliasDeclaration
  | TargetFirstAlias
  | AliasThis
  | AliasAssignment
  | AggregateDeclaration
  | EnumDeclaration
  | TemplateDeclaration
  | TemplateMixin
  | MixinDeclaration
  | StaticAssert
  | Invariant
  | UnitTest
  | DeclarationBlock
  | AttributeLabel
  | EmptyDeclaration
  | ConditionalCompilation
  | VersionSpecification
  | StaticForeach
  | Snippet;

export type DeclarationPart =
  | ModuleName
  | ImportedModule
  | ImportBinding
  | Declarator
  | AliasBinding
  | EnumBody
  | EnumMember
  | TemplateParameterList
  | TemplateParameter
  | Constraint
  | StaticIfCondition
  | VersionCondition;
