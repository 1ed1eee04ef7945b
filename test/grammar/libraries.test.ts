import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMPILERS } from "../support/compile.js";
import { libraryFiles } from "../support/libraries.js";
import { parseWhole } from "./sketch.js";

test.each(COMPILERS)("every file of %s's library has exactly one reading", (compiler) => {
  const files = libraryFiles(compiler);
  expect(files.length).toBeGreaterThan(500);
  for (const path of files) expect(() => parseWhole(readFileSync(path, "utf8")), path).not.toThrow();
});

test("lookahead changes no tree", () => {
  const files = libraryFiles("ldc2").filter((path) => /std\/(json|meta|functional|variant|sumtype)\.d$/.test(path));
  expect(files).toHaveLength(5);
  for (const path of files) {
    const treeWith = (options) =>
      JSON.stringify(parseWhole(readFileSync(path, "utf8"), { onAmbiguity: undefined, ...options }).module);
    expect(treeWith({}) === treeWith({ unfiltered: true }), path).toBe(true);
  }
});
