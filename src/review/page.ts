import { createHash } from "node:crypto";
import type { Diagnostic } from "../../grammar/index.js";
import { counted, hasNews, reviewOf, type Review, type ReviewedFile, type Row, type Section } from "./model.js";
import { browse } from "./page-script.js";
import { PAGE_STYLE } from "./page-style.js";
import { visible, type Side, type Span } from "./text.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** A generated table would make a page that no browser opens. */
const LONGEST_FOLD = 10_000;

function escape(text: string): string {
  return visible(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** A sentence with `code` in it. */
function sentence(text: string): string {
  const parts = escape(text).split("`");
  return parts.length % 2 === 0
    ? escape(text)
    : parts.map((part, place) => (place % 2 ? `<code>${part}</code>` : part)).join("");
}

/** One page that needs no network, and whose policy lets no script run but its own. */
export function reviewPage(files: readonly ReviewedFile[]): string {
  const reviews = files.filter(hasNews).map(reviewOf);
  const changed = files.filter(({ source, result }) => (result.code ?? source) !== source).length;
  const rewrites = files.reduce((sum, { result }) => sum + result.rewrites.length, 0);
  const quiet = files.length - reviews.length;
  const script = `(${browse.toString()})();`;
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>dlower review</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header>
<h1>dlower review</h1>
<p>${counted(rewrites, "rewrite")} in ${changed} of ${counted(files.length, "file")}</p>
<span id="position" aria-live="polite"></span>
<button data-action="previous">Previous <kbd>p</kbd></button>
<button data-action="next">Next <kbd>n</kbd></button>
<button data-action="theme">Light / dark <kbd>t</kbd></button>
</header>
<div class="layout">
<nav aria-label="Files">
${reviews.map(listEntry).join("\n")}
${quiet > 0 ? `<p>${counted(quiet, "file")} unchanged</p>` : ""}
</nav>
<main>
${reviews.map((review, number) => new FileView(review, number).html()).join("\n") || '<p class="empty">Nothing to lower.</p>'}
</main>
</div>
<script>${script}</script>
</body>
</html>
`;
}

function listEntry({ path, counts, diagnostics }: Review, number: number): string {
  const features = [...counts].map(([feature, count]) => `<span class="chip">${escape(feature)} ${count}</span>`);
  const problems = (["error", "warning"] as const).map((severity) => {
    const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return count > 0 ? `<span class="chip ${severity}">${counted(count, severity)}</span>` : "";
  });
  return `<a href="#file-${number}"><b>${escape(path)}</b>${[...features, ...problems].join("")}</a>`;
}

class FileView {
  /** The spans that already have their `id`; a change may span lines. */
  readonly #named = new Set<string>();

  constructor(
    private readonly review: Review,
    private readonly number: number,
  ) {}

  html(): string {
    const sections = this.review.sections.map((section) => this.#section(section));
    return `<section id="file-${this.number}"><h2>${escape(this.review.path)}</h2>\n${sections.join("\n")}</section>`;
  }

  #section(section: Section): string {
    const isLeftOut = section.kind === "folded" && section.rows.length > LONGEST_FOLD;
    const rows = isLeftOut
      ? '<p class="empty">They are too many to show.</p>'
      : section.rows.map((row) => this.#row(row, section.kind === "context")).join("\n");
    switch (section.kind) {
      case "context":
        return rows;
      case "folded":
        return `<details><summary>${counted(section.rows.length, "unchanged line")}</summary>${rows}</details>`;
      case "helpers":
        return `<details class="helpers"><summary>${counted(section.rows.length, "line")} of helpers</summary>${rows}</details>`;
      case "change": {
        const labels = section.labels.map(
          ({ feature, description }) =>
            `<p class="label"><span class="chip">${escape(feature)}</span>${sentence(description)}</p>`,
        );
        return `<div class="stop">${labels.join("")}${rows}</div>`;
      }
    }
  }

  #row(row: Row, stopsAtDiagnostics: boolean): string {
    const { before, after } = this.review;
    const cells =
      this.#cell(before, row.before, row.isChanged && "before") +
      this.#cell(after, row.after, row.isChanged && "after");
    const html = `<div class="row">${cells}</div>${row.diagnostics.map(describe).join("")}`;
    return stopsAtDiagnostics && row.diagnostics.length > 0 ? `<div class="stop">${html}</div>` : html;
  }

  #cell(side: Side, line: number | undefined, changed: "before" | "after" | false): string {
    if (line === undefined) return '<i class="none"></i><code class="none"></code>';
    const spans = side.spansOf(line);
    let code = "";
    for (let start = 0, end = 0; start < spans.length; start = end) {
      const { change } = spans[start];
      while (end < spans.length && spans[end].change === change) end++;
      const text = spans.slice(start, end).map(highlighted).join("");
      code += changed && change !== undefined ? this.#link(text, change, changed) : text;
    }
    const attribute = changed ? ` class="${changed}"` : "";
    return `<i${attribute}>${line}</i><code${attribute}>${code}</code>`;
  }

  #link(html: string, change: number, side: "before" | "after"): string {
    const name = `${this.number}-${change}`;
    const id = this.#named.has(side + name) ? "" : ` id="${side}-${name}"`;
    this.#named.add(side + name);
    return `<a${id} href="#${side === "before" ? "after" : "before"}-${name}" data-change="${name}">${html}</a>`;
  }
}

function highlighted({ text, highlight }: Span): string {
  return highlight ? `<span class="${highlight}">${escape(text)}</span>` : escape(text);
}

function describe({ severity, message, notes = [] }: Diagnostic): string {
  const related = notes.map(
    ({ source, start, message }) => `<br>${escape(source.path)}:${source.line(start)}: ${sentence(message)}`,
  );
  return `<p class="diagnostic ${severity}"><b>${severity}:</b> ${sentence(message)}${related.join("")}</p>`;
}
