import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newerLiterals, newerSyntax } from "../../lowerings/targets/index.js";
import { resolveTarget } from "../../src/target.js";
import { check, COMPILERS, run } from "../support/compile.js";
import { describeFixtures } from "../support/fixtures.js";
import { diagnosticsOf, lowered, loweredFiles } from "../support/lower.js";

describeFixtures(join(import.meta.dirname, "fixtures"));

const inFunction = (code: string) => `void f() { ${code} }`;

/** By feature: the version that has it, some code, and a piece of what the version before makes of that. */
const LOWERED = {
  "shortened bodies": [2101, "int f() => 1;", "return 1;"],
  "shortened constructors": [2111, "struct S { this(int a) => g(a); }", "(int a) { g(a); }"],
  "local mixin templates": [2101, inFunction("mixin template M() {}"), "{ template M() {}"],
  "static assert messages": [2102, 'static assert(a, "b", c);', '(a, __message!("b", c))'],
  "value attributes": [2104, '@"a" @int int b;', '@("a") @(AliasSeq!int) int b;'],
  "alias this assignment": [2105, "struct S { alias this = a; }", "alias a this;"],
  "literals without parameters": [2105, "auto a = function => 1;", "function () => 1"],
  "parenthesized names": [2105, inFunction("*(p)++ = 1;"), "*p++ = 1;"],
  "declaring switch": [2106, inFunction("switch (auto a = b) {}"), "switch (a)"],
  "declaring with": [2113, inFunction("with (auto a = b) {}"), "with (a)"],
  "hex strings": [2106, 'auto a = x"7f 45"c;', '"\\x7F\\x45"c'],
  "hex strings as arrays": [2108, 'immutable ushort[] a = x"7f 45";', "= [0x7F45];"],
  "function type aliases": [2107, "alias F = int*(int);", "alias int* F(int);"],
  "interpolated strings": [2108, 'auto a = f(i"$(b)");', '__Part.Code!"b"(), b,'],
  "leading ref literals": [2109, inFunction("ref () { return a; }()++;"), "(ref () { return a; })()++;"],
  "mixin assignment": [2111, "mixin a = M!T;", "mixin M!T a;"],
  "default alignment": [2111, "align(default) int a;", "align int a;"],
  "inferred array lengths": [2113, "int[$] a = [1, 2];", "int[2] a = [1, 2];"],
};

const REFUSED = {
  "`auto ref` function literals": [2101, "auto a = auto ref () => b;"],
  "typed `auto ref` parameters of literals": [2113, "alias a = (int c, auto ref int b) => b;"],
  "placement new": [2111, "auto a = new (b) C;"],
  "`__rvalue`": [2111, "auto a = __rvalue(b);"],
  "`delete` as a name": [2111, "void delete();"],
  "bit fields": [2112, "struct S { uint a, b : 1; }"],
  "bit fields with initializers": [2113, "struct S { T a : 1 = 1; }"],
  editions: [2112, "module a.b 2024;"],
};

const LEFT = {
  "new associative arrays": [2101, "auto a = new int[string];"],
  "more letters in names": [2109, "int ᵹ;"],
  "`ref` variables": [2111, inFunction("ref int a = b; auto ref c = d;")],
  "computed asm constraints": [2112, inFunction('asm { "" : ("=" ~ r) (a); }')],
};

test("the rows below are the declared features, with their versions", () => {
  const declared = [...newerLiterals, ...newerSyntax].map(({ name, since }) => [name, since]);
  const rows = Object.entries({ ...LOWERED, ...REFUSED, ...LEFT }).map(([name, [since]]) => [name, since]);
  expect(Object.fromEntries(declared)).toEqual(Object.fromEntries(rows));
});

test.each(Object.entries(LOWERED))("%s: lowered until the target has it", (_name, [since, code, expected]) => {
  expect(lowered(code, { target: since - 1 })).toContain(expected);
  expect(lowered(code, { target: since })).toBe(code);
});

test.each(Object.entries(REFUSED))("%s: refused until the target has it", (name, [since, code]) => {
  expect(diagnosticsOf(code, { target: since - 1 })).toEqual([
    expect.stringContaining(`error: ${name}: this needs front end 2.${since - 2000} `),
  ]);
  expect(lowered(code, { target: since })).toBe(code);
});

test.each(Object.entries(LEFT))("%s: left to the compiler", (_name, [, code]) => {
  expect(lowered(code, { fullParse: true })).toBe(code);
});

test.each([
  inFunction("static if (__VERSION__ >= 2113) { int[$] a = g(); h(__rvalue(a), (auto ref int b) => b); }"),
  `enum isNew = __VERSION__ > 2110; ${inFunction("static if (!isNew) {} else g(__rvalue(a));")}`,
  inFunction("static if (__traits(compiles, { int[$] a = [1]; })) {} version (none) { delete a; delete (b); }"),
  "ref T __rvalue(T)(ref T a) { return a; } auto b = __rvalue(c);",
  "alias F = int(int); alias g = (auto ref int a, b) => a; auto h = function int => 1; @(S[], int.max) int i;",
  "alias F = void(int) @safe pure; alias G = const int(); alias H = @nogc ref int(); alias I = extern (C) int function();",
  "struct S { mixin template M() {} } static assert(a, b,); auto c = (*p)++ + (a + b)(c) + d ? e : 1;",
])("front end 2.100 accepts this, so it stays: %s", (code) => {
  expect(lowered(code, { fullParse: true })).toBe(code);
});

test.each([
  ["int[$] a = g();", "1:12: error: an inferred array length (`[$]`) needs front end 2.113"],
  ["int[$] a;", "1:8: error: an inferred array length"],
  ['auto a = cast(float[]) x"00000000";', "1:24: error: a hex string under this cast needs front end 2.106"],
  ['immutable uint[] a = x"0102";', "1:22: error: this hex string needs a multiple of 8 digits, and has 4"],
  ['auto a = x"0g";', "1:10: error: a hex string holds only hex digits"],
  ["struct S { T : 3; }", "1:14: error: bit fields"],
  [inFunction("static if (__VERSION__ > 2110) new (a) B;"), "1:43: error: placement new"],
])("%s is an error", (code, expected) => {
  expect(diagnosticsOf(code)).toEqual([expect.stringContaining(expected)]);
});

test("line ends in an interpolated string mean what they do in its kind of string", () => {
  const literals = lowered('auto a = f(i"a\r\nb", i`c\r\nd`, iq{e\r\nf});').match(/Literal!".*?"/g);
  expect(literals).toEqual(['Literal!"a\\nb"', 'Literal!"c\\nd"', 'Literal!"e\\r\\nf"']);
});

describe.each(COMPILERS)("with %s", (compiler) => {
  test("the helpers pass their unit tests", async () => {
    const names = ["static-assert", "hex-strings", "interpolation", "literal-length"];
    const read = (name: string) => readFileSync(join(import.meta.dirname, `../../lowerings/targets/${name}.d`), "utf8");
    const files = Object.fromEntries(names.map((name) => [`${name.replace("-", "_")}.d`, read(name)]));
    expect(await run(files, compiler, ["-unittest", "-main"])).toContain("4 modules passed");
  });

  test("a failed static assert shows its parts", async () => {
    const code = lowered('enum n = 3; static assert(n == 4, "n is ", n, " in ", int[], i", not $(n + 1)".length);');
    expect((await check({ "a.d": code }, compiler)).output).toContain("n is 3 in int[]5");
  });

  test("modules share the program's own core.interpolation", async () => {
    const files = await loweredFiles({
      "core/interpolation.d": `module core.interpolation;
        struct InterpolationHeader {} struct InterpolationFooter {}
        struct InterpolatedLiteral(string text) {} struct InterpolatedExpression(string text) {}`,
      "count.d": `import core.interpolation;
        size_t count(Parts...)(InterpolationHeader, Parts, InterpolationFooter) { return Parts.length; }`,
      "main.d": 'import count : count; import std.stdio; void main() { write(count(i"a$(1)")); }',
    });
    expect(await run(files, compiler)).toBe("3");
  });

  test("the compiler is a target", () => {
    const { version } = resolveTarget(compiler);
    return expect(check({ "a.d": `static assert(__VERSION__ == ${version});` }, compiler)).resolves.toMatchObject({
      status: 0,
    });
  });
});

test("a target is a version from 2.100 on", () => {
  expect(["2.104", "2.104.2", "2104", 2104].map((target) => resolveTarget(target).version)).toEqual([
    2104, 2104, 2104, 2104,
  ]);
  expect(() => resolveTarget("2.99")).toThrow("the oldest target is 2.100");
  expect(() => resolveTarget("3.0")).toThrow("no front end's version");
  expect(() => resolveTarget("no-such-compiler")).toThrow("there is no such program");
  expect(() => resolveTarget("true")).toThrow("does not answer as a D compiler does");
});
