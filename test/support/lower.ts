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

/** The lowered code. Throws on an error. */
export function lowered(source: string, options: LowerOptions = {}) {
  const { code, diagnostics } = lower(source, options);
  if (code === undefined) throw new Error(`${options.path ?? ""}\n${diagnostics.map(describeDiagnostic).join("\n")}`);
  return code;
}

export function diagnosticsOf(source: string, options: LowerOptions = {}) {
  return lower(source, options).diagnostics.map(describeDiagnostic);
}

/** Lowers modules that may import each other. Those named in `plain` stay as they are. */
export function loweredFiles(files: Record<string, string>, options: LowerOptions & { plain?: string[] } = {}) {
  return inFolder(files, (folder) => {
    const entries = Object.keys(files).map((name) => {
      const path = join(folder, name);
      const text = readFileSync(path, "utf8");
      return [name, options.plain?.includes(name) ? text : lowered(text, { importPaths: [folder], path, ...options })];
    });
    return Object.fromEntries(entries) as Record<string, string>;
  });
}
