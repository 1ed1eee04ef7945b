import { describe, expect, test } from "vitest";
import { forEachNode, format, lower, parse, renderDiagnostic, TargetError } from "../../src/index.js";
import { EXTENDED, FAULTY, LOWERED } from "./command.js";

test("lower and format give code or diagnostics", () => {
  expect(lower(EXTENDED)).toMatchObject({ code: LOWERED, diagnostics: [] });
  expect(format("int  x;")).toEqual({ code: "int x;\n", diagnostics: [] });
  for (const call of [lower, format]) {
    expect(call(FAULTY)).toMatchObject({ code: undefined, diagnostics: [{ id: "unclosed", start: 14 }] });
  }
  expect(() => lower("", { target: "2.099" })).toThrow(TargetError);
});

test("parse gives the whole tree, with its comments", () => {
  const { tree, comments, diagnostics, source } = parse("// one\nvoid f() { g(/* two */ x); }");
  const names = [];
  forEachNode(tree, (node) => node.kind !== "Identifier" || names.push(source.slice(node)));
  expect(names).toEqual(["f", "g", "x"]);
  expect(comments.map((comment) => source.slice(comment))).toEqual(["// one", "/* two */"]);
  expect(diagnostics).toEqual([]);
});

test("parse reports an error deep in a body, and does not throw", () => {
  const { tree, diagnostics } = parse("void f() { if (x) { y = ; } }", { path: "a.d" });
  expect(tree).toBeUndefined();
  expect(renderDiagnostic(diagnostics[0])).toMatch(/^a\.d:1:25: error: expected an expression/);
});

describe("a rendered diagnostic", () => {
  function render(text, word, details = {}) {
    const { source } = parse(text, { path: "a.d" });
    const place = { source, start: text.indexOf(word), end: text.indexOf(word) + word.length };
    const notes = details.note && [{ source, start: 0, end: 1, message: details.note }];
    return renderDiagnostic({ id: "test", severity: "error", message: "no", ...place, notes, ...details }).split("\n");
  }

  test("has a frame, and a line for each note", () => {
    expect(render("int a;\r\nf(hieght: 1);\r\n", "hieght", { note: "here" })).toEqual([
      "a.d:2:3: error: no",
      "  2 | f(hieght: 1);",
      "    |   ^^^^^^",
      "a.d:1:1: note: here",
    ]);
  });

  test("lines up after tabs and wide characters, and marks only the first line", () => {
    expect(render("\t漢 = 字\n+ 1;", "字\n+ 1").slice(1)).toEqual(["  1 | \t漢 = 字", "    | \t     ^^"]);
  });

  test("shows only the near part of a long line", () => {
    const [, line, marks] = render(`${"1,".repeat(9999)}bad${",1".repeat(9999)}`, "bad");
    expect(line).toMatch(/^ {2}1 \| ….{240}…$/);
    expect(marks.indexOf("^^^")).toBe(line.indexOf("bad"));
  });

  test("is one line if it is a note", () => {
    expect(render("x", "x", { severity: "note" })).toEqual(["a.d:1:1: note: no"]);
  });
});
