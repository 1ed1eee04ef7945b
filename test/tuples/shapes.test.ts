import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMPILERS, run } from "../support/compile.js";
import { lowered } from "../support/lower.js";

const DECLARATIONS = "void act(); int count(); (int, string) reply(); struct Point { int x, y; }";

/** The lowered statements, on one line. */
function loweredBody(code: string) {
  const output = lowered(`${DECLARATIONS}\nvoid f()\n{\n${code}\n} // end`);
  return output
    .slice(output.indexOf("{\n", output.indexOf("void f()")) + 2, output.indexOf("\n} // end"))
    .replace(/\s+/g, " ");
}

describe("where the source shows the types, the output is direct", () => {
  test.each([
    ["auto (a, _, b) = (1, 2, count());", "auto a = 1; auto b = count();"],
    ["auto (a, _) = (1, count());", "auto a = 1; cast(void) count();"],
    ["auto (a, b) = reply();", "auto __tuple1 = reply(); auto a = __tuple1[0]; auto b = __tuple1[1];"],
    ["(Point, int) t; const (p, _) = t;", "Tuple!(Point, int) t; const p = t[0];"],
    ["int a, b; (a, b) = (b, 0);", "int a, b; { int __value1 = b; a = __value1; b = 0; }"],
    ["static (a, _) = reply();", "enum __tuple1 = reply(); static a = __tuple1[0];"],
    ["(int, int) t = (1, 2);", "Tuple!(int, int) t = tuple(1, 2);"],
    ["(long, int) t = (1, 2);", "Tuple!(long, int) t = Tuple!(long, int)(1, 2);"],
    ["F!((Point, int), (1, count)) x;", "F!(Tuple!(Point, int), tuple(1, count)) x;"],
    ["foreach ((a, _); [reply()]) act();", "foreach (ref __item1; [reply()]) { auto a = __item1[0]; act(); }"],
  ])("%s", (code, expected) => {
    expect(loweredBody(code)).toBe(expected);
  });
});

test("every comment is kept", () => {
  const output = loweredBody(`
    auto /*1*/ (a /*2*/, /*3*/ _ /*4*/) /*5*/ = /*6*/ (1 /*7*/, 2 /*8*/); /*9*/
    (a, /*10*/ _) = /*11*/ reply(/*12*/);
    foreach ((/*13*/ ref b, c /*14*/); [reply()]) /*15*/ { /*16*/ break; }
    void g((int x, /*17*/ int y)) in (x /*18*/ > 0) /*19*/ {}
    (int /*20*/, long) t = (1, /*21*/ 2);`);
  const numbers = Array.from(output.matchAll(/\/\*(\d+)\*\//g), ([, number]) => Number(number));
  expect(numbers.sort((a, b) => a - b)).toEqual(Array.from({ length: 21 }, (_, index) => index + 1));
});

describe("plain D is untouched", () => {
  test.each([
    "void f() { (count(), count()); ((count(), act()), count()); }",
    "void f(bool ok) { ok && (count(), act()); ok ? (count(), act()) : act(); cast(void) (count(), act()); }",
    "void f() { for ((act(), act());; (count(), count())) {} }",
    "void f() { return (count(), unknown()); }",
    "auto f() { auto g = () => (count(), act()); return (count(), act()); }",
    "void f(int a) in (a > 0, `positive`) { Point p = {1, 2}, q = {3, 4}; Point[] ps = [{1, 2}, {3, 4}]; }",
    "enum { a, b } void function(int, int)[] fs; enum c = is(int : T, T);",
    "import std.algorithm : sort; alias s = sort!((a, b) => a < b, 0);",
    "import std.algorithm; int map(alias f)(int x) { return f(x, x); } int n = 1.map!((a, b) => a + b);",
  ])("%s", (code) => {
    const source = `void act(); int count(); struct Point { int x, y; }\n${code}`;
    expect(lowered(source)).toBe(source);
    expect(lowered(source, { fullParse: true })).toBe(source);
  });
});

test.each(COMPILERS)("the helpers pass their unit tests with %s", async (compiler) => {
  const helpers = readFileSync(new URL("../../lowerings/tuples/helpers.d", import.meta.url));
  const output = await run({ "helpers.d": helpers }, compiler, ["-unittest", "-main", "-preview=dip1000"]);
  expect(output).toContain("1 modules passed");
});
