import { sourceError, type SourceError } from "./diagnostic.js";
import type { Range, Source } from "./source.js";

/** How deep brackets, token strings and statements without braces may nest. Real code stays under 50. */
export const MAXIMUM_NESTING = 500;

/** How many arms an `else if` chain may have. Generated code has thousands. */
export const MAXIMUM_ARMS = 20_000;

export function tooDeep(source: Source, range: Range, what: string): SourceError {
  const message = `${what} nest more than ${MAXIMUM_NESTING} deep here, which is dlower's limit`;
  return sourceError("too-deep", source, range, message);
}

export function tooManyArms(source: Source, range: Range): SourceError {
  return sourceError(
    "too-deep",
    source,
    range,
    `this chain has more than ${MAXIMUM_ARMS} arms, which is dlower's limit`,
  );
}

/** Chains such as `a.b().c()` nest without brackets, and only the size of the stack limits them. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** A caller that can get a larger stack tries again on this error's id. */
export function tooComplex(source: Source, range: Range): SourceError {
  return sourceError("too-complex", source, range, "this nests too deeply for dlower; split it into smaller parts");
}
