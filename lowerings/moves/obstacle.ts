import type { Range } from "../../grammar/index.js";

/** Why a variable is copied at a use. Each sentence follows "`b` is copied, since". */
export const REASONS = {
  usedLater: "it is used again",
  usedAlongside: "the same expression also uses it",
  walked: "a statement still goes over it",
  inheritedContract: "an inherited `out` contract may read it",
  inContract: "the use is in a contract",
  repeated: "an expansion repeats the use",
  addressed: "its address or a slice of it is taken",
  stored: "a value that may point into it is stored",
  captured: "a nested function or type mentions it",
  aliased: "an alias or a template argument mentions it",
  guarded: "a scope guard in a `static foreach` mentions it",
  lazy: "a `lazy` argument mentions it",
  hidden: "it is in reach of a mixin or of `asm`",
  ambiguous: "its name may mean something else in another build",
  notOwned: "it is no local or by-value parameter that this function may change",
  unknownCallee: "it is not known what is called",
  unknownTarget: "it is not known what it is stored in",
  unknownShape: "it is not known whether it is a sequence",
  byReference: "it may bind by reference",
  converted: "it may convert to another type",
  builtInPlace: "it is built in the place of the result",
  isResult: "it may already be the function's result",
} as const;

export type Reason = keyof typeof REASONS;

export interface Obstacle {
  readonly reason: Reason;
  /** The later use or the escape, if the cause is not the use itself. */
  readonly at?: Range;
}
