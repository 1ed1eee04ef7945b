import { applyPatch, createPatch, parsePatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lower } from "../../src/lower.js";
import { unifiedPatch } from "../../src/review/index.js";
import { diffLines } from "../../src/review/line-diff.js";

const patchOf = (source: string, code: string) =>
  unifiedPatch([{ path: "a.d", source, result: { ...lower(""), code } }]);

test("a patch has the hunks of an ordinary diff", () => {
  const text = fc.array(fc.constantFrom("a\n", "a\n", "a\n", "a\n", "b\n", "c\r\n", "d"), {
    maxLength: 40,
    size: "max",
  });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const [source, code] = [before.join(""), after.join("")];
      fc.pre(source !== code);
      const ordinary = createPatch("a.d", source, code, undefined, undefined, { context: 3 });
      expect(parsePatch(patchOf(source, code))[0].hunks).toEqual(parsePatch(ordinary)[0].hunks);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a large difference keeps the lines between its changes", () => {
  const functions = (body: string) => Array.from({ length: 5000 }, (_, at) => [`void f${at}()`, "{", body, "}"]).flat();
  const [before, after] = [functions("old();"), functions("fresh();")];
  const stretches = diffLines(before, after);
  expect(stretches.reduce((sum, { removed, added }) => sum + removed + added, 0)).toBe(10_000);
  expect(applyPatch(before.join("\n"), patchOf(before.join("\n"), after.join("\n")))).toBe(after.join("\n"));
});

test("a large difference with nothing in common, or with moved lines, still applies", () => {
  const lines = Array.from({ length: 5000 }, (_, at) => `line ${at}\n`);
  for (const changed of [
    lines.map((line) => `new ${line}`),
    lines.toReversed(),
    [...lines.slice(900), ...lines.slice(0, 900)],
  ]) {
    expect(applyPatch(lines.join(""), patchOf(lines.join(""), changed.join("")))).toBe(changed.join(""));
  }
});
