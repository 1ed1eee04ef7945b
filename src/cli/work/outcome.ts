import type { Diagnostic } from "../../../grammar/index.js";
import type { Encoding } from "../../files/encoding.js";
import type { LowerResult, RunOptions } from "../../lower.js";

/** What is done to each file of a run. Like an outcome, it is data that can pass between threads. */
export interface Recipe {
  /** Absent for a run that only formats. */
  readonly lowering?: RunOptions;
  readonly format?: boolean;
  readonly lineDirectives?: boolean;
  /** Whether outcomes carry their `details`. */
  readonly keepsDetails?: boolean;
}

export interface Details extends Omit<LowerResult, "diagnostics"> {
  readonly source: string;
  readonly encoding: Encoding;
}

/** What became of one file. */
export interface Outcome {
  /** A `faulty` file is at fault itself. A `failed` one could not be read or worked on. */
  readonly kind: "changed" | "unchanged" | "skipped" | "faulty" | "failed";
  /** The result, in the file's own encoding. */
  readonly bytes?: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
  /** Why the file as a whole has no result. */
  readonly remark?: string;
  readonly imports?: LowerResult["imports"];
  readonly details?: Details;
}

export function noResult(kind: "skipped" | "faulty" | "failed", remark: string): Outcome {
  return { kind, remark, diagnostics: [] };
}

export function ranOutOfStack({ diagnostics }: Outcome): boolean {
  return diagnostics.some(({ id }) => id === "too-complex");
}
