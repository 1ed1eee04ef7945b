/** The library. The Prettier plugin is `dlower/prettier`. */

import { Source } from "../grammar/index.js";
import { withLineDirectives } from "./line-directives.js";
import { Lowerer, type FileOptions, type LowerResult, type RunOptions } from "./lower.js";

export type { Comment, Diagnostic, Location, Note, Position, Range, Source } from "../grammar/index.js";
export type * from "../grammar/tree/index.js";
export { forEachNode } from "../grammar/tree/index.js";
export type { Rewrite } from "../lowerings/lowering.js";
export { decode, encode, type Decoded, type Encoding } from "./files/encoding.js";
export { format, type FormatOptions, type FormatResult } from "./format.js";
export type { LowerResult, Mapping } from "./lower.js";
export { parse, type ParseOptions, type ParseResult } from "./parse.js";
export type { BraceStyle, Style } from "./printer/style.js";
export { renderDiagnostic, type RenderOptions } from "./render-diagnostic.js";
export type { Change } from "./splice/output.js";
export { TargetError } from "./target.js";

export interface LowerOptions extends RunOptions, FileOptions {
  /** Whether to add `#line`, so that the compiler names the lines of the source, in the file `path`. */
  readonly lineDirectives?: boolean;
}

/** Rewrites extended D as plain D. Faults in the source come back as diagnostics; a wrong target throws. */
export function lower(source: string, options: LowerOptions = {}): LowerResult {
  const result = new Lowerer(options).lower(source, options);
  return options.lineDirectives ? withLineDirectives(result, new Source(source, options.path)) : result;
}
