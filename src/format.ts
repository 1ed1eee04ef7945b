import { BYTE_ORDER_MARK, type Diagnostic, parse, Source, SourceError } from "../grammar/index.js";
import { printFile } from "./printer/file.js";
import type { EndOfLine } from "./printer/line-ends.js";
import { completeStyle, type Style } from "./printer/style.js";

export interface FormatOptions extends Partial<Style> {
  /** The file's name, for diagnostics. */
  readonly path?: string;
  /** By default the file keeps its line ends. */
  readonly endOfLine?: EndOfLine;
}

export interface FormatResult {
  /** Absent if there is an error. */
  readonly code: string | undefined;
  readonly diagnostics: Diagnostic[];
}

/** Formats plain or extended D. Only the white space between tokens changes. */
export function format(source: string, options: FormatOptions = {}): FormatResult {
  try {
    const file = parse(new Source(source, options.path));
    const code = printFile(file, completeStyle(options), options.endOfLine ?? "auto").render();
    return { code: source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + code : code, diagnostics: [] };
  } catch (error) {
    if (error instanceof SourceError) return { code: undefined, diagnostics: [error.diagnostic] };
    throw error;
  }
}
