import type { Group } from "../builders/node.js";
import { kindSet } from "../lexer/kinds.js";
import { tokenize, type LexerOptions } from "../lexer/tokenize.js";
import type { TokenRun, Tokens } from "../lexer/tokens.js";
import type { Source } from "../source.js";
import { nodeAt, NodeList, type Declaration, type Module, type Slot, type Statement } from "../tree/index.js";
import { derive, type EarleyOptions } from "./earley.js";
import { replay, stepsOf, type GroupMaker, type Steps } from "./replay.js";
import type { StartSymbol, StartSymbols } from "./rule-tables.js";
import { generalize, Shapes } from "./shapes.js";
import { splitElements, splitItems, type Item } from "./split.js";
import { syntaxError } from "./syntax-error.js";
import { viewOf, type View } from "./view.js";

export interface ParsedFile {
  readonly source: Source;
  readonly tokens: Tokens;
  readonly module: Module;
}

/**
 * Lexes a file and gives its tree, in which each statement and declaration is parsed when it is first read.
 * Both this and that reading throw a `SourceError` for faulty code.
 */
export function parse(source: Source, options: LexerOptions & EarleyOptions = {}): ParsedFile {
  const tokens = tokenize(source, options);
  const items = new TokenGroup(
    new ItemParser(options),
    { tokens, first: 0, limit: tokens.count },
    false,
  ).declarations();
  return { source, tokens, module: nodeAt("Module", 0, source.text.length, { items }) };
}

const shapes = new Shapes();

class ItemParser implements GroupMaker {
  readonly #remembers: boolean;

  constructor(private readonly options: EarleyOptions) {
    this.#remembers = !options.unfiltered && !options.onAmbiguity;
  }

  parse(start: StartSymbol, item: Item): unknown {
    const view = viewOf(item.tokens, item, item.caseBodies);
    if (!this.options.unfiltered) generalize(view);
    const steps = (this.#remembers && shapes.get(start, view)) || this.#derive(start, item, view);
    return replay(steps, view, item, this);
  }

  groupOf({ tokens, caseBodies }: Item, first: number, limit: number): Group {
    const isCaseBody = caseBodies?.some((body) => body.first === first && body.limit === limit);
    return new TokenGroup(this, { tokens, first, limit }, !isCaseBody);
  }

  #derive(start: StartSymbol, item: Item, view: View): Steps {
    const derivation = derive(start, view.input, this.options);
    if (!derivation) throw syntaxError(start, viewOf(item.tokens, item, item.caseBodies), item.tokens, item);
    const steps = stepsOf(derivation);
    if (this.#remembers) shapes.set(start, view, steps);
    return steps;
  }
}

class SourceSlot<Start extends StartSymbol> implements Slot<StartSymbols[Start]> {
  #node: StartSymbols[Start] | undefined;

  constructor(
    private readonly parser: ItemParser,
    private readonly start: Start,
    readonly span: Item,
  ) {}

  get node(): StartSymbols[Start] {
    return (this.#node ??= this.parser.parse(this.start, this.span) as StartSymbols[Start]);
  }
}

/** What DMD looks for to tell a function literal from a struct initializer. */
// prettier-ignore
const STATEMENT_MARKS = kindSet(
  ";", "asm", "class", "debug", "enum", "if", "interface", "pragma", "scope", "struct", "synchronized", "try", "union",
  "version", "while", "with", "switch", "for", "foreach", "foreach_reverse",
);

class TokenGroup implements Group {
  constructor(
    private readonly parser: ItemParser,
    private readonly whole: TokenRun,
    private readonly hasBrackets: boolean,
  ) {}

  private get inside(): TokenRun {
    return this.hasBrackets ? this.whole.tokens.inside(this.whole.first) : this.whole;
  }

  get text(): string {
    const { tokens, first, limit } = this.whole;
    return tokens.source.text.slice(tokens.starts[first], tokens.ends[limit - 1]);
  }

  holdsStatements(): boolean {
    const { tokens, first, limit } = this.inside;
    for (let index = first; index < limit; index = tokens.after(index)) {
      const isAnonymousClass = tokens.is(index, "class") && tokens.is(index - 1, "new");
      if (STATEMENT_MARKS[tokens.kinds[index]] && !isAnonymousClass) return true;
    }
    return false;
  }

  declarations(): NodeList<Declaration> {
    return this.list("Declaration", () => splitItems(this.inside, true));
  }

  statements(): NodeList<Statement> {
    return this.list("Statement", () => splitItems(this.inside, false));
  }

  elements<Start extends StartSymbol>(start: Start): NodeList<StartSymbols[Start]> {
    return this.list(start, () => splitElements(this.inside));
  }

  private list<Start extends StartSymbol>(start: Start, split: () => Item[]): NodeList<StartSymbols[Start]> {
    return new NodeList(() => split().map((item) => new SourceSlot(this.parser, start, item)));
  }
}
