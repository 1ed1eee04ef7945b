import { Kind, kindSet, lowerBound, type ParsedFile } from "../../grammar/index.js";
import type { NameIndex } from "../names/index.js";
import type { Path } from "../path.js";

/**
 * - `visible`: the file's own imports already give the symbol its plain name there.
 * - `plain`: nothing in the file has the name, so importing it can't collide.
 * - `scoped`: the same, but a base class, a `with` or a mixin could bring another there, so it is written `.name`.
 * - `renamed`: the file has the name for something else.
 */
export type Spelling = "visible" | "plain" | "scoped" | "renamed";

const BEFORE_ITEM = kindSet(";", "{", "}", ":", ")", "else", "private", "public", "protected", "package", "static");

/** Decides how generated code names a symbol of a library. */
export class LibraryNames {
  readonly #mentioned = new Map<string, boolean>();
  #mixins: number[] | undefined;

  constructor(
    private readonly file: ParsedFile,
    private readonly index: NameIndex,
  ) {}

  spell(module: string, name: string, at: Path): Spelling {
    if (!this.#isMentioned(name)) return this.#mayBeHidden(at) ? "scoped" : "plain";
    const { status, definitions } = this.index.lookup(name, at);
    const isTheSymbol = definitions.every(
      (found) => found.module.name === module && found.name === name && found.branches.length === 0,
    );
    return status === "found" && isTheSymbol ? "visible" : "renamed";
  }

  /** Whether the word stands in the code, or in a string that could be mixed in. */
  #isMentioned(name: string): boolean {
    let mentioned = this.#mentioned.get(name);
    if (mentioned === undefined) {
      const { source, tokens } = this.file;
      const mixesIn = tokens.kinds.includes(Kind.mixin);
      const inToken = ({ index }: RegExpExecArray) => index < tokens.ends[tokens.indexAt(index + 1) - 1];
      mentioned = mixesIn
        ? [...source.text.matchAll(new RegExp(`\\b${name}\\b`, "g"))].some(inToken)
        : tokens.occurrences(name).length > 0;
      this.#mentioned.set(name, mentioned);
    }
    return mentioned;
  }

  #mayBeHidden(at: Path): boolean {
    let outermost = at;
    for (let path = at; path.outer; path = path.outer) {
      const { node } = path;
      if (node.kind === "WithStatement" || ("bases" in node && node.bases.length > 0)) return true;
      if (path.is("FunctionDeclaration", "AggregateDeclaration", "TemplateDeclaration", "UnitTest")) outermost = path;
    }
    const mixins = (this.#mixins ??= this.#findMixins());
    return mixins[lowerBound(mixins, outermost.node.start)] < outermost.node.end;
  }

  /** The offsets of the mixins that stand as a declaration or a statement. */
  #findMixins(): number[] {
    const { tokens } = this.file;
    const keywords = tokens.indicesOf("mixin").filter((index) => BEFORE_ITEM[tokens.kinds[index - 1]]);
    return keywords.map((index) => tokens.starts[index]);
  }
}
