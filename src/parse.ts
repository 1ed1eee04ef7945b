import { forEachNode, parse as parseLazily, Source, SourceError } from "../grammar/index.js";
import type { Comment, Diagnostic, Module } from "../grammar/index.js";

export interface ParseOptions {
  /** The file's name, for diagnostics. */
  readonly path?: string;
}

export interface ParseResult {
  /** Absent if there is an error. */
  readonly tree: Module | undefined;
  readonly comments: readonly Comment[];
  readonly diagnostics: readonly Diagnostic[];
  /** Gives the text, line and column of a range. */
  readonly source: Source;
}

/** Parses all of a file of plain or extended D. A fault in it comes back as a diagnostic. */
export function parse(text: string, { path }: ParseOptions = {}): ParseResult {
  const source = new Source(text, path);
  try {
    const { module, tokens } = parseLazily(source);
    // Reading a node parses it, so that none is left to throw at the caller.
    forEachNode(module, () => true);
    return { tree: module, comments: tokens.commentsIn(module), diagnostics: [], source };
  } catch (error) {
    if (error instanceof SourceError) return { tree: undefined, comments: [], diagnostics: [error.diagnostic], source };
    throw error;
  }
}
