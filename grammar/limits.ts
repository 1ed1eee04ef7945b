import { sourceError, type SourceError } from "./diagnostic.js";
import type { Range, Source } from "./source.js";

/** How deep brackets and token strings may nest. Real code stays under 50. */
export const MAXIMUM_NESTING = 500;

/** Chains such as `else if` nest without brackets, and only the size of the stack limits them. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** A caller that can get a larger stack tries again on this error's id. */
export function tooComplex(source: Source, range: Range): SourceError {
  return sourceError("too-complex", source, range, "this nests too deeply for dlower; split it into smaller parts");
}
