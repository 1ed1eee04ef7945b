import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../../grammar/index.js";
import { lower, type LowerOptions } from "../../src/lower.js";
import { inFolder } from "./compile.js";

/** `3:9: error: …` */
export function describeDiagnostic({ source, start, severity, message }: Diagnostic) {
  const { line, column } = source.position(start);
  return `${line}:${column}: ${severity}: ${message}`;
}

interface TestOptions extends LowerOptions {
  /** Leaves the helpers out of the code. */
  withoutHelpers?: boolean;
  /** Modules that stay as they are. */
  plain?: string[];
}

/** The lowered code. Throws on an error. */
export function lowered(source: string, options: TestOptions = {}) {
  const { code, diagnostics, changes } = lower(source, options);
  if (code === undefined) throw new Error(`${options.path ?? ""}\n${diagnostics.map(describeDiagnostic).join("\n")}`);
  const helpers = changes.filter(({ support }) => options.withoutHelpers && support === "helpers");
  return helpers.reduceRight((text, { output }) => text.slice(0, output.start) + text.slice(output.end), code);
}

export function diagnosticsOf(source: string, options: LowerOptions = {}) {
  return lower(source, options).diagnostics.map(describeDiagnostic);
}

/** Lowers modules that may import each other. */
export function loweredFiles(files: Record<string, string>, options: TestOptions = {}) {
  return inFolder(files, (folder) => {
    const entries = Object.keys(files).map((name) => {
      const path = join(folder, name);
      const text = readFileSync(path, "utf8");
      return [name, options.plain?.includes(name) ? text : lowered(text, { importPaths: [folder], path, ...options })];
    });
    return Object.fromEntries(entries) as Record<string, string>;
  });
}
