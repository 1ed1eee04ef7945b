import { describe, expect, test } from "vitest";
import { bindArguments, type Call } from "../../lowerings/names/index.js";
import { indexed } from "./support.js";

function callIn(code: string, call: string, withLibrary = false): Call {
  const { index, probes } = indexed(code.replace("HERE", `probe(${call});`), {}, withLibrary);
  return index.resolveCall(probes[0]);
}

/** `form (a b) (c)`, with a `?` and the reason for a doubt. */
function show({ form, candidates, doubt }: Call) {
  const signatures = candidates.map(({ parameters }) => `(${parameters.map(({ name }) => name ?? "_").join(" ")})`);
  return [form, ...signatures, ...(doubt ? [`?${doubt.reason}`] : [])].join(" ");
}

describe("what a call may run", () => {
  const code = `
    void f(int a); void f(int b, int c); template e(T) { void e(T d); } alias instance = e!int;
    struct Plain { int x; static int no; union { int y; float z; } void m(int k); static this() {} }
    struct Built { this(int p); this(this); static Built opCall(int never); }
    struct Called { int opCall(int q); } struct Wrapper { Called inner; alias inner this; }
    struct Generic(T) { this(T t); } struct Some { version (X) this(int v); int x; }
    struct Mixed { int x; mixin Fields; } mixin template Fields() { int y; }
    struct Helped { int x; mixin Methods; } mixin template Methods() { void h(int r); }
    struct Copied { int x, y; this(ref const Copied other); } struct Opaque { mixin(code); }
    alias Handler = void delegate(int event, int);
    class Base { this(int base); }
    class Derived(T) : Base { this(Plain s, Wrapper w, Handler h, T t) { auto l = (int u) => u; auto p = &s.m; HERE } }`;

  test.each([
    ["f(1)", "function (a) (b c)"],
    ["e(1)", "function (d)"],
    ["instance(1)", "function (d)"],
    ["s.m(1)", "method (k)"],
    ["Plain.m(1)", "function (k)"],
    ["s.x.f(1)", "ufcs (a) (b c)"],
    ["s.e!Plain()", "ufcs (d)"],
    ["(1, 2).f(1)", "ufcs (a) (b c)"],
    ["t.f(1)", "ufcs (a) (b c) ?type"],
    ["Plain(1)", "literal (x y z)"],
    ["new Plain(1)", "literal (x y z)"],
    ["Built(1)", "constructor (p)"],
    ["Generic!int(1)", "constructor (t)"],
    ["Some(1)", "constructor (v) ?computed"],
    ["Copied(1)", "literal (x y)"],
    ["new Copied(y: t)", "literal (x y)"],
    ["Copied(Copied(1))", "constructor (other)"],
    ["Copied(t)", "constructor (other) ?type"],
    ["Opaque(1)", "constructor ?mixin"],
    ["Mixed(1)", "literal (x) ?mixin"],
    ["Helped(1)", "literal (x)"],
    ["Helped().h(1)", "method (r)"],
    ["w(1)", "opCall (q)"],
    ["h(1, 2)", "indirect (event _)"],
    ["l(1)", "indirect (u)"],
    ["p(1)", "indirect (k)"],
    ["((int i) => i)(1)", "indirect (i)"],
    ["super(1)", "constructor (base)"],
    ["this(1)", "constructor (s w h t)"],
    ["new Base(1)", "constructor (base)"],
    ["new class (1) Base { this(int own); }", "constructor (own)"],
    ["T(1)", "constructor ?type"],
    ["nothing(1)", "function ?computed"],
  ])("%s is %s", (call, expected) => expect(show(callIn(code, call))).toBe(expected));

  test.each([
    ["Date(1, 2, 3)", "constructor (year month day) (day)"],
    ["isClose(1.0, 2.0)", "function (lhs rhs maxRelDiff maxAbsDiff)"],
    ['"a".rightJustify(3)', "ufcs (s width fillChar)"],
    ["clamp(1, 2, 3)", "function (val lower upper)"],
    ["[1].map!f()", "ufcs (r)"],
  ])("%s in Phobos is %s", (call, expected) => {
    const imports = "import std.algorithm, std.datetime, std.math, std.stdio, std.string;";
    expect(show(callIn(`${imports} void g() { HERE }`, call, true))).toBe(expected);
  });
});

describe("where arguments go", () => {
  const code = `alias Seq(xs...) = xs;
    void f(int a, int b = 1, int c = 2); void safe(int a, int[] rest...); void c(int a, ...);
    void log(A...)(A args, string file = ""); void ends(A...)(A args, int last); void typed(Unknown a, int b);
    void g(Ts...)(Ts unknown, Seq!(int, int) two) { HERE }`;

  test.each([
    ["f(c: 1, a: 2)", "2 0 skips 1"],
    ["f(1, b: 2, 3)", "0 1 2"],
    ["1.f(c: 2)", "0 2 skips 1"],
    ["f(two, 3)", "0 2"],
    ["f(b: two, a: 1)", "1 0"],
    ["f(unknown, 1, c: 2)", "0 ? 2 inexact"],
    ["f(1, 2, 3, unknown)", "0 1 2 ? inexact"],
    ["f(d: 1)", "unknownName"],
    ["f(1, a: 1)", "givenTwice"],
    ["f(b: 1, a: 1, 2)", "givenTwice"],
    ["f(c: 1, 2)", "tooMany"],
    ["f(b: 1)", "missing"],
    ["safe(1, 2, 3)", "0 1 1"],
    ["safe(rest: [1], a: 2)", "1 0"],
    ["c(1, 2, unknown)", "0 1 1"],
    ['log(1, unknown, file: "")', "0 0 1"],
    ["log(args: 1)", "unknownName"],
    ["ends(1, 2, 3)", "0 0 1"],
    ["ends(1, 2, last: 3)", "0 0 1"],
    ["typed(1, 2)", "0 ? inexact"],
  ])("%s binds as %s", (text, expected) => {
    const call = callIn(code, text);
    const { mismatch, parameterOf, skipped, exact } = bindArguments(call.candidates[0], call.arguments);
    const notes = [...(skipped.length > 0 ? ["skips", ...skipped] : []), ...(exact ? [] : ["inexact"])];
    expect(mismatch?.problem ?? [...parameterOf.map((index) => index ?? "?"), ...notes].join(" ")).toBe(expected);
  });

  test("parameters tell how they are passed", () => {
    const signature =
      "void f(T)(int a, ref int b, auto ref T c, out int d, lazy int e, in int g, @rvalue int h, (ref int i, int j));";
    const [{ parameters }] = callIn(`${signature} void g() { HERE }`, "f()").candidates;
    expect(parameters.map(({ passing }) => passing).join(" ")).toBe("value ref autoRef out lazy in ref ref");
  });
});
