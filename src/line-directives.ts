/** Adds `#line` wherever the compiler's count would differ from the source's. */

import { sep } from "node:path";
import { kindSet, lowerBound, Source, tokenize, type Comment, type Range, type Tokens } from "../grammar/index.js";
import type { LowerResult, Mapping } from "./lower.js";
import type { Change } from "./splice/output.js";

/** A line as the compiler names it. The file is a D string literal. */
interface Place {
  readonly file: string;
  readonly line: number;
}

interface Insertion {
  readonly offset: number;
  readonly text: string;
}

const DIRECTIVE = /^#\s*line\s+(\w+)[^"]*("(?:[^"\\]|\\.)*")?/;
/** The compiler blames none of these for a fault, so no line is broken for them. */
const CLOSERS = kindSet(")", "]", "}", ",", ";");
/** A new one belongs on the line of what it follows, such as a callee. */
const OPENERS = kindSet("(", "[", "{");

/** The result with the directives in its code, and its ranges moved to match. Code that did not change gets the file's name. */
export function withLineDirectives(result: LowerResult, source: Source): LowerResult {
  const { code, mappings } = result;
  // A file that starts with `Ddoc` is a page of documentation, and would stop being one.
  if (code === undefined || /^\uFEFF?Ddoc/.test(code)) return result;
  const original = tokenize(source);
  const output = code === source.text ? original : tokenize(new Source(code));
  const insertions = findInsertions(output, mappings, original);
  return { ...result, ...insert(insertions, code, mappings), changes: shiftChanges(insertions, result.changes) };
}

function findInsertions(output: Tokens, mappings: readonly Mapping[], original: Tokens): Insertion[] {
  const numbering = new Numbering(original);
  const directiveEnds = directivesIn(output).map(({ end }) => end);
  const lastTokenEnd = original.ends[original.count - 1];
  const insertions: Insertion[] = [];
  /** What the last inserted directive set, and how many of the user's own came before it. */
  let count: { file: string; shift: number; directives: number } | undefined;
  let current = 0;
  /** The shift at each `(` that is still open. */
  const shifts: number[] = [];

  for (let index = 0; index < output.count; index = nextToken(output, index)) {
    const start = output.starts[index];
    while (mappings[current].output.end <= start) current++;
    const { isCopied, source, output: range } = mappings[current];
    // Helpers follow the code, and stand for no line of it.
    if (!isCopied && source.start >= lastTokenEnd) continue;

    const kind = output.kinds[index];
    const place = numbering.placeOf(isCopied ? source.start + start - range.start : causeOf(source, original));
    const { file } = place;
    // A new `__LINE__` is counted from its call's `(`, by the lines that the result has between them.
    const callShift = !isCopied && output.is(index, "__LINE__") ? shifts.at(-1) : undefined;
    const shift = callShift ?? place.line - output.source.line(start);
    const line = shift + output.source.line(start);
    const directives = lowerBound(directiveEnds, start);
    const knowsFile = count?.directives === directives && count.file === file;
    const followsOn = (CLOSERS[kind] || (OPENERS[kind] && !isCopied)) && !startsLine(output, index);
    if (!knowsFile || (count?.shift !== shift && !followsOn)) {
      insertions.push(directiveBefore(output, index, knowsFile ? `#line ${line}` : `#line ${line} ${file}`));
      count = { file, shift, directives };
    }
    if (output.is(index, "(")) shifts.push(count?.shift ?? shift);
    else if (output.is(index, ")")) shifts.pop();
  }
  return insertions;
}

/** The offset that new code is blamed on. What is added at the top of a body unpacks something in its heading. */
function causeOf({ start, end }: Range, original: Tokens): number {
  const next = original.indexAt(start);
  return start === end && original.is(next - 1, "{") ? (original.starts[next - 2] ?? start) : start;
}

/** An interpolated string is passed whole, since the text of its expressions is part of its value. */
function nextToken(tokens: Tokens, index: number): number {
  if (!tokens.is(index, "interpolationHead")) return index + 1;
  let part = index;
  while (!tokens.is(part, "interpolationTail")) part = tokens.after(part + 1);
  return part + 1;
}

function startsLine({ source, starts, ends }: Tokens, index: number): boolean {
  const lineStart = source.lineStart(starts[index]);
  return (ends[index - 1] ?? 0) <= lineStart && source.text.slice(lineStart, starts[index]).trim() === "";
}

/** A directive takes a line, so a token in the middle of one moves to the next. */
function directiveBefore(tokens: Tokens, index: number, directive: string): Insertion {
  const { source, starts } = tokens;
  const { text, lineStarts } = source;
  const nextLine = lineStarts[Math.min(source.line(starts[index]), lineStarts.length - 1)];
  const lineEnd = /\r\n?$/.exec(text.slice(Math.max(0, nextLine - 2), nextLine))?.[0] ?? "\n";
  return startsLine(tokens, index)
    ? { offset: source.lineStart(starts[index]), text: directive + lineEnd }
    : { offset: starts[index], text: lineEnd + directive + lineEnd };
}

function directivesIn(tokens: Tokens): Comment[] {
  const { source } = tokens;
  return tokens
    .commentsIn({ start: 0, end: source.text.length })
    .filter((comment) => comment.kind === "directive" && DIRECTIVE.test(source.slice(comment)));
}

/** How the compiler would number the source, which may have directives of its own. */
class Numbering {
  readonly #source: Source;
  readonly #starts = [0];
  readonly #stretches: { file: string; shift: number }[];

  constructor(tokens: Tokens) {
    const source = (this.#source = tokens.source);
    this.#stretches = [{ file: quote(source.path.replaceAll(sep, "/")), shift: 0 }];
    for (const directive of directivesIn(tokens)) {
      const here = this.placeOf(directive.start);
      const [, number, file = here.file] = DIRECTIVE.exec(source.slice(directive)) ?? [];
      const line = number === "__LINE__" ? here.line : Number(number?.replace(/[_uUL]/g, ""));
      this.#starts.push(directive.end);
      this.#stretches.push({ file, shift: line - source.line(directive.start) - 1 });
    }
  }

  placeOf(offset: number): Place {
    const { file, shift } = this.#stretches[lowerBound(this.#starts, offset + 1) - 1];
    return { file, line: this.#source.line(offset) + shift };
  }
}

function quote(path: string): string {
  return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}

function insert(
  insertions: readonly Insertion[],
  code: string,
  mappings: readonly Mapping[],
): Pick<LowerResult, "code" | "mappings"> {
  const texts: string[] = [];
  const shifted: Mapping[] = [];
  let length = 0;
  const add = (text: string, source: Mapping["source"], isCopied: boolean) => {
    if (text === "") return;
    texts.push(text);
    shifted.push({ output: { start: length, end: (length += text.length) }, source, isCopied });
  };

  let next = 0;
  for (const { output, source, isCopied } of mappings) {
    const origin = (offset: number) => source.start + (isCopied ? offset - output.start : 0);
    const addPart = (start: number, end: number) =>
      add(code.slice(start, end), isCopied ? { start: origin(start), end: origin(end) } : source, isCopied);
    let done = output.start;
    for (; insertions[next]?.offset < output.end; next++) {
      const { offset, text } = insertions[next];
      addPart(done, offset);
      add(text, { start: origin(offset), end: origin(offset) }, false);
      done = offset;
    }
    addPart(done, output.end);
  }
  return { code: texts.join(""), mappings: shifted };
}

function shiftChanges(insertions: readonly Insertion[], changes: readonly Change[]): Change[] {
  const offsets = insertions.map(({ offset }) => offset);
  const added = [0];
  for (const [index, { text }] of insertions.entries()) added.push(added[index] + text.length);
  const shift = (offset: number) => offset + added[lowerBound(offsets, offset)];
  return changes.map(({ output, ...change }) => ({
    ...change,
    output: { start: shift(output.start), end: shift(output.end) },
  }));
}
