import type { Attribute, Location, Node, NodeKind, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { ModuleView } from "../program.js";
import type { Meaning } from "./meanings.js";

/** The nodes that give each kind of definition its name. */
interface DefiningNodes {
  /** Also a field and a manifest constant. The `result` of a contract is defined by the contract. */
  variable: "Declarator" | "Binding" | "DeclaringCondition" | "CatchClause" | "ExpressionContract" | "BlockContract";
  /** A `Binding` is a part of a tuple parameter. */
  parameter: "Parameter" | "Binding";
  /** Also a function template. Constructors, destructors and postblits are `__ctor`, `__dtor` and `__postblit`. */
  function: "FunctionDeclaration";
  aggregate: "AggregateDeclaration" | "NewAnonymousClass";
  enum: "EnumDeclaration";
  enumMember: "EnumMember";
  template: "TemplateDeclaration";
  /** Also a name that an `is` expression binds. */
  templateParameter: "TemplateParameter" | "IsExpression";
  /** Lookups see through an alias of a name. What they leave is an alias of a type, an instance or a literal. */
  alias: "AliasBinding" | "TargetFirstAlias" | "AliasAssignment" | "AliasThis" | "ImportBinding";
  /** The first part of an imported module's name, or its new name. */
  module: "ImportedModule" | "Module";
  /** The name of a template mixin or of a C++ namespace. */
  namespace: "TemplateMixin" | "LinkageAttribute";
}

export type DefinitionKind = keyof DefiningNodes;
export type Visibility = "private" | "package" | "protected" | "public" | "export";

/** An instance of a template. */
export interface TemplateBindings {
  /** The stores of `ContextCache`. */
  readonly answers: (object | undefined)[];
  readonly template: Node;
  /** What its parameters stand for, and those of the instances around it. One that is not listed stands for itself. */
  readonly arguments: ReadonlyMap<NodeOf<"TemplateParameter">, () => Meaning>;
  /** The instance in whose code it is written. */
  readonly origin?: TemplateBindings;
}

export const OWNER_KINDS = [
  "FunctionDeclaration",
  "FunctionLiteral",
  "UnitTest",
  "Invariant",
  "AggregateDeclaration",
  "NewAnonymousClass",
  "TemplateDeclaration",
] as const satisfies NodeKind[];

export type Owner = NodeOf<(typeof OWNER_KINDS)[number]>;

/** What, besides its path, decides the meaning of a piece of code. */
export interface Context {
  readonly module: ModuleView;
  /** The template instance through which it was reached. */
  readonly bindings?: TemplateBindings;
  /** The `mixin M;` through which it was reached. Its path is then one into `M`. */
  readonly mixedInBy?: MixinSite;
}

export interface MixinSite {
  readonly path: Path<NodeOf<"TemplateMixin">>;
  readonly context: Context;
  readonly template: NodeOf<"TemplateDeclaration">;
}

/** A branch of a `version`, `debug` or `static if`, or the body of a `static foreach`. */
export interface Branch {
  /** Equal for two branches that one test decides. */
  readonly test: Node | string;
  readonly holds: boolean;
}

export interface DefinitionOf<Kind extends DefinitionKind> extends Context {
  readonly kind: Kind;
  readonly name: string;
  /** It may lead into an imported module. Every question of the index may be asked with it. */
  readonly path: Path<NodeOf<DefiningNodes[Kind]>>;
  /** Where the name stands, for a note in a diagnostic. */
  readonly location: Location;
  /** Its own, after those of the labels and blocks around it in its scope. */
  readonly attributes: readonly Attribute[];
  readonly visibility: Visibility;
  /** The nearest function, named aggregate or template around it. There is none at module level. */
  readonly owner?: Path<Owner>;
  /** The branches that it is under and the use is not. Empty if it surely exists. */
  readonly branches: readonly Branch[];
  /** Whether it is a template that has been given its arguments. */
  readonly isInstantiated?: boolean;
  /** The `template f(…) { … }` for whose instance it stands, as its eponymous member. */
  readonly template?: DefinitionOf<"template">;
}

/** One declared name. The same one may come as several objects: compare with `isSameDefinition`. */
export type Definition = { [Kind in DefinitionKind]: DefinitionOf<Kind> }[DefinitionKind];

/** Why only the compiler can tell. */
export type Doubt =
  /** An import that could declare the name is not found, or is not valid D. `location` is its name in the `import`. */
  | { readonly reason: "missingImport" | "unreadableImport"; readonly module: string; readonly location: Location }
  /** Every candidate is listed, but `version` or `static if` chooses among them. Any other doubt outranks this one. */
  | { readonly reason: "conditional" }
  /** A mixin may declare the name, or the use is in a mixin template and means what it means in the host. */
  | { readonly reason: "mixin" }
  /** The name may be a member of a type that is not known: a receiver, a base class, the subject of a `with`. */
  | { readonly reason: "type" }
  /** It takes evaluation: `opDispatch`, `__traits`, a term that is no name, a circular alias. */
  | { readonly reason: "computed" };

/**
 * - `found`: the definitions are the whole overload set. If they have `branches`, the name has no other meaning.
 * - `absent`: nothing declares the name.
 * - `unknown`: the definitions are the candidates seen so far. That they agree proves nothing.
 */
export type Lookup =
  | { readonly status: "found" | "absent"; readonly definitions: readonly Definition[]; readonly doubt?: undefined }
  | { readonly status: "unknown"; readonly definitions: readonly Definition[]; readonly doubt: Doubt };

/** Whether two definitions are one, even if they come from different passes over a file. */
export function isSameDefinition(left: Definition, right: Definition): boolean {
  if (left.name !== right.name || left.module.name !== right.module.name) return false;
  const { start } = left.path.node;
  return left.path.node === right.path.node || (start >= 0 && start === right.path.node.start);
}

/** Whether one of the keywords is among the attributes of a definition or a node. */
export function hasKeyword(holder: { readonly attributes: readonly Attribute[] }, ...keywords: string[]): boolean {
  return (
    holder.attributes.length > 0 &&
    holder.attributes.some((attribute) => "keyword" in attribute && keywords.includes(attribute.keyword))
  );
}
