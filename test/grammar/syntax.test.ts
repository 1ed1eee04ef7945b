import { describe, expect, test } from "vitest";
import { errorIn } from "./sketch.js";

describe("rare and recent syntax has one reading", () => {
  test.each([
    'deprecated("x") @a module m.n 2024;',
    "static import a = b.c, d : e = f, g;",
    "extern (C++, a.b) extern (C++, class) extern (C++, `x`, `y`) extern (Objective-C) struct S;",
    "package(a.b) align(default) align(4) align __gshared int a = void, b;",
    '@"text" @3 @int @true @A!int @A!(int)(1) @(A, int) void f();',
    "struct S { uint a : 1, : 0, b : 3 = 2; T : 4; this(this) const; ~this(); @disable new(); alias this = a; }",
    "class C(T) : B!T, I if (a) { invariant (x, `y`); invariant () {} shared static ~this() {} this()(int) => f(); }",
    "interface I { void f() in {} int g() out (r; r) in (a,); void h() out (; a) out {} body {} }",
    "enum : int { @a deprecated(`x`) b = 1, int c = 2, } enum d(T) = 1, e = 2; enum f() { return 1; }",
    "template T(alias a : b = c, alias int d, this U, V : W[] = X, int n : 1 = 2, Ys...,) { A = Seq!(A, int); }",
    "mixin a = M!T; mixin .M!T b; mixin typeof(c).M; mixin(`int`) d; __traits(e, f) g;",
    "alias extern (C) int F(int) pure; alias G = extern (C) int*(int) @safe, H = ref (ref x) => x; alias const int I;",
    "int[$] a = [1]; T[0].U[1 .. 2] b; __vector(int[4]) c; ref int delegate(return scope ...) return ref d;",
    "ref T f() __rvalue throw; int g()() if (a) in (b) => 1; debug = x; version (unittest) debug (1) pragma(msg, int);",
    "auto a = [function => 1, delegate ref => x, delegate ref int => x, auto ref () => y, (auto ref int z) @safe => z, function int { return 1; }];",
    "auto a = new (p) T(1) ~ o.new U ~ new class (1) B, I {} ~ __rvalue(x) ~ cast(ref T) y ~ cast(shared const) z;",
    "auto a = (int*).sizeof + const(T).init + immutable S(1) + typeid(int[]) + import(`f`) + int(1) + a[1 .. 2, $];",
    "enum a = is(T U == V[n], V, size_t n,) && is(a.b == module) && is(const T : U) && is(F P == __parameters);",
    "void f() { switch (auto x = e) with (const y = e) while (T z = e) for ({ a; } ; ) final switch (a) {} }",
    "void f() { ref int a = b; auto ref c = d; ref (x) { return x; }(y); pragma(inline) g(); try a; catch b; }",
    'void f() { asm pure { mov EAX, [x]; "nop" : "=r" (y); } scope (exit) goto default; foreach_reverse (alias a, enum b; c) {} }',
    "alias A = (Ts[])..., B = F!(const(Ts)..., (Ts*)..., n: int[Ns]...); class C : Bs... {} (F!Ts..., int) d;",
    "void f() { auto (a, (ref b, _), c...) = e, g = 1; static foreach (i, const (j, ...); k) {} (() , (int,))[] m; }",
  ])("%s", (code) => {
    expect(errorIn(code)).toBe("no error");
  });
});

describe("a syntax error speaks D", () => {
  test.each([
    ["int a = ;", "1:9: expected an expression, found `;`"],
    ["void f() { g(1 2); }", "1:16: expected `,` or `)`, found `2`"],
    ["void f()\n{\n    g(1)\n    h();\n}", "3:9: expected `;` after `)`"],
    ["void f() { return 1 }", "1:21: expected `;` or `,`, found `}`"],
    ["int a", "1:6: expected `;` after `a`"],
    ["void f() { else g(); }", "1:12: expected a statement, found `else`"],
    ["return 1;", "1:1: expected a declaration, found `return`"],
    ["import a.;", "1:10: expected a name, found `;`"],
    ["void f() { if x {} }", "1:15: expected `(`, found `x`"],
    ["void f(int a, 3);", "1:15: expected a parameter or `)`, found `3`"],
    ["auto a = cast(3) b;", "1:15: expected a type or `)`, found `3`"],
    ["enum E { a,, b }", "1:12: expected an enum member, found `,`"],
    ["auto a = #(1, 2);", "1:10: a tuple is written with plain parentheses: `(1, 2)`"],
    ["auto a = f({1, 2});", "1:12: a tuple is written with plain parentheses: `(1, 2)`"],
    ["void f() { auto {a, b} = c; }", "1:17: a tuple is written with plain parentheses: `(a, b)`"],
    [
      "auto a = b...[0];",
      "1:10: put parentheses around an expansion or a fold before you index it, call it or take its member",
    ],
  ])("%j", (code, expected) => {
    expect(errorIn(code)).toBe(expected);
  });
});
