import type { NodeOf, Term } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Definition, DefinitionOf, Doubt } from "./definitions.js";
import type { TypeInfo } from "./meanings.js";

/** A parameter, or a field or template parameter in the role of one. */
export interface CalleeParameter {
  readonly name?: string;
  readonly path: Path<NodeOf<"Parameter" | "TemplateParameter"> | DefinitionOf<"variable">["path"]["node"]>;
  /** `in` is by value or by reference, as the compiler's flags have it. `@rvalue` counts as `ref`. */
  readonly passing: "value" | "ref" | "autoRef" | "out" | "lazy" | "in";
  readonly defaultValue?: Path<Term>;
  /** Whether a call may leave it out: it has a default, is variadic or is a field. */
  readonly optional: boolean;
  /**
   * How many arguments it takes.
   * - `one`
   * - `typesafe`: `int[] values...`
   * - `untyped`: a C-style `...`
   * - `deduced`: the `Args args` of the function's own `Args...`
   * - `unknown`: its type is, or may be, some other sequence
   */
  readonly arity: "one" | "typesafe" | "untyped" | "deduced" | "unknown";
  /** A type that the call deduces is `unknown`. Reading this or `arity` may read imports. */
  readonly type: TypeInfo;
}

/** One thing that a call may run. */
export interface Candidate {
  /** The function or constructor, or the struct of a literal. A function pointer or delegate has none. */
  readonly definition?: Definition;
  /** Whether it is a function template, of either spelling. */
  readonly isTemplate: boolean;
  /** Whether the call, or an alias on the way, gives template arguments. */
  readonly isInstantiated: boolean;
  readonly parameters: readonly CalleeParameter[];
}

export interface WrittenArgument {
  /** Without its name. */
  readonly value: Path<Term>;
  readonly name?: string;
  /** How many arguments it makes: 1, or the length of a sequence. Not set if it may be a sequence of unknown length. */
  readonly count?: number;
}

export interface Call {
  /**
   * - `function`: `f(…)`, `mod.f(…)`, `Type.f(…)`, and a method of `this` by its bare name
   * - `method`: `value.f(…)`
   * - `ufcs`: `value.f(…)` for a free `f`
   * - `constructor`: `S(…)`, `new C(…)`, `this(…)`, `super(…)`
   * - `literal`: `S(…)` or `new S(…)` without a constructor
   * - `opCall`: of a value or of a type
   * - `indirect`: through a function pointer or delegate, or of a function literal
   *
   * With a `doubt` it is only the form of the candidates seen. For a receiver of unknown type that is `ufcs`.
   * Only a `literal` is surely one: its doubt is about the fields.
   */
  readonly form: "function" | "method" | "ufcs" | "constructor" | "literal" | "opCall" | "indirect";
  /** Without a `doubt` these are all, and there is at least one. */
  readonly candidates: readonly Candidate[];
  readonly doubt?: Doubt;
  /** In a `ufcs` call the receiver is the first. */
  readonly arguments: readonly WrittenArgument[];
}

/** Why a candidate can't take a call. The numbers are indices into its parameters and the call's arguments. */
export type Mismatch =
  | { readonly problem: "unknownName" | "tooMany"; readonly argument: number }
  | { readonly problem: "givenTwice"; readonly argument: number; readonly parameter: number }
  | { readonly problem: "missing"; readonly parameter: number };

/** Where arguments go, by their names and their number. Types play no part. */
export interface ArgumentBinding {
  /** Set only if the candidate surely can't take the call. */
  readonly mismatch?: Mismatch;
  /** For each argument, the index of the parameter at which it starts, if that is known. */
  readonly parameterOf: readonly (number | undefined)[];
  /** Whether the place of every argument and of each of its elements is known, and so `skipped` too. */
  readonly exact: boolean;
  /** The parameters that get no argument, in order. Empty unless `exact`. */
  readonly skipped: readonly number[];
}
