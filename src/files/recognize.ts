/** Tells files that are not D from their text. */

const SAMPLE_LENGTH = 4096;

/** Control characters other than blanks and line ends. */
const CONTROL = /[^\t-\r -\uFFFF]/g;

/** Anything may follow the NUL, Ctrl-Z or `__EOF__` that ends D code, so a file that starts with code is not binary. */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(CONTROL)?.length ?? 0;
  return controls > 1 + sample.length / 25 && !/[;{]/.test(sample.slice(0, sample.search(CONTROL)));
}

/** `build/main.o: main.c config.h`, as C compilers write into `.d` files. No D declaration lacks both `;` and `{`. */
export function isDependencyList(text: string): boolean {
  if (text.includes(";") || text.includes("{")) return false;
  const rules = text.replace(/\\\r?\n/g, " ").split(/[\r\n]+/);
  const first = rules.map((rule) => rule.trim()).find((rule) => rule !== "" && !rule.startsWith("#")) ?? "";
  const targets = first.slice(0, Math.max(0, first.search(/:(?:\s|$)/)));
  return /[./]/.test(targets) && !/^\/[/*+]|[(@]/.test(targets.replaceAll("$(", ""));
}
