import { parse, Source, SourceError } from "../../grammar/index.js";
import type { LexerOptions, Module, ParsedFile } from "../../grammar/index.js";
import { Path } from "../path.js";
import { getOrCreate } from "../support/cache.js";
import { Effort } from "./effort.js";
import type { Dependencies, Importer, ModuleReader } from "./model/modules.js";
import { isLibraryModule, moduleNameOf } from "./module-name.js";
import { ImportGraph, type GraphModule } from "./survey/import-graph.js";

/** What the files of a run share. It keeps no lowered file alive. */
export class Library {
  /** The view to which each root path of an imported module belongs. */
  readonly views = new WeakMap<Path, ModuleView>();
  readonly #files = new WeakMap<Source, ParsedFile | undefined>();
  readonly #outlines = new WeakMap<Source, ParsedFile | undefined>();
  readonly #graphs = new Map<string | undefined, ImportGraph>();

  constructor(readonly reader: ModuleReader) {}

  /** Lexes a module, once. There is no result if it is not valid D. */
  parse(source: Source): ParsedFile | undefined {
    return parseOnce(this.#files, source, { skipsUnitTests: true });
  }

  /** As `parse`, for a module whose tokens nothing searches. Only the braces that a question enters are lexed. */
  outline(source: Source): ParsedFile | undefined {
    return parseOnce(this.#outlines, source, { isOutline: true });
  }

  graphFor({ source, name }: Importer): ImportGraph {
    const create = () => new ImportGraph(this.reader, { source: new Source("", source.path), name });
    return getOrCreate(this.#graphs, this.reader.rootOf({ source, name }), create);
  }

  hasOutline(source: Source): boolean {
    return this.#outlines.has(source);
  }
}

function parseOnce(
  files: WeakMap<Source, ParsedFile | undefined>,
  source: Source,
  options: LexerOptions,
): ParsedFile | undefined {
  const read = () => parse(source, options);
  if (!files.has(source)) files.set(source, unlessInvalid(read, undefined));
  return files.get(source);
}

/** The names of `object` that nearly every signature has. They need neither an installed compiler nor its long file. */
const OBJECT_ALIASES = new Source(
  "alias string = immutable(char)[], wstring = immutable(wchar)[], dstring = immutable(dchar)[];\n" +
    "alias size_t = typeof(int.sizeof);\n",
  "object.d",
);

/** One file being lowered, with the modules that have been opened for it. */
export class Program {
  readonly main: Importer;
  readonly effort: Effort;
  readonly objectAliases = new ModuleView(this, OBJECT_ALIASES, "object", true);
  readonly #trees = new WeakMap<Module, ModuleView>();
  readonly #imports = new Map<string, ModuleView>();
  readonly #missing = new Set<string>();
  #surveyed: readonly GraphModule[] | undefined;

  constructor(
    readonly library: Library,
    readonly file: ParsedFile,
  ) {
    this.effort = new Effort(file.source);
    this.main = { source: file.source, name: moduleNameOf(file.tokens) };
  }

  get dependencies(): Dependencies {
    const sources = new Map(Array.from(this.#imports, ([name, { source }]) => [name, source]));
    const missing = new Set(this.#missing);
    // Any module that the survey has reached could come to have a marked function.
    for (const { name, source } of this.#surveyed ? this.reachableModules() : []) {
      if (source) sources.set(name, source);
      else missing.add(name);
    }
    sources.delete(this.main.name);
    return { sources: [...sources.values()], missing: [...missing].filter((name) => !sources.has(name)) };
  }

  /** The modules outside the standard library that the file reaches through any chain of imports. */
  reachableModules(): GraphModule[] {
    return this.#graph.reachableFrom(this.#directImports);
  }

  /** Those of them that lead to a `@value` or an `@rvalue`. */
  markedModules(): GraphModule[] {
    return this.#graph.markedFrom(this.#directImports);
  }

  get #graph(): ImportGraph {
    return this.library.graphFor(this.main);
  }

  get #directImports(): readonly GraphModule[] {
    return (this.#surveyed ??= this.#graph.importsOf(this.main).filter(({ name }) => name !== this.main.name));
  }

  /** The file being lowered, as one pass has it. */
  viewOf(root: Path<Module>): ModuleView {
    return getOrCreate(this.#trees, root.node, () => {
      return new ModuleView(this, this.file.source, this.main.name, false, { file: this.file, root });
    });
  }

  open(name: string, importer: Importer): ModuleView | undefined {
    const view = this.tryOpen(name, importer);
    if (!view) this.#missing.add(name);
    return view;
  }

  /** As `open`, for a name that need not be a module's. */
  tryOpen(name: string, importer: Importer): ModuleView | undefined {
    const known = this.#imports.get(name);
    if (known) return known;
    const { reader } = this.library;
    const source = reader.find(name, this.main) ?? reader.find(name, importer) ?? reader.findInstalled(name);
    const view = source && new ModuleView(this, source, name, this.isStandard(name, importer));
    if (view) this.#imports.set(name, view);
    return view;
  }

  isStandard(name: string, importer: Importer): boolean {
    return isLibraryModule(name, [this.main, importer], this.library.reader);
  }
}

interface Tree {
  readonly file: ParsedFile;
  readonly root: Path<Module>;
}

/** A module as one lowered file sees it. Answers are kept here, since another file may find other imports. */
export class ModuleView implements Importer {
  /** The stores of `ContextCache`. */
  readonly answers: (object | undefined)[] = [];
  #tree: Tree | undefined;

  constructor(
    readonly program: Program,
    readonly source: Source,
    readonly name: string,
    /** Whether it is an imported module of Phobos or the runtime. */
    readonly isStandard: boolean,
    tree?: Tree,
  ) {
    this.#tree = tree;
  }

  /** See `Effort.attempt`. */
  attempt<Result>(step: () => Result, unknown: Result): Result {
    return this.program.effort.attempt(step, unknown);
  }

  /** There is none if the module is not valid D. */
  get tree(): Tree | undefined {
    if (this.#tree) return this.#tree;
    const { library } = this.program;
    const file = this.isStandard ? library.outline(this.source) : library.parse(this.source);
    if (!file) return undefined;
    this.#tree = { file, root: new Path(file.module) };
    library.views.set(this.#tree.root, this);
    return this.#tree;
  }
}

/** Runs a step that parses an imported module, whose faults are for its own compilation to report. */
export function unlessInvalid<Result>(step: () => Result, invalid: Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof SourceError) return invalid;
    throw error;
  }
}
