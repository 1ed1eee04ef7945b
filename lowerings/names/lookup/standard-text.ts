/**
 * What the raw text of a standard module shows that it can't export, which spares lexing most of a package such as
 * `std.algorithm`. This holds only for the standard library, which mixes in no module-level name that it does not spell
 * out and keeps to one style. A test checks it against the installed libraries.
 */

import type { Source } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";

const PUBLIC_IMPORT = /\bpublic\s+(?:static\s+)?import\s[^;]*;/g;
const PUBLIC_BLOCK = /\bpublic\s*[:{]\s*import\b/;
/** The end of a type, an attribute, a list item or a comment. */
const BEFORE_NAME = /[\p{L}\p{N}_)\]*,{/"']/u;
/** The start of a line that only uses names, or that is within parentheses where it ends. */
const DECLARES_NOTHING = /^\s*(?:return\b|assert\(|import\b)|\([^()"'`/]*$/;
const AFTER_NAME = /\s*(?:[(=;,:{}/]|if\b)/y;

interface Reexports {
  /** Whether some import may pass on all names of its module. */
  readonly isOpen: boolean;
  /** The text of the public imports. */
  readonly text: string;
}

const reexports = new WeakMap<Source, Reexports>();

function reexportsOf(source: Source): Reexports {
  return getOrCreate(reexports, source, () => {
    const imports = source.searchText.match(PUBLIC_IMPORT) ?? [];
    const isOpen = hasImportUnderPublic(source.searchText) || imports.some((text) => !/^[^,]*:/.test(text));
    return { isOpen, text: imports.join() };
  });
}

function hasImportUnderPublic(text: string): boolean {
  const label = text.indexOf("\npublic:");
  return PUBLIC_BLOCK.test(text) || (label >= 0 && text.includes("\nimport ", label));
}

export function mayReexportAll(source: Source): boolean {
  return reexportsOf(source).isOpen;
}

const answers = new WeakMap<Source, Map<string, boolean>>();

export function mayExport(source: Source, name: string): boolean {
  return getOrCreate(
    getOrCreate(answers, source, () => new Map<string, boolean>()),
    name,
    () => mayDeclare(source, name),
  );
}

function mayDeclare(source: Source, name: string): boolean {
  const { isOpen, text: imports } = reexportsOf(source);
  if (isOpen || imports.includes(name)) return true;
  const text = source.searchText;
  for (let start = text.indexOf(name); start >= 0; start = text.indexOf(name, start + name.length)) {
    AFTER_NAME.lastIndex = start + name.length;
    if (AFTER_NAME.test(text) && mayFollowType(text, start) && !isInComment(text, start)) return true;
  }
  return false;
}

function mayFollowType(text: string, start: number): boolean {
  if (/\w/.test(text.charAt(start - 1))) return false;
  let end = start;
  while (/\s/.test(text.charAt(end - 1))) end--;
  const line = text.slice(text.lastIndexOf("\n", end - 1) + 1, end);
  if (line.includes("//")) return text.slice(end, start).includes("\n") || line.includes('"');
  return BEFORE_NAME.test(line.slice(-1)) && !DECLARES_NOTHING.test(line);
}

/** Whether the last `/*` that starts a line is still open. One in an example may have ended with the `/+` around it. */
function isInComment(text: string, offset: number): boolean {
  const start = text.lastIndexOf("\n/*", offset);
  return start >= 0 && text.indexOf("*/", start + 3) > offset && !text.slice(start, offset).includes("+/");
}
