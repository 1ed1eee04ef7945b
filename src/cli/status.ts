/** Exit statuses. Where several apply, the highest counts. */
export const Status = { done: 0, sourceFault: 1, failure: 2 } as const;

/** A call that can't be carried out as it is written. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** What to say of an error that is dlower's own fault. */
export function describeBug(error: unknown): string {
  if (error instanceof Error && process.env.DLOWER_DEBUG) return `dlower has a bug: ${error.stack}`;
  const reason = error instanceof Error ? error.message : String(error);
  return `dlower has a bug: ${reason} (set DLOWER_DEBUG=1 to see where)`;
}
