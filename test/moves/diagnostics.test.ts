import { describe, expect, test } from "vitest";
import { lower } from "../../src/lower.js";
import { diagnosticsOf, lowered, loweredFiles } from "../support/lower.js";
import { PRELUDE } from "./support.js";

describe("the attribute", () => {
  test.each([
    ["void f(@value int n);", "void f(int n);"],
    ["void f(@value const ref S s, scope @value @safe S t);", "void f(const ref S s, scope @safe S t);"],
    ["alias F = void delegate(@value S);", "alias F = void delegate(S);"],
    ["int value; void f(@value int value) {}", "int value; void f(int value) {}"],
    ["import missing; void f(@value int n) {}", "import missing; void f(int n) {}"],
  ])("is dropped: %s", (source, expected) => expect(lowered(source)).toBe(expected));

  test.each(["struct value {}", "enum value;", "enum value = 1;"])("is the program's own after %s", (own) => {
    const source = `${own} struct S { ~this() {} } S f(@value S s) { return s; }`;
    expect(lower(source)).toMatchObject({ code: source, diagnostics: [] });
  });

  test("is the program's own in the module of the callee, and only there", async () => {
    const files = {
      "own.d": "struct value {} struct S { ~this() {} } void keep(@value S s) {}",
      "main.d": "import own : S, keep; void f(S s) { keep(s); }",
    };
    expect(await loweredFiles(files)).toEqual(files);
  });

  test("warns where a method hides it", () => {
    const source = "struct Box { int value(); void put(@value Box b) {} }";
    expect(lowered(source)).toBe(source);
    expect(diagnosticsOf(source)).toEqual([
      "1:36: warning: `@value` names the method `value` here, so nothing moves; rename the method",
    ]);
  });
});

describe("--explain-moves", () => {
  test.each([
    ["take(b);\ntake(b);", ["2:6: note: `b` is copied, since it is used again at 3:6", "3:6: note: `b` is moved"]],
    ["while (flag) take(b);", ["2:19: note: `b` is copied, since it is used again at 2:19"]],
    ["b.id = test(b);", ["2:13: note: `b` is copied, since it is used again at 2:1"]],
    ["flag = b.id == test(b);", ["2:21: note: `b` is copied, since the same expression also uses it at 2:8"]],
    ["auto p = &b;\ntake(b);", ["3:6: note: `b` is copied, since its address or a slice of it is taken at 2:10"]],
    [
      "auto v = b.view;\ntake(b);",
      ["3:6: note: `b` is copied, since a value that may point into it is stored at 2:10"],
    ],
    ["take(b);\nmixin(``);", ["2:6: note: `b` is copied, since it is in reach of a mixin or of `asm` at 3:1"]],
    ["peek(b);", ["2:6: note: `b` stays as it is, since it may bind by reference"]],
    ["unknown(b);", ["2:9: note: `b` is copied, since it is not known what is called"]],
    ["T t;\ntake(t);", ["3:6: note: `t` is moved, if it has the type of its target"]],
    [
      "static S kept;\ntake(kept);",
      ["3:6: note: `kept` is copied, since it is no local or by-value parameter that this function may change"],
    ],
    ["S c;\ncopy(c);", []],
  ])("%j", (body, expected) => {
    const source = `void f(T)(@value S b) {\n${body}\n}${PRELUDE}`;
    expect(diagnosticsOf(source, { explainMoves: true })).toEqual(expected);
    expect(diagnosticsOf(source)).toEqual([]);
  });
});

describe("the form of a move", () => {
  const lineOf = (line: string) => lowered(`module m;\n${line}\n${PRELUDE}`).match(/^.*\btake\(\w*move.*$/m)?.[0];

  test.each([
    ["void main() { S s; take(s); }", "void main() { S s; take(move(s)); }"],
    ["unittest { S s; take(s); }", "unittest { S s; take(move(s)); }"],
    ["void f() { S s; take(s); }", "void f() { S s; take(__move(s)); }"],
    ["void main() { S move; take(move); }", "void main() { S move; take(__move(move)); }"],
  ])("%s", (line, expected) => expect(lineOf(line)).toBe(expected));
});

test("a function with thousands of variables moves each at its last use", () => {
  const names = Array.from({ length: 2000 }, (_, index) => `v${index}`);
  const lines = (write: (name: string) => string) => names.map(write).join("\n");
  const body = [
    lines((name) => `S ${name};`),
    lines((name) => `take(${name});`),
    lines((name) => `copy(grow(${name}));`),
  ];
  const output = lowered(`void f() {\n${body.join("\n")}\n}${PRELUDE}`);
  expect(output).toContain(`${body[1]}\n${lines((name) => `copy(grow(__move(${name})));`)}`);
});
