import type { Range, Source } from "./source.js";

export interface Location extends Range {
  readonly source: Source;
}

/** A related place, such as the declaration that a faulty call names. */
export interface Note extends Location {
  readonly message: string;
}

export interface Diagnostic extends Location {
  /** A stable name for the kind of problem, such as `unknown-parameter`. */
  readonly id: string;
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  readonly notes?: readonly Note[];
  /** Text that probably belongs in the place of the range. */
  readonly suggestion?: string;
}

/** Carries a diagnostic out of work that can't go on, such as lexing an unclosed string. */
export class SourceError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.name = "SourceError";
  }
}

export function sourceError(id: string, source: Source, range: Range, message: string, notes?: Note[]): SourceError {
  return new SourceError({ id, severity: "error", source, start: range.start, end: range.end, message, notes });
}
