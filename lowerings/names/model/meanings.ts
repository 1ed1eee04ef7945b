import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Context, DefinitionOf, Doubt } from "./definitions.js";

export type Qualifier = NodeOf<"QualifiedType">["qualifier"];

type TypeShape =
  /** `size_t` counts as one, since the target decides which it is. */
  | { readonly kind: "fundamental"; readonly name: string }
  | {
      readonly kind: "aggregate";
      readonly keyword: NodeOf<"AggregateDeclaration">["keyword"];
      readonly definition: DefinitionOf<"aggregate">;
    }
  | { readonly kind: "enum"; readonly definition: DefinitionOf<"enum"> }
  | { readonly kind: "pointer"; readonly target: TypeInfo }
  | { readonly kind: "array"; readonly element: TypeInfo }
  | { readonly kind: "staticArray"; readonly element: TypeInfo; readonly length?: number }
  | { readonly kind: "associativeArray"; readonly key: TypeInfo; readonly element: TypeInfo }
  /** A function pointer or a delegate, with the node that shows its parameters. */
  | {
      readonly kind: "callable";
      readonly path: Path<NodeOf<"FunctionType" | "FunctionLiteral" | "FunctionDeclaration">>;
      readonly context: Context;
    }
  /** `(A, B)` or a `std.typecons.Tuple`. There are no `elements` if their number is not known. `hasNames` if it may name them. */
  | { readonly kind: "tuple"; readonly elements?: readonly TypeInfo[]; readonly hasNames?: boolean }
  /** A type parameter of a template, seen from inside it. */
  | { readonly kind: "templateParameter"; readonly definition: DefinitionOf<"templateParameter"> }
  | { readonly kind: "unknown"; readonly doubt?: Doubt };

/** A type as far as declarations show it. Its parts have its qualifiers too: `const(int[])` has `const` elements. */
export type TypeInfo = TypeShape & { readonly qualifiers: readonly Qualifier[] };
export type TypeOf<Kind extends TypeInfo["kind"]> = Extract<TypeInfo, { kind: Kind }>;

/** What a name, a type or an expression stands for. Only `sequence` and `unknown` can be compile-time sequences. */
export type Meaning =
  | { readonly kind: "type"; readonly type: TypeInfo }
  | { readonly kind: "value"; readonly type: TypeInfo }
  /** Functions or function templates. `type` is what naming them without parentheses gives. */
  | { readonly kind: "function"; readonly type: TypeInfo }
  /** A template that is not instantiated, or an instance or mixin that is only a scope. */
  | { readonly kind: "template"; readonly instance?: DefinitionOf<"template"> }
  /** A module or a package, with the imports that make its name known. */
  | { readonly kind: "module"; readonly name: string; readonly imports: readonly DefinitionOf<"module">[] }
  /** One thing of an unknown kind, such as an `alias` parameter or `Ts[i]`. */
  | { readonly kind: "single" }
  /** There are no `elements` if their number is not known. `holds` is set if all are known to be of one kind. */
  | { readonly kind: "sequence"; readonly elements?: readonly Meaning[]; readonly holds?: "type" | "value" }
  | { readonly kind: "unknown"; readonly doubt?: Doubt };

/** The fields of a struct, union or class in the order of `.tupleof`, those of anonymous structs and unions included. */
export interface Fields {
  readonly fields: readonly DefinitionOf<"variable">[];
  /** Set if there may be more or fewer than are listed. */
  readonly doubt?: Doubt;
  /** Whether some may share their storage, in a union. */
  readonly overlap: boolean;
}
