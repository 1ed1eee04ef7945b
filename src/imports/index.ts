import path from "node:path";
import type { Source } from "../../grammar/index.js";
import { getOrCreate } from "../../lowerings/support/cache.js";
import type { Importer, ModuleReader } from "../../lowerings/names/index.js";
import { compilerImportPaths } from "./compilers.js";
import { RunFiles } from "./run-files.js";
import { SourceFiles } from "./source-files.js";

export interface ModuleReaderOptions {
  /** The folders given with `-I`. */
  readonly importPaths?: readonly string[];
  /** The files of this run, which may import each other by their declared names. */
  readonly files?: readonly string[];
  /** The name or path of the compiler whose library to use. Without one, the first that is installed. */
  readonly compiler?: string;
}

/** Reads each file at most once, so a run that must see changes makes a new reader. */
export function createModuleReader({ importPaths = [], files = [], compiler }: ModuleReaderOptions = {}): ModuleReader {
  const sources = new SourceFiles();
  const runFiles = new RunFiles(files, sources);
  let installed: readonly string[] | undefined;
  const roots = new WeakMap<Source, string[]>();
  const rootsOf = (importer: Importer) => getOrCreate(roots, importer.source, () => impliedRoots(importer));
  return {
    find(name: string, importer: Importer): Source | undefined {
      return (
        sources.findModule(name, importPaths) ?? sources.findModule(name, rootsOf(importer)) ?? runFiles.find(name)
      );
    },
    rootOf: (importer: Importer) => rootsOf(importer).at(0),
    findInstalled(name: string): Source | undefined {
      return sources.findModule(name, (installed ??= compilerImportPaths(compiler)));
    },
  };
}

/** `source/shop/cart.d` with `module shop.cart;` implies `source`. A file outside its package's folder implies none. */
function impliedRoots({ source, name }: Importer): string[] {
  // Text that is no file has a path such as `<input>`.
  if (source.path.startsWith("<")) return [];
  const isPackage = path.parse(source.path).name === "package";
  let folder = path.dirname(source.path);
  for (const part of name
    .split(".")
    .slice(0, isPackage ? undefined : -1)
    .reverse()) {
    if (path.basename(path.resolve(folder)) !== part) return [];
    folder = path.join(folder, "..");
  }
  return [folder];
}
