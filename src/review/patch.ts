import { formatPatch, type StructuredPatchHunk } from "diff";
import { diffLines } from "./line-diff.js";
import type { ReviewedFile } from "./model.js";

const CONTEXT_LINES = 3;

/** A patch for `git apply`. Paths are used as they are given. */
export function unifiedPatch(files: readonly ReviewedFile[]): string {
  return files
    .map(({ path, source, result: { code = source } }) => {
      if (code === source) return "";
      const names = { oldFileName: `a/${path}`, newFileName: `b/${path}`, oldHeader: undefined, newHeader: undefined };
      return formatPatch({ ...names, hunks: hunksOf(linesOf(source), linesOf(code)), isGit: true });
    })
    .join("");
}

/** With their ends. For Git only a line feed is one. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunksOf(before: readonly string[], after: readonly string[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  const add = (sign: " " | "-" | "+", lines: readonly string[]) => {
    const hunk = hunks[hunks.length - 1];
    if (sign !== "+") hunk.oldLines += lines.length;
    if (sign !== "-") hunk.newLines += lines.length;
    for (const line of lines) {
      if (line.endsWith("\n")) hunk.lines.push(sign + line.slice(0, -1));
      else hunk.lines.push(sign + line, "\\ No newline at end of file");
    }
  };
  // Where the last difference ended in `before`, and where the next stretch starts on each side.
  let [shown, from, to] = [0, 0, 0];
  const closeHunk = () => hunks.length > 0 && add(" ", before.slice(shown, shown + CONTEXT_LINES));
  for (const { removed, added, equal } of diffLines(before, after)) {
    if (removed + added > 0) {
      if (hunks.length === 0 || from - shown > 2 * CONTEXT_LINES) {
        closeHunk();
        shown = Math.max(0, from - CONTEXT_LINES);
        hunks.push({ oldStart: shown + 1, oldLines: 0, newStart: to - (from - shown) + 1, newLines: 0, lines: [] });
      }
      add(" ", before.slice(shown, from));
      add("-", before.slice(from, from + removed));
      add("+", after.slice(to, to + added));
      shown = from + removed;
    }
    from += removed + equal;
    to += added + equal;
  }
  closeHunk();
  return hunks;
}
