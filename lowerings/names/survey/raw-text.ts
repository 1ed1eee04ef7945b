/**
 * What the text of a module shows without being lexed. A comment or a string may give a false lead, which costs at most
 * a needless look.
 */

const COMMENT = String.raw`//.*$|/\*(?:[^*]|\*(?!/))*\*/|/\+(?:[^+]|\+(?!/))*\+/`;
const COMMENTS = new RegExp(COMMENT, "gm");
const WORD = String.raw`[\w\u0080-\uffff]+`;
const DOTTED_NAME = new RegExp(String.raw`^(?!\d)${WORD}(?:\.${WORD})*$`);
const IMPORTED_MODULES = new RegExp(String.raw`\bimport\b((?:[\w\u0080-\uffff\s.,=]|${COMMENT}){1,4000})[;:]`, "gm");
const RENAMING_DECLARATION = new RegExp(String.raw`\b(?:alias|import)\b(?:${COMMENT}|/(?![/*+])|[^;/]){1,4000}`, "gm");
const NEW_NAME_FIRST = new RegExp(
  String.raw`(?:\balias|[:,])\s*(${WORD})\s*(?:\([^()]*\)\s*)?=\s*\.?(?:${WORD}\s*\.\s*)*(${WORD})`,
  "g",
);
const NEW_NAME_LAST = new RegExp(String.raw`^alias\s+\.?(?:${WORD}\.)*(${WORD})(?:!.*)?\s+(${WORD})\s*$`);

export interface Renaming {
  readonly target: string;
  readonly alias: string;
}

export function importsIn(text: string): string[] {
  const parts = Array.from(text.matchAll(IMPORTED_MODULES), ([, list]) =>
    list.replace(COMMENTS, " ").split(","),
  ).flat();
  const names = parts.map((part) =>
    part
      .slice(part.indexOf("=") + 1)
      .replace(/\s*\.\s*/g, ".")
      .trim(),
  );
  return [...new Set(names.filter((name) => DOTTED_NAME.test(name)))];
}

/** `store` and `put` for each of `alias put = a.store!T;`, `alias store put;` and `import m : put = store;`. */
export function renamingsIn(text: string): Renaming[] {
  return (text.match(RENAMING_DECLARATION) ?? []).flatMap((declaration) => {
    const code = declaration.replace(COMMENTS, " ");
    const last = NEW_NAME_LAST.exec(code);
    if (last) return { target: last[1], alias: last[2] };
    return Array.from(code.matchAll(NEW_NAME_FIRST), ([, alias, target]) => ({ target, alias }));
  });
}

/** Whether the text may have a `@value` or an `@rvalue`, perhaps with a comment after the `@`. */
export function mayHaveMark(text: string): boolean {
  return /@\s*(?:r?value\b|\/[/*+]|#\s*line)/.test(text);
}
