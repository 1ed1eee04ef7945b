import type { Layout } from "./layout.js";
import type { Segment } from "./output.js";

const LINE_END = /\r\n?|\n/g;

/** Moves the lines after the first from one indentation to another. Strings and comments keep their insides. */
export function reindent(segments: readonly Segment[], from: string, to: string, layout: Layout): readonly Segment[] {
  if (from === to) return segments;
  return segments.flatMap((segment) => {
    const { text, isCopied } = segment;
    if (segment.isLiteral) return segment;
    const part = (start: number, end: number): Segment =>
      isCopied
        ? { text: text.slice(start, end), start: segment.start + start, end: segment.start + end, isCopied }
        : { ...segment, text: text.slice(start, end) };
    const parts: Segment[] = [];
    let done = 0;
    for (const match of text.matchAll(LINE_END)) {
      const lineStart = match.index + match[0].length;
      const isBlank = /[\r\n]/.test(text.charAt(lineStart));
      if (
        isBlank ||
        !text.startsWith(from, lineStart) ||
        (isCopied && layout.isInsideText(segment.start + match.index))
      )
        continue;
      const place = isCopied ? segment.start + lineStart : segment.start;
      parts.push(part(done, lineStart), { text: to, start: place, end: place, isCopied: false });
      done = lineStart + from.length;
    }
    return done === 0 ? segment : [...parts, part(done, text.length)];
  });
}
