import path from "node:path";
import { forEachNode, parse, type Source } from "../../../grammar/index.js";
import { moduleNameOf, type Importer } from "../../../lowerings/names/index.js";
import { createModuleReader } from "../../imports/index.js";
import { readSource, unlessUnreadable } from "../../imports/source-files.js";

/**
 * The main file and all that it imports, directly or not, except the compiler's own library. Each comes with the
 * relative path at which a compiler would look for it. A faulty file is listed, for lowering to report.
 */
export function modulesOf(mainFile: string, importPaths: readonly string[]): Map<string, string> {
  const places = new Map([[mainFile, path.join("main", `${moduleNameFor(mainFile)}.d`)]]);
  const mainSource = readSource(mainFile);
  if (!mainSource) return places;

  const main = readImports(mainSource);
  const reader = createModuleReader({ importPaths });
  const currentFolder = createModuleReader({ importPaths: ["."] });
  const seenNames = new Set([main.name]);
  const seenFiles = new Set([path.resolve(mainFile)]);
  const pending = [main];
  for (const importer of pending) {
    for (const name of importer.imports) {
      if (seenNames.has(name)) continue;
      const source = reader.find(name, main) ?? reader.find(name, importer) ?? currentFolder.find(name, main);
      if (!source || seenFiles.has(path.resolve(source.path))) continue;
      seenNames.add(name);
      seenFiles.add(path.resolve(source.path));
      places.set(source.path, placeOf(name, source));
      pending.push(readImports(source));
    }
  }
  return places;
}

/** Without a `module` declaration, a compiler refuses a file such as `my script.d`. */
function moduleNameFor(file: string): string {
  return path.parse(file).name.replace(/^(?=\d)|[^\p{L}\d_]/gu, "_");
}

/** Imports inside functions and under any condition count. A syntax error ends the search. */
function readImports(source: Source): Importer & { imports: string[] } {
  const file = unlessUnreadable(() => parse(source));
  const imports: string[] = [];
  if (!file) return { source, name: "", imports };
  unlessUnreadable(() =>
    forEachNode(file.module, (node) => {
      if (node.kind === "ImportedModule") imports.push(node.name.parts.join("."));
    }),
  );
  return { source, name: moduleNameOf(file.tokens), imports };
}

function placeOf(name: string, source: Source): string {
  const { name: stem, base, ext } = path.parse(source.path);
  const place = path.join("imports", ...name.split("."));
  return stem === "package" ? path.join(place, base) : place + ext;
}
