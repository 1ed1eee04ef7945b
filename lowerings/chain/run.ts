import type { Diagnostic, Module, ParsedFile } from "../../grammar/index.js";
import { Context } from "../context.js";
import { CHAIN } from "../index.js";
import type { Lowering, LoweringOptions, Rewrite } from "../lowering.js";
import type { NameIndex } from "../names/index.js";
import { TokenScan } from "./scan.js";
import { Walk } from "./walk.js";

export interface ChainOptions extends LoweringOptions {
  /** Whether to parse and visit all of a file, and not only what the token scan points at. The tree is the same. */
  readonly fullParse?: boolean;
}

export interface LoweredTree {
  /** The file's own module if nothing changed. */
  readonly module: Module;
  readonly diagnostics: readonly Diagnostic[];
  readonly rewrites: readonly Rewrite[];
}

/** The lowerings that a target needs, ready for any number of files. */
export class Chain {
  readonly #lowerings: readonly Lowering[];
  readonly #scan: TokenScan;

  constructor(
    private readonly options: ChainOptions,
    private readonly index: NameIndex,
    lowerings = CHAIN,
  ) {
    this.#lowerings = lowerings.filter(({ since = Infinity }) => options.target < since);
    this.#scan = new TokenScan(this.#lowerings);
  }

  lower(file: ParsedFile): LoweredTree {
    this.index.add(file);
    const context = new Context(file, this.options, this.index);
    const scanned = this.#scan.hitsIn(file.tokens);
    let { module } = file;
    for (const [place, lowering] of this.#lowerings.entries()) {
      const announced = lowering.announce?.(context).map((token) => file.tokens.starts[token]) ?? [];
      const hits = announced.length > 0 ? scanned[place].concat(announced).sort((a, b) => a - b) : scanned[place];
      if (this.options.fullParse) module = new Walk(lowering, undefined, context).over(module);
      else if (hits.length > 0) module = new Walk(lowering, hits, context).over(module);
    }
    const rewrites = context.rewrites.slice();
    const insertion = context.support.mixinInsertion();
    if (insertion) module = new Walk(insertion, [], context).over(module);
    module = context.support.insertInto(module);
    return { module, diagnostics: context.diagnostics.sort((a, b) => a.start - b.start), rewrites };
  }
}
