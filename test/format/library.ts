// Formats every file of LDC's and GDC's libraries, or the files given, and reports each fault:
//   npx tsx test/format/library.ts [--width N] [--braces STYLE] [FILE…]
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { decode } from "../../src/files/encoding.js";
import { BRACE_STYLES } from "../../src/printer/style.js";
import { libraryFiles } from "../support/libraries.js";
import { findFault } from "./faults.js";

const { values, positionals } = parseArgs({
  options: { width: { type: "string", default: "120" }, braces: { type: "string", default: "allman" } },
  allowPositionals: true,
});
const braceStyle = BRACE_STYLES.find((style) => style === values.braces);
if (!braceStyle) throw new Error(`--braces must be one of ${BRACE_STYLES.join(", ")}`);

const files = positionals.length > 0 ? positionals : [...libraryFiles("ldc2"), ...libraryFiles("gdc")];
let faults = 0;
for (const path of files) {
  const fault = findFault(decode(readFileSync(path)).text, { path, printWidth: Number(values.width), braceStyle });
  if (!fault) continue;
  faults++;
  console.log(`${path}: ${fault}\n`);
}
console.log(`${files.length} files, ${faults} with faults`);
process.exitCode = faults > 0 ? 1 : 0;
