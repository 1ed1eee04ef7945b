import { sealed, type Group } from "../builders/node.js";
import { kindSet } from "../lexer/kinds.js";
import { tokenize } from "../lexer/tokenize.js";
import type { Tokens, TokenSpan } from "../lexer/tokens.js";
import type { Range, Source } from "../source.js";
import { NodeList, type Declaration, type Module, type Slot, type Statement } from "../tree/index.js";
import { derive, type EarleyOptions } from "./earley.js";
import { replay, stepsOf, type Steps } from "./replay.js";
import type { StartSymbol, StartSymbols } from "./rule-tables.js";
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
export function parse(source: Source, options: EarleyOptions = {}): ParsedFile {
  const tokens = tokenize(source);
  const items = new TokenGroup(new ItemParser(tokens, options), { first: 0, limit: tokens.count }).declarations();
  return { source, tokens, module: sealed({ kind: "Module", start: 0, end: source.text.length, items }) };
}

/**
 * Nearley's answer depends on nothing but the kinds of an item's tokens, and real code repeats few shapes: `a = b;`
 * reads like every other. So the answers for short items are kept, up to a bound.
 */
const knownShapes = new Map<string, Steps>();
const LONGEST_SHAPE = 100;
const MOST_SHAPES = 40_000;

class ItemParser {
  constructor(
    readonly tokens: Tokens,
    private readonly options: EarleyOptions,
  ) {}

  parse(start: StartSymbol, item: Item): unknown {
    const view = viewOf(this.tokens, item, item.caseBodies);
    const makeGroup = (first: number, limit: number) => {
      const isCaseBody = item.caseBodies?.some((body) => body.first === first && body.limit === limit);
      return new TokenGroup(this, isCaseBody ? { first, limit } : { first: first + 1, limit: limit - 1 });
    };
    return replay(this.stepsFor(start, item, view), view, this.tokens, makeGroup);
  }

  private stepsFor(start: StartSymbol, item: Item, view: View): Steps {
    const length = view.firstTokens.length - 1;
    const keeps = length <= LONGEST_SHAPE && !this.options.unfiltered && !this.options.onAmbiguity;
    const shape =
      keeps && (Reflect.apply(String.fromCharCode, undefined, view.input.subarray(0, length)) as string) + start[0];
    const known = shape && knownShapes.get(shape);
    if (known) return known;

    const derivation = derive(start, view.input, this.options);
    if (!derivation) throw syntaxError(start, view, this.tokens, item);
    const steps = stepsOf(derivation);
    if (knownShapes.size >= MOST_SHAPES) knownShapes.clear();
    if (shape) knownShapes.set(shape, steps);
    return steps;
  }
}

class SourceSlot<Start extends StartSymbol> implements Slot<StartSymbols[Start]> {
  readonly span: TokenSpan & Range;
  #node: StartSymbols[Start] | undefined;

  constructor(
    private readonly parser: ItemParser,
    private readonly start: Start,
    private readonly item: Item,
  ) {
    const { first, limit } = item;
    this.span = { first, limit, start: parser.tokens.starts[first], end: parser.tokens.ends[limit - 1] };
  }

  get node(): StartSymbols[Start] {
    return (this.#node ??= this.parser.parse(this.start, this.item) as StartSymbols[Start]);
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
    private readonly inside: TokenSpan,
  ) {}

  get text(): string {
    const { source, starts, ends } = this.parser.tokens;
    return source.text.slice(starts[this.inside.first - 1], ends[this.inside.limit]);
  }

  holdsStatements(): boolean {
    const { tokens } = this.parser;
    for (let index = this.inside.first; index < this.inside.limit; index = tokens.after(index)) {
      const isAnonymousClass = tokens.is(index, "class") && tokens.is(index - 1, "new");
      if (STATEMENT_MARKS[tokens.kinds[index]] && !isAnonymousClass) return true;
    }
    return false;
  }

  declarations(): NodeList<Declaration> {
    return this.list("Declaration", () => splitItems(this.parser.tokens, this.inside, true));
  }

  statements(): NodeList<Statement> {
    return this.list("Statement", () => splitItems(this.parser.tokens, this.inside, false));
  }

  elements<Start extends StartSymbol>(start: Start): NodeList<StartSymbols[Start]> {
    return this.list(start, () => splitElements(this.parser.tokens, this.inside));
  }

  private list<Start extends StartSymbol>(start: Start, split: () => Item[]): NodeList<StartSymbols[Start]> {
    return new NodeList(() => split().map((item) => new SourceSlot(this.parser, start, item)));
  }
}
