import { readFileSync, writeFileSync } from "node:fs";
import { Command } from "commander";
import { decode, encode } from "../files/encoding.js";
import { lower } from "../lower.js";

const program = new Command("dlower")
  .argument("<file>")
  .option("-o <out>", "write the result there")
  .option("-I <dir>", "add an import path", (folder: string, folders: string[]) => [...folders, folder], [])
  .option("--target <version>")
  .option("--move-last-use")
  .option("--explain-moves")
  .parse();

const [path] = program.args;
const { o: out, I: importPaths, ...options } = program.opts<{ o?: string; I: string[] }>();
const { text, encoding } = decode(readFileSync(path));
const { code, diagnostics } = lower(text, { path, importPaths, ...options });
for (const diagnostic of diagnostics) {
  for (const { source, start, message } of [diagnostic, ...(diagnostic.notes ?? [])]) {
    const { line, column } = source.position(start);
    console.error(
      `${source.path}:${line}:${column}: ${message === diagnostic.message ? diagnostic.severity : "note"}: ${message}`,
    );
  }
}
if (code === undefined) process.exitCode = 1;
else writeFileSync(out ?? 1, encode(code, encoding));
