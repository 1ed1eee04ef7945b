import { readFileSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { sideBySide, unifiedPatch } from "../../src/review/index.js";
import { reviewOf } from "../../src/review/model.js";
import { execute, inFolder } from "../support/compile.js";
import { reviewed, SOURCE } from "./sample.js";

const plain = (source: string, width = 100) => sideBySide([reviewed("a.d", source)], { width, color: false });

test("rows are aligned, numbered and labelled, and what is far from a change is folded", () => {
  const lines = plain(SOURCE).split("\n");
  expect(lines[0]).toBe("a.d  (shortened bodies 1, static assert messages 1)");
  expect(lines.slice(2, 9).map((line) => line.replace(/ +/g, " "))).toEqual([
    " ⋯ 9 unchanged lines",
    "10 int a9; │ 10 int a9;",
    "11 int a10; │ 11 int a10;",
    "12 int a11; │ 12 int a11;",
    "▸ shortened bodies: Writes the `=>` body as a block that returns the value.",
    "13 - int one() => 1; │ 13 + int one() { return 1; }",
    "14 int b0; │ 14 int b0;",
  ]);
  expect(lines).toContain("▸ helpers: Adds the helpers that the lowered code uses.");
});

test.each([40, 81, 200])("nothing is wider than %i columns, and the bar stays in one column", (width) => {
  const lines = plain(`\tint 名前() => "${"漢字\t".repeat(40)}".length;\n${SOURCE}`, width).split("\n");
  expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
  const bars = lines.filter((line) => line.includes("│")).map((line) => stringWidth(line.slice(0, line.indexOf("│"))));
  expect(new Set(bars).size).toBe(1);
});

test("escape codes in a source or a path stay text", () => {
  const view = sideBySide([reviewed("\x1B[2J\u202E.d", SOURCE)], { width: 160, color: false });
  expect(view).not.toContain("\x1B");
  expect(view).toContain("␛[2J‹202E›.d");
  expect(view).toContain("<b>␛[31m");
});

test("colour is on request", () => {
  expect(sideBySide([reviewed("a.d", SOURCE)], { width: 100, color: true })).toContain("\x1B[32mreturn");
});

test("an error stands under its line, and a file without news is left out", () => {
  expect(plain("int a;\nint[$] b;\n")).toMatch(/2 +int\[\$\] b;.*\n▲ error: an inferred array length/);
  expect(plain("int a;\n")).toBe("");
});

test.each([
  SOURCE,
  SOURCE.replaceAll("\n", "\r\n"),
  SOURCE.replaceAll("\n", "\r"),
  `\uFEFF${SOURCE.trimEnd()}`,
  "@int int a;",
  'void f()\n{\n    with (auto a = b)\n    {\n        c(i"$(d)");\n    }\n}\n@nogc:\nint g() in (h) => 1; // end',
])("the rows hold every line of both sides once, and unchanged rows are alike: %#", (source) => {
  const { before, after, sections } = reviewOf(reviewed("a.d", source));
  const rows = sections.flatMap((section) => section.rows);
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
  expect(rows.flatMap((row) => row.before ?? [])).toEqual(numbers(before.lineCount));
  expect(rows.flatMap((row) => row.after ?? [])).toEqual(numbers(after.lineCount));
  for (const row of rows.filter(({ isChanged }) => !isChanged))
    expect(after.textOf(row.after).trim()).toBe(before.textOf(row.before).trim());
  for (const section of sections.filter(({ kind }) => kind === "change")) expect(section.labels).not.toEqual([]);
});

test("git applies the patch", async () => {
  const sources = { "src/a b.d": SOURCE, "größe.d": "int f() => 1;\r\nint g() => 2;", "same.d": "int a;\n" };
  const files = Object.entries(sources).map(([path, source]) => reviewed(path, source));
  await inFolder({ ...sources, "lower.patch": unifiedPatch(files) }, async (folder) => {
    expect(await execute("git", ["apply", "--whitespace=nowarn", "lower.patch"], folder)).toEqual({
      status: 0,
      output: "",
    });
    for (const { path, result } of files) expect(readFileSync(join(folder, path), "utf8")).toBe(result.code);
  });
});
