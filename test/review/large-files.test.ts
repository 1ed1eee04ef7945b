import { expect, test } from "vitest";
import { reviewPage, sideBySide } from "../../src/review/index.js";
import { reviewed } from "./sample.js";

test("of a very long line, only the surroundings of a change are shown", () => {
  const source = `int[] table = [${"12, ".repeat(50_000)}]; int one() => 1;\n`;
  const shown = sideBySide([reviewed("a.d", source)], { width: 1200, color: false });
  expect(shown).toMatch(/int\[\] table = \[12, .* ⋯ \d+ unchanged characters ⋯ .*\]; int one\(\) \{ return 1; \}/);
  expect(shown.length).toBeLessThan(10_000);
});

test("the page counts a very long fold, and leaves its lines out", () => {
  const page = reviewPage([reviewed("a.d", `int one() => 1;\nint[] table = [\n${"12,\n".repeat(50_000)}];\n`)]);
  expect(page).toContain("49999 unchanged lines");
  expect(page.length).toBeLessThan(50_000);
});
