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
  const sign = text.search(/[;{]/);
  if (sign >= 0 && text[text.lastIndexOf("\n", sign) + 1] !== "#") return false;
  // rustc adds comments, which may hold anything.
  const lines = text
    .replace(/\\\r?\n/g, " ")
    .split(/[\r\n]+/)
    .map((line) => line.trim());
  const rules = lines.filter((line) => line !== "" && !line.startsWith("#"));
  if (rules.length === 0 || rules.some((rule) => /[;{]/.test(rule))) return false;
  const colon = rules[0].search(/:(?:\s|$)/);
  const isComment = /^\/[/*+]|:\s*\/[/*+]/.test(rules[0]);
  return (
    colon > 0 && /[./]/.test(rules[0]) && !isComment && !/[(@]/.test(rules[0].slice(0, colon).replaceAll("$(", ""))
  );
}
