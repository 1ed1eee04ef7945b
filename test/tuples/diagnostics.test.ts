import { describe, expect, test } from "vitest";
import { check } from "../support/compile.js";
import { diagnosticsOf, lowered } from "../support/lower.js";

const inBody = (code: string) => `void f() {\n${code}\n}`;

describe("dlower refuses", () => {
  test.each([
    ["auto (a, b) = (1, 2, 3);", "2:6: error: this pattern unpacks 2 elements, but the value has 3"],
    ["auto (a, b, ...) = (1,);", "2:6: error: this pattern unpacks at least 2 elements, but the value has 1"],
    ["auto t = (1, 2); (x, (y,)) = (0, t);", "2:22: error: this pattern unpacks 1 element, but the value has 2"],
    ["auto (a, b) = [1, 2];", "2:6: error: only a tuple, a sequence or a struct that aliases one can be unpacked"],
    ["struct S { int x, y; } auto (a, b) = S();", "2:29: error: only a tuple, a sequence or a struct that aliases"],
    ["auto (a..., b...) = (1, 2);", "2:13: error: a pattern may have only one `...` in a pair of parentheses"],
    ["auto (..., ...) = e;", "2:12: error: a pattern may have only one `...`"],
    ["auto t = (1, ...);", "2:14: error: a lone `...` stands only in a pattern"],
    ["auto (ref a, b) = e;", "2:7: error: a declaration can't unpack by `ref`"],
    ["ref (a, b) = e;", "2:6: error: a declaration can't unpack by `ref`"],
    ["(lazy a, auto b) = e;", "2:2: error: `lazy` can't be used in a declaration that unpacks"],
    ["int b; (int a, b) = e;", "2:16: error: a pattern can't both declare and assign; write `auto b`"],
    ["foreach (ref (a, b...); e) {}", "2:18: error: a rest is a new tuple and can't be `ref`"],
    ["static foreach ((ref a, b); e) {}", "2:18: error: `ref` can't be used in a `static foreach` pattern"],
    ["auto c = (a, b) = e;", "2:10: error: a tuple assignment has no value"],
    ["(a, b) = (c, d) = e;", "2:10: error: a tuple assignment has no value"],
    ["(a, b) += (1, 2);", "2:1: error: only `=` assigns to several targets, not `+=`"],
    ["F!((int, 1)) x;", "2:4: error: a tuple holds either types or values, but this one has both"],
    ["void g((int a, ...));", "2:8: error: without a function body, each part of this pattern needs a type"],
    ["void g(lazy (int a, int b)) {}", "2:8: error: a pattern is unpacked on entry, so it can't be `lazy`"],
  ])("%s", (code, message) => {
    expect(diagnosticsOf(inBody(code))).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    "auto t = #(1, 2);",
    "auto t = {1, 2};",
    "auto ts = [{1, 2}];",
    "(int, int) t = {1, 2};",
    "auto (a, b) = {1, 2};",
    "t = {1, 2};",
    "g({1, 2});",
    "g(0, {1, 2});",
    "return {1, 2};",
    "auto g = () => {1, 2};",
  ])("the spelling in %s", (code) => {
    const expected = [expect.stringContaining("a tuple is written with plain parentheses: `(1, 2)`")];
    expect(diagnosticsOf(inBody(code))).toEqual(expected);
    expect(diagnosticsOf(inBody(code), { fullParse: true })).toEqual(expected);
  });
});

test.each([
  ["auto (a, b) = three();", "expected 2 elements to unpack"],
  ["int a; (a, a, a, a, ...) = three();", "expected at least 4 elements to unpack"],
  ["foreach ((a,); [three()]) {}", "expected 1 element to unpack"],
  ["foreach ((ref long a, ...); [three()]) {}", "a `ref` part must have the type of its element"],
])("the compiler refuses %s", async (code, message) => {
  const { output } = await check({ "main.d": lowered(`auto three() { return (1, 2, 3); }\n${inBody(code)}`) });
  expect(output).toContain(message);
});
