import { formatPatch, structuredPatch } from "diff";
import type { ReviewedFile } from "./model.js";

/** A patch for `git apply`. Paths are used as they are given. */
export function unifiedPatch(files: readonly ReviewedFile[]): string {
  return files
    .map(({ path, source, result: { code = source } }) => {
      if (code === source) return "";
      const patch = structuredPatch(`a/${path}`, `b/${path}`, source, code, undefined, undefined, { context: 3 });
      return formatPatch({ ...patch, isGit: true });
    })
    .join("");
}
