import { anchorOf, SourceError } from "../grammar/index.js";
import type { Diagnostic, Identifier, Location, ModuleScopedName, Node, ParsedFile, Range } from "../grammar/index.js";
import type { LoweringOptions, Rewrite } from "./lowering.js";
import type { NameIndex } from "./names/index.js";
import { Path } from "./path.js";
import { FreshNames } from "./support/fresh-names.js";
import type { HelperFile } from "./support/helper-file.js";
import { Support } from "./support/support.js";

/** A path is best: for a generated node it finds the nearest source around it. */
export type Place = Path | Node | Range;

type Details = Pick<Diagnostic, "notes" | "suggestion">;

/** What the lowerings of one file share. */
export class Context {
  readonly diagnostics: Diagnostic[] = [];
  readonly rewrites: Rewrite[] = [];
  /** What `explain` was last told. The walker takes it after each visit. */
  explanation: string | undefined;
  readonly #reported = new Set<string>();
  readonly #names: FreshNames;
  readonly support: Support;

  constructor(
    readonly file: ParsedFile,
    readonly options: LoweringOptions,
    readonly index: NameIndex,
  ) {
    this.#names = new FreshNames(file.source);
    this.support = new Support(file, this.#names, index);
  }

  /** A name for a variable, label or local function: `__pair1` for the hint `pair`. They are numbered by function. */
  temporary(hint: string, at: Path): Identifier {
    return this.#names.temporary(hint, at);
  }

  /** A name that the file does not have, the same each time: `__splitRef` for `splitRef`. */
  freshName(stem: string): Identifier {
    return this.#names.unused(stem, this);
  }

  /** How to name a declaration of a helper file. It is written into the output, with those that it uses. */
  helper(file: HelperFile, name: string, at: Path): Identifier {
    return this.support.helper(file, name, at);
  }

  /** How to name a library's symbol, such as `tuple` of `std.typecons`. It is imported if need be. */
  library(module: string, name: string, at: Path): Identifier | ModuleScopedName {
    return this.support.library(module, name, at);
  }

  /** Says in one sentence what the replacement that the visitor is about to return does. */
  explain(sentence: string): void {
    this.explanation = sentence;
  }

  locate(place: Place): Location {
    let range: Range | undefined;
    if (place instanceof Path) {
      for (let path: Path | undefined = place; path && !range; path = path.parent) range = anchorOf(path.node);
    } else {
      range = "kind" in place ? anchorOf(place) : place;
    }
    return { source: this.file.source, start: range?.start ?? 0, end: range?.end ?? 0 };
  }

  /** Throw this from a visitor. The node stays as it is, and the walk goes on to find the file's other errors. */
  error(place: Place, id: string, message: string, details?: Details): SourceError {
    return new SourceError({ id, severity: "error", message, ...this.locate(place), ...details });
  }

  warn(place: Place, id: string, message: string, details?: Details): void {
    this.report({ id, severity: "warning", message, ...this.locate(place), ...details });
  }

  note(place: Place, id: string, message: string, details?: Details): void {
    this.report({ id, severity: "note", message, ...this.locate(place), ...details });
  }

  /** Adds a diagnostic, once: several passes may meet the same faulty statement. */
  report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.start} ${diagnostic.message}`;
    if (!this.#reported.has(key)) this.diagnostics.push(diagnostic);
    this.#reported.add(key);
  }
}
