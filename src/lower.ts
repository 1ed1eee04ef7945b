import {
  isStackOverflow,
  parse,
  Source,
  SourceError,
  tooComplex,
  type Diagnostic,
  type Range,
} from "../grammar/index.js";
import { Chain } from "../lowerings/chain/run.js";
import { OLDEST_FRONT_END, type FrontEnd, type Rewrite } from "../lowerings/lowering.js";
import { NameIndex } from "../lowerings/names/index.js";
import { createModuleReader } from "./imports/index.js";
import type { Style } from "./printer/index.js";
import type { Change } from "./splice/output.js";
import { splice, type Spliced } from "./splice/splice.js";
import { resolveTarget } from "./target.js";

/** What holds for all the files of a run. */
export interface RunOptions {
  /** Where imports are looked for, as with `-I`. */
  readonly importPaths?: readonly string[];
  /** The paths of the files that are lowered together, which may import each other. */
  readonly files?: readonly string[];
  /** The oldest front end that must compile the output, as `"2.104"` or `2104`, or a compiler to ask. By default 2.100. */
  readonly target?: string | FrontEnd;
  /** Whether every local and by-value parameter moves on its last use. */
  readonly moveLastUse?: boolean;
  /** Whether to add a note for each use that could move. */
  readonly explainMoves?: boolean;
  /** Whether to parse all of a file, so that a syntax error in plain code is reported too. The code is the same. */
  readonly fullParse?: boolean;
}

export interface FileOptions {
  /** The file's path, for diagnostics and for the import root that its `module` declaration implies. */
  readonly path?: string;
  /** How new code is laid out. What is not set is taken from the file. */
  readonly style?: Partial<Style>;
}

export type LowerOptions = RunOptions & FileOptions;

/** A stretch of the output, with the source that it is a copy of or stands in for. */
export interface Mapping {
  readonly output: Range;
  readonly source: Range;
  readonly isCopied: boolean;
}

export interface LowerResult {
  /** Absent if there is an error. */
  readonly code: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly rewrites: readonly Rewrite[];
  /** The edits that turn the source into the code, in order. */
  readonly changes: readonly Change[];
  /** They cover the code, in order. */
  readonly mappings: readonly Mapping[];
  /** The paths of the imported files that were read, and the names of the modules that were not found. */
  readonly imports: { readonly paths: readonly string[]; readonly missing: readonly string[] };
}

export interface Prepared {
  readonly isChanged: boolean;
  print(style?: Partial<Style>): LowerResult;
}

const NO_RESULT = {
  code: undefined,
  rewrites: [],
  changes: [],
  mappings: [],
  imports: { paths: [], missing: [] },
} as const;

/** Lowers many files, reading each imported module once. */
export class Lowerer {
  readonly #index: NameIndex;
  readonly #chain: Chain;

  constructor({
    importPaths,
    files,
    target = OLDEST_FRONT_END,
    moveLastUse = false,
    explainMoves = false,
    fullParse,
  }: RunOptions = {}) {
    const { version, compiler } = resolveTarget(target);
    this.#index = new NameIndex(createModuleReader({ importPaths, files, compiler }));
    this.#chain = new Chain({ target: version, moveLastUse, explainMoves, fullParse }, this.#index);
  }

  lower(text: string, { path, style }: FileOptions = {}): LowerResult {
    return this.prepare(text, path).print(style);
  }

  /** Lowers a file without printing it yet, since finding its style is worth the time only if it changes. */
  prepare(text: string, path?: string): Prepared {
    const source = new Source(text, path);
    try {
      return this.#prepare(source);
    } catch (error) {
      const result = failure(error, source);
      return { isChanged: false, print: () => result };
    }
  }

  #prepare(source: Source): Prepared {
    const file = parse(source);
    const { module, diagnostics, rewrites } = this.#chain.lower(file);
    const { sources, missing } = this.#index.dependenciesOf(file);
    const imports = { paths: sources.map(({ path }) => path), missing };
    if (diagnostics.some(({ severity }) => severity === "error")) {
      return { isChanged: false, print: () => ({ ...NO_RESULT, diagnostics, imports }) };
    }
    const print = (style: Partial<Style> = {}) => {
      try {
        return resultOf(splice(file, module, style), { diagnostics, rewrites, imports });
      } catch (error) {
        return { ...failure(error, source), imports };
      }
    };
    return { isChanged: module !== file.module, print };
  }
}

function resultOf(
  { segments, changes }: Spliced,
  rest: Omit<LowerResult, "code" | "changes" | "mappings">,
): LowerResult {
  let mappings: Mapping[] | undefined;
  return {
    code: segments.map(({ text }) => text).join(""),
    changes,
    // Few callers want them, and they are as large as the tree.
    get mappings() {
      return (mappings ??= mappingsOf(segments));
    },
    ...rest,
  };
}

function mappingsOf(segments: Spliced["segments"]): Mapping[] {
  let length = 0;
  return segments.map(({ text, start, end, isCopied }) => {
    return { output: { start: length, end: (length += text.length) }, source: { start, end }, isCopied };
  });
}

/** A fault of the source as a result. Any other error is thrown on. */
function failure(error: unknown, source: Source): LowerResult {
  const fault = isStackOverflow(error) ? tooComplex(source, { start: 0, end: 0 }) : error;
  if (!(fault instanceof SourceError)) throw error;
  return { ...NO_RESULT, diagnostics: [fault.diagnostic] };
}

/** Rewrites extended D as plain D. Faults in the source come back as diagnostics. */
export function lower(source: string, options: LowerOptions = {}): LowerResult {
  return new Lowerer(options).lower(source, options);
}
