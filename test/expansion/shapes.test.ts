import { describe, expect, test } from "vitest";
import { lowered } from "../support/lower.js";

const PRELUDE = `import std.meta : AliasSeq, staticMap;
alias xs = AliasSeq!(1, 2);
alias F(T) = T[];
int f(int);
int g(int, int);
void run(T, Ts...)(int k, T t, Ts args) {
`;

/** What a statement becomes in a variadic function, on one line. */
function shapeOf(statement: string, options = {}) {
  const code = lowered(`${PRELUDE}${statement}\n} // end`, { style: { printWidth: 1000 }, ...options });
  return code.slice(PRELUDE.length, code.indexOf("\n} // end")).replace(/\n */g, " ");
}

describe("a direct form", () => {
  test.each([
    ["g(args...);", "g(args);"],
    ["g(f(xs)...);", "g(f(xs[0]), f(xs[1]));"],
    ["g(((xs + k)...));", "g(xs[0] + k, xs[1] + k);"],
    ["k = 2 * (k - ... - xs);", "k = 2 * (k - xs[0] - xs[1]);"],
    ["k = xs + ... * 2;", "k = (xs[0] + xs[1]) * 2;"],
    ["k = k || xs || ... == 0;", "k = k || (xs[0] || xs[1]) == 0;"],
    ["enum ys = -xs...;", "enum ys = AliasSeq!(-xs[0], -xs[1]);"],
    ["alias As = F!Ts...;", "alias As = staticMap!(F, Ts);"],
    ["f(args)...;", "static foreach (__element1; args) f(__element1);"],
    ["f(t.tupleof)...;", "static foreach (__index1; 0 .. t.tupleof.length) f(t.tupleof[__index1]);"],
  ])("%s", (statement, expected) => {
    expect(shapeOf(statement)).toBe(expected);
  });
});

describe("the general form", () => {
  const args = '__indexed!("args", args.length)';

  test.each([
    ["k = g(f(args + k)...);", `k = mixin(__thisLine!(), "g(", __list!("f(", ${args}, " + k)"), ")");`],
    ["k = (k - ... - args);", `k = mixin(__thisLine!(), "k", __eachAfter!(" - ", ${args}));`],
    ["k = t.parts + ...;", `k = mixin(__thisLine!(), __fold!(" + ", "t.parts", mixin(__lengthOf!("t.parts"))));`],
  ])("%s", (statement, expected) => {
    expect(shapeOf(statement)).toBe(expected);
  });

  test("makes one mixin of a chain of calls", () => {
    const shape = shapeOf(`k = k${".g(-args...)".repeat(200)};`);
    expect(shape.match(/mixin/g)).toHaveLength(1);
  });

  test("follows a name, where the target has named arguments", () => {
    expect(shapeOf("k = h(a: -args...);", { target: 2108 })).toBe(
      `k = mixin(__thisLine!(), "h(a: ", __list!("-", ${args}), ")");`,
    );
  });
});

test.each([
  "void f(int[] values...);",
  "void f(Ts[]...);",
  "void f(Ts...);",
  "extern (C) int f(const char*, ...);",
  "T* f(T, Ts...)(T*[] pointers...);",
  "void f(int[] values = defaults...);",
  "enum e = is(T == List!Items, Items...);",
  "alias F = void delegate(Ts...);",
  "auto f = (int[] values...) => values;",
])("plain D stays: %s", (code) => {
  expect(lowered(code)).toBe(code);
  expect(lowered(code, { fullParse: true })).toBe(code);
});
