import { isLineEnd, Kind, lowerBound, type Node, type Range, type Tokens } from "../../grammar/index.js";
import { completeStyle, type Style } from "../printer/index.js";

const BLANKS = /[ \t]*/y;
/** How many blocks tell a file's style. */
const SAMPLE = 200;

const DEFINITIONS = new Set(["FunctionDeclaration", "AggregateDeclaration", "TemplateDeclaration", "Snippet"]);

/** Whether printed code puts empty lines around the item. */
export function standsApart(node: Node): boolean {
  return DEFINITIONS.has(node.kind);
}

interface LineKeywords {
  readonly offsets: readonly number[];
  readonly areCompared: boolean;
}

/** What new code must know of the text around it. */
export class Layout {
  readonly text: string;
  readonly style: Style;
  #lineKeywords: LineKeywords | undefined;

  /** What the settings leave open is taken from the file. */
  constructor(
    readonly tokens: Tokens,
    settings: Partial<Style>,
  ) {
    this.text = tokens.source.text;
    const own = this.#observeStyle();
    this.style = completeStyle({
      printWidth: settings.printWidth,
      tabWidth: settings.tabWidth ?? own.tabWidth,
      useTabs: settings.useTabs ?? own.useTabs,
      braceStyle: settings.braceStyle ?? own.braceStyle,
    });
  }

  get indentUnit(): string {
    return this.style.useTabs ? "\t" : " ".repeat(this.style.tabWidth);
  }

  /** The line end of the line that holds the offset, or in the last line, of the one before. */
  lineEndAt(offset: number): string {
    const { lineStarts } = this.tokens.source;
    const next = lineStarts[Math.min(this.tokens.source.line(offset), lineStarts.length - 1)];
    if (this.text[next - 1] === "\r") return "\r";
    return this.text.startsWith("\r\n", next - 2) ? "\r\n" : "\n";
  }

  indentAt(offset: number): string {
    const start = this.tokens.source.lineStart(offset);
    return this.text.slice(start, this.#afterBlanks(start));
  }

  #afterBlanks(offset: number): number {
    BLANKS.lastIndex = offset;
    BLANKS.test(this.text);
    return BLANKS.lastIndex;
  }

  /** The characters between the line's indentation and the offset. */
  columnAt(offset: number): number {
    return Math.max(0, offset - this.#afterBlanks(this.tokens.source.lineStart(offset)));
  }

  widthOf(indent: string): number {
    return indent.includes("\t") ? indent.replaceAll("\t", " ".repeat(this.style.tabWidth)).length : indent.length;
  }

  startsLine(offset: number): boolean {
    return this.columnAt(offset) === 0;
  }

  endsLine(offset: number): boolean {
    const next = this.#afterBlanks(offset);
    return next === this.text.length || isLineEnd(this.text.charCodeAt(next));
  }

  /** How many lines further down `end` is. */
  linesIn({ start, end }: Range): number {
    return this.tokens.source.line(end) - this.tokens.source.line(start);
  }

  /** Whether the offset ends a line, and the very next line holds more than a closing brace. */
  isFollowedClosely(offset: number): boolean {
    const next = this.tokens.source.lineStarts[this.tokens.source.line(offset)];
    if (next === undefined || !this.endsLine(offset) || this.endsLine(next)) return false;
    return next < this.tokens.codeEnd && this.text[next + this.indentAt(next).length] !== "}";
  }

  /** Where the token or comment before the offset ends. */
  previousEnd(offset: number): number {
    const { ends, commentEnds, source } = this.tokens;
    const comment = commentEnds[lowerBound(commentEnds, offset + 1) - 1] ?? 0;
    return Math.max(ends[this.tokens.indexAt(offset) - 1] ?? 0, comment, source.lineStarts[0]);
  }

  /** Whether the offset is inside a token or a comment, where a line can't be indented anew. */
  isInsideText(offset: number): boolean {
    const { ends, commentStarts, commentEnds } = this.tokens;
    return (
      offset < ends[this.tokens.indexAt(offset) - 1] || offset < commentEnds[lowerBound(commentStarts, offset) - 1]
    );
  }

  /** Whether a new line break at the offset could change what the program finds when it compares `__LINE__`s. */
  countsLinesAt(offset: number): boolean {
    const { source } = this.tokens;
    const { offsets, areCompared } = (this.#lineKeywords ??= this.#findLineKeywords());
    const next = offsets.at(lowerBound(offsets, offset));
    return areCompared || (next !== undefined && source.line(next) === source.line(offset));
  }

  /** `__LINE__ - 1` and its like speak of other lines. */
  #findLineKeywords(): LineKeywords {
    const { tokens } = this;
    const indices = tokens.occurrences("__LINE__");
    const areCompared = indices.some((index) => tokens.is(index + 1, "+") || tokens.is(index + 1, "-"));
    return { offsets: indices.map((index) => tokens.starts[index]), areCompared };
  }

  #observeStyle(): Partial<Style> {
    const { kinds, starts, partners } = this.tokens;
    const steps: string[] = [];
    let ownLines = 0;
    for (
      let open = kinds.indexOf(Kind["{"]);
      open >= 0 && steps.length < SAMPLE;
      open = kinds.indexOf(Kind["{"], open + 1)
    ) {
      const [first, closer] = [starts[open + 1], starts[partners[open]]];
      if (first === closer || !this.startsLine(first) || !this.startsLine(closer)) continue;
      const step = this.indentAt(first).slice(this.indentAt(closer).length);
      if (step === "") continue;
      steps.push(step);
      if (this.startsLine(starts[open])) ownLines++;
    }
    if (steps.length === 0) return {};
    // The median is a step that the file really has, and odd blocks don't sway it.
    const step = steps.sort()[steps.length >> 1];
    const useTabs = step.includes("\t");
    return {
      useTabs,
      tabWidth: useTabs ? undefined : step.length,
      braceStyle: ownLines * 3 >= steps.length ? "allman" : "otbs",
    };
  }
}
