import type { Source } from "../../../grammar/index.js";

/** A file that holds an `import`. Its path and its module name together imply an import root. */
export interface Importer {
  readonly source: Source;
  /** What the `module` declaration says, or else the file's name. */
  readonly name: string;
}

/** Finds modules by their dotted names. It gives the same `Source` each time that it finds the same file. */
export interface ModuleReader {
  /** A module of the program, or of a library on its import path. */
  find(name: string, importer: Importer): Source | undefined;
  /** The import root that an importer implies. Importers with the same one find the same modules. */
  rootOf(importer: Importer): string | undefined;
  /** A module that the installed compiler finds without being told. */
  findInstalled(name: string): Source | undefined;
}

/** What the answers about one file rest on, besides that file. */
export interface Dependencies {
  readonly sources: readonly Source[];
  /** The modules that were looked for and not found. */
  readonly missing: readonly string[];
}
