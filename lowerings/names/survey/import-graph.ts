import type { Source } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import type { Importer, ModuleReader } from "../model/modules.js";
import { isLibraryModule } from "../module-name.js";
import { importsIn, mayHaveMark } from "./raw-text.js";

/** A module as its text shows it. It has no `source` if it is not found. */
export interface GraphModule {
  readonly name: string;
  readonly source: Source | undefined;
  imports?: readonly GraphModule[];
  /** Whether it, or a module that it reaches, may have a `@value` or an `@rvalue`. */
  reachesMark?: boolean;
}

/**
 * The imports among the modules outside the standard library, for all files that find the same modules. Private
 * imports count too, since a function of one module may return a type of another.
 */
export class ImportGraph {
  readonly #modules = new Map<string, GraphModule | "standard">();

  /** `origin` stands for the files that share the graph. */
  constructor(
    readonly reader: ModuleReader,
    readonly origin: Importer,
  ) {}

  importsOf(importer: Importer): GraphModule[] {
    return importsIn(importer.source.text).flatMap((name) => {
      const module = getOrCreate(this.#modules, name, () => this.#find(name, importer));
      return module === "standard" ? [] : module;
    });
  }

  reachableFrom(roots: readonly GraphModule[]): GraphModule[] {
    return this.#walk(roots, () => true);
  }

  /** The part of `reachableFrom` that leads to a mark. In a program without one, each module is walked once a run. */
  markedFrom(roots: readonly GraphModule[]): GraphModule[] {
    const fresh = this.#walk(roots, ({ reachesMark }) => reachesMark === undefined);
    const importers = new Map<GraphModule, GraphModule[]>();
    for (const module of fresh) {
      for (const imported of module.imports ?? []) getOrCreate(importers, imported, () => []).push(module);
    }
    const marked = new Set(
      fresh.filter(
        ({ source, imports = [] }) => mayHaveMark(source?.text ?? "") || imports.some((one) => one.reachesMark),
      ),
    );
    for (const module of marked) importers.get(module)?.forEach((importer) => marked.add(importer));
    for (const module of fresh) module.reachesMark = marked.has(module);
    return this.#walk(roots, ({ reachesMark }) => reachesMark === true);
  }

  #walk(roots: readonly GraphModule[], enters: (module: GraphModule) => boolean): GraphModule[] {
    const reached = new Set(roots.filter(enters));
    for (const module of reached) {
      const { name, source } = module;
      module.imports ??= source ? this.importsOf({ name, source }) : [];
      for (const imported of module.imports) if (enters(imported)) reached.add(imported);
    }
    return [...reached];
  }

  #find(name: string, importer: Importer): GraphModule | "standard" {
    const { reader, origin } = this;
    if (isLibraryModule(name, [origin, importer], reader)) return "standard";
    return { name, source: reader.find(name, origin) ?? reader.find(name, importer) ?? reader.findInstalled(name) };
  }
}
