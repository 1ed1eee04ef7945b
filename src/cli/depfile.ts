export interface Rule {
  readonly target: string;
  readonly sources: readonly string[];
  readonly imports: readonly string[];
}

/** Make's syntax, which ninja and meson read too. Each import gets an empty rule, so that deleting it stops no build. */
export function renderDepfile(rules: readonly Rule[]): string {
  const lines = rules.map(({ target, sources, imports }) =>
    [`${escape(target)}:`, ...new Set([...sources, ...imports].map(escape))].join(" \\\n  "),
  );
  const imports = new Set(rules.flatMap((rule) => rule.imports));
  return [...lines, ...Array.from(imports, (file) => `${escape(file)}:`)].map((line) => `${line}\n`).join("");
}

function escape(file: string): string {
  return file.replace(/[ \t#]|:(?![/\\])/g, "\\$&").replaceAll("$", () => "$$");
}
