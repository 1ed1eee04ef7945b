import { describe, expect, it } from "vitest";
import { format } from "../../src/format.js";
import { BRACE_STYLES } from "../../src/printer/style.js";
import { findFault } from "./faults.js";
import { FIXTURES } from "./fixtures.js";

describe.each(FIXTURES)("$name", ({ input, outputPath }) => {
  it("has the expected layout", async () => {
    await expect(format(input).code).toMatchFileSnapshot(outputPath);
  });

  it.each(BRACE_STYLES)("keeps its tokens and is final at any width, with %s braces", (braceStyle) => {
    for (const printWidth of [10, 40, 80, 120, Infinity]) {
      expect(findFault(input, { braceStyle, printWidth })).toBeUndefined();
    }
  });
});
