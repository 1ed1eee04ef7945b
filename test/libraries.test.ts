import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Lowerer } from "../src/lower.js";
import { COMPILERS } from "./support/compile.js";
import { libraryFiles } from "./support/libraries.js";

function changedFiles(files: string[], lowerer: Lowerer) {
  expect(files.length).toBeGreaterThan(20);
  return files.filter((path) => {
    const text = readFileSync(path, "utf8");
    const { code, diagnostics } = lowerer.lower(text, { path });
    return code !== text || diagnostics.length > 0;
  });
}

test.each(COMPILERS)("%s's library comes out as it went in", (compiler) => {
  expect(changedFiles(libraryFiles(compiler), new Lowerer())).toEqual([]);
});

test("also when every lowering visits all of a file", () => {
  const files = libraryFiles("ldc2").filter((path) => /\/std\/(algorithm|range|container|format)\//.test(path));
  expect(changedFiles(files, new Lowerer({ fullParse: true }))).toEqual([]);
});
