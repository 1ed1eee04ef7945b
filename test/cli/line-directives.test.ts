import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lower } from "../../src/index.js";
import { check, COMPILERS, run } from "../support/compile.js";

const PATH = 'my "source"/größe.d';

function lowered(source, options = {}) {
  const { code, diagnostics } = lower(source, { path: PATH, lineDirectives: true, ...options });
  expect(diagnostics.flatMap(({ severity, message }) => (severity === "error" ? message : []))).toEqual([]);
  return code;
}

/** The program calls `at(HERE)` in and after each kind of rewrite. The callee compares that with its caller's line. */
const EVERY_REWRITE = readFileSync(new URL("fixtures/lines.d", import.meta.url), "utf8")
  .split("\n")
  .map((text, index) => text.replaceAll("HERE", String(index + 1)))
  .join("\n");

describe.each(COMPILERS)("%s", (compiler) => {
  test.for(["\n", "\r\n", "\r"])("counts the source's lines after every rewrite, with %j", async (lineEnd) => {
    expect(await run({ "main.d": lowered(EVERY_REWRITE.replaceAll("\n", lineEnd)) }, compiler)).toBe(PATH);
  });

  test("counts a skipped `__LINE__` at its call's parenthesis", async () => {
    const source = readFileSync(new URL("../named-arguments/fixtures/lines.d", import.meta.url), "utf8");
    expect(await run({ "main.d": lowered(source, { path: "main.d" }) }, compiler)).toBe("");
  });

  test("names the source in an error and in a failed assert", async () => {
    const start = "int two()\n    => 2;\nvoid main()\n{\n";
    const { output } = await check({ "main.d": lowered(`${start}    nothing();\n}\n`, { path: "a.d" }) }, compiler);
    expect(output).toMatch(/^a\.d[(:]5\b/);
    const failing = run({ "main.d": lowered(`${start}    assert(two == 3);\n}\n`, { path: "a.d" }) }, compiler);
    await expect(failing).rejects.toThrow("AssertError@a.d(5)");
  });

  test("blames a pattern that does not fit on its own line", async () => {
    const source =
      "void f(R)(R rows)\n{\n    foreach ((a, b); rows)\n    {\n        cast(void) a;\n    }\n}\nalias g = f!(int[]);\n";
    const { output } = await check({ "main.d": lowered(source, { path: "a.d" }) }, compiler);
    expect(output).toMatch(/^a\.d[(:]3\b/);
  });

  test("follows the source's own directives", async () => {
    const source = [
      '#line 100 "grammar.y"',
      "int two()\n    => 2;",
      'static assert(__LINE__ == 102 && __FILE__ == "grammar.y");',
      "#line 0x20",
      "int three()\n    => __LINE__;",
      '#line __LINE__ "other.y"',
      "int four()\n    => 4;",
      'static assert(three == 33 && __LINE__ == 36 && __FILE__ == "other.y");',
    ].join("\n");
    expect(await check({ "main.d": lowered(source) }, compiler)).toEqual({ status: 0, output: "" });
  });
});

test.each([
  ["int x;\nint y;\n", '#line 1 "a.d"\nint x;\nint y;\n'],
  ["\uFEFFint x;\r\n", '\uFEFF#line 1 "a.d"\r\nint x;\r\n'],
  ["#!/bin/rdmd\nint x;", '#!/bin/rdmd\n#line 2 "a.d"\nint x;'],
  ["/* one\ntwo */ int x;", '/* one\ntwo */ \n#line 2 "a.d"\nint x;'],
  ["Ddoc\nA page.\n", "Ddoc\nA page.\n"],
  ["// nothing\n", "// nothing\n"],
])("plain %j gets only its name", (source, expected) => {
  expect(lowered(source, { path: "a.d" })).toBe(expected);
});

test("an interpolated string that stays gets no directive inside", () => {
  const code = lowered('auto s = i"$(function\n=> 1) $(i"$(x)")";\nint y;\n', { target: "2.108" });
  expect(code).toContain('i"$(function\n=> 1) $(i"$(x)")";\nint y;');
});

test("the mappings and the changes still describe the code", () => {
  const { code, mappings, changes } = lower(EVERY_REWRITE, { lineDirectives: true });
  expect(mappings.map(({ output }) => code.slice(output.start, output.end)).join("")).toBe(code);
  for (const { output, source } of mappings.filter(({ isCopied }) => isCopied)) {
    expect(code.slice(output.start, output.end)).toBe(EVERY_REWRITE.slice(source.start, source.end));
  }
  const textsOf = (code, changes) =>
    changes.map(({ output }) => code.slice(output.start, output.end).replace(/#line.*|\s/g, ""));
  const plain = lower(EVERY_REWRITE);
  expect(textsOf(code, changes)).toEqual(textsOf(plain.code, plain.changes));
});
