import { describe, test } from "vitest";
import { expectMoves, expectMovesInBody } from "./support.js";

describe("a use moves only where it would copy", () => {
  test.each([
    "copy(«b»);",
    "copy((«b»));",
    "«b».copy();",
    "«b».copy;",
    "peek(b);",
    "S c = «b»;",
    "const c = «b»;",
    "immutable c = b;",
    "S c; c = «b»;",
    "S c; auto d = flag ? «b» : c;",
    "S[] all; all ~= «b»;",
    "S[] all; all[0] = «b»;",
    "S[int] all; all[0] = «b»;",
    "S[] all; all[] = b;",
    "S[2] all = b;",
    "S* p; *p = «b»;",
    "auto all = [«b»];",
    "auto all = [1: «b»];",
    "struct Pair { int n; S s; } auto pair = Pair(1, «b»);",
    "struct Pair { int n; S s; } auto pair = new Pair(1, «b»);",
    "struct Pair { int n; S s; } Pair pair = { s: «b» };",
    "struct Wrapper { this(ref S s) {} } Wrapper w = b;",
    "void function(S) callback; callback(«b»);",
    "void function(ref S) callback; callback(b);",
    "void untyped(int n, ...); untyped(1, b);",
    "auto c = cast(const) b;",
    "flag = b == S();",
  ])("%s", expectMovesInBody);

  test.each([
    "void g(S s); void g(ref S s); void f(@value S b) { g(b); }",
    "void g(S s); void g(ref int n); void g(ref S s, int n); void f(@value S b) { g(«b»); }",
    "void g(T)(auto ref T s); void f(@value S b) { g(b); }",
    "void g(in S s); void f(@value S b) { g(b); }",
    "void g(@rvalue S s); void f(@value S b) { g(b); }",
    "void g(T)(T s); void f(@value Handle h) { g(«h»); }",
    "void g(T)(T s, T t); void f(@value Handle h) { g(h, 1); }",
    "void g(T)(T s); void f(@value Handle h) { g!int(h); }",
    "void g(int n); void f(@value Handle h) { g(h); }",
    "void g(Handle h); void f(@value Handle h) { g(«h»); }",
    "void f(@value Handle h) { int descriptor = h; }",
    "void f(@value Handle h) { auto descriptor = flag ? h : 0; }",
    "Handle f(@value Handle g, @value Handle h) { return flag ? «g» : «h»; }",
    "void g(S[] all); void f(@value S[2] pair) { g(pair); }",
    "void g(S[2] all); void f(@value S[2] pair) { g(«pair»); }",
    "void f(T)(@value T b) { take(‹b›); }",
    "void f(T)(@value T b) { ‹b›.take(); }",
    "void f(T)(T other, @value S b) { other.put(b); }",
    "void f(@value int n, @value Object o, @value S* p) { auto a = n, b = o, c = p; }",
    "struct Plain { int n; } void f(@value Plain p) { auto q = p; }",
  ])("overloads and conversions: %s", (source) => expectMoves(source));

  test.each([
    "struct A { ~this() {} void opAssign(A a); } void f(ref A a, @value A b) { a = «b»; }",
    "struct A { ~this() {} void opAssign(ref A a); void opAssign(A a); } void f(ref A a, @value A b) { a = b; }",
    "struct Box { void opOpAssign(string op)(@value S s); } void f(Box box) { S b; box ~= «b»; }",
    "struct Box { void opOpAssign(string op)(ref S s); } void f(Box box, @value S b) { box ~= b; }",
    "struct Box { void opIndexAssign(@value S s, int i); } void f(Box box) { S b; box[0] = «b»; }",
    "struct Box { int opBinary(string op)(@value S s); } int f(Box box) { S b; return box + «b»; }",
    "struct Box { int opBinaryRight(string op)(@value S s); } int f(Box box) { S b; return «b» in box; }",
    "struct Box { int opBinaryRight(string op)(lazy int n); } int f(Box box, @value S b) { return test(b) + box; }",
    "struct Box { int opIndex(@value S s); } int f(Box box) { S b; return box[«b»]; }",
    "struct Box { int opIndex(lazy int n); } int f(Box box, @value S b) { return box[test(b)]; }",
    "struct Box { void opIndexAssign(int n, @value S s); } void f(Box box) { S b; box[«b»] = 1; }",
    "struct Box { this(@value S s); } void f() { S b; Box box = «b»; }",
    "struct Box { this(lazy int n); } void f(@value S b) { Box box = test(b); }",
    "struct Box { S* kept; this(ref S s); } void f(@value S b) { Box box = b; take(b); }",
    "struct Box { void opCall(@value S s); } void f(Box box) { S b; box(«b»); }",
    "struct Box { S item(); void item(@value S s); } void f(Box box) { S b; box.item = «b»; }",
    "struct Box { S item(); void item(ref S s); } void f(Box box, @value S b) { box.item = b; }",
    "int size(S s); void size(ref S s, int n); void f(@value S b) { b.size = 1; }",
    "struct Box(T) { T item; void put(@value T b) { item = ‹b›; } }",
    "struct Box(T) { T[] items; void put(@value T b) { items ~= «b»; } }",
    "void f(T)(T box, @value S b) { box.item = ‹b›; }",
    "void f(T)(T box, @value S b) { box[0] = b; }",
  ])("operators and setters: %s", (source) => expectMoves(source));

  test.each([
    "S f(@value S b) { return «b»; }",
    "auto f(@value S b) { return «b»; }",
    "S f(@value S a, @value S b) { return flag ? «a» : «b»; }",
    "int f(@value Handle h) { return h; }",
    "S f(@value S b) => «b»;",
    "auto f = (@value S b) => «b»;",
    "R f(R, T)(@value T b) { return ‹b›; }",
  ])("results: %s", (source) => expectMoves(source));

  test.each([
    "void f(S a) { S b; take(«a»); take(«b»); }",
    "void f(S a) { S b; copy(a); auto c = b; }",
    "void g(S first, @value S second); void f(S a, S b) { g(a, «b»); }",
    "alias put = take; void f(S a) { put(«a»); }",
    "void f(void delegate(@value S) put, S a) { put(«a»); }",
    "void f(S a) { auto put = &take; put(«a»); }",
    "class B { this(@value S s) {} } class C : B { this(S s) { super(«s»); } } void f(S a) { new B(«a»); }",
    "unittest { S a; take(«a»); }",
    "void f() { void inner() { S a; take(«a»); } auto later = { S a; take(«a»); }; }",
  ])("callers: %s", (source) => expectMoves(source));

  test.each([
    "void g(Ts...)(Ts all); void f(Ts...)(@value Ts all) { g(«all»); auto n = all.length; }",
    "void g(Ts...)(Ts all); void f(Ts...)(@value Ts all) { g(«all[0]»); g(«all[1 .. $]»); }",
    "void g(Ts...)(Ts all); void f(Ts...)(@value Ts all) { g(all[0]); g(«all[0]», «all[1]»); }",
    "void g(Ts...)(Ts all); void f(Ts...)(@value Ts all) { g(all[1]); g(«all[1 .. $]»); }",
    "void g(Ts...)(Ts all); void f(Ts...)(@value Ts all) { g(all[0]); g(«all[$ - 1]»); }",
    "void g(Ts...)(auto ref Ts all); void f(Ts...)(@value Ts all) { g(all); }",
    "void g(S a, ref S b); void f(Ts...)(@value Ts all) { g(all); }",
    "void g(T)(T one); void f(Ts...)(@value Ts all) { static foreach (i; 0 .. all.length) g(all[i]); }",
    "void g(T)(T one); void f(Ts...)(@value Ts all) { g(«all»)...; }",
    "void g(Ts...)(Ts all); void f(Ts...)(@value Ts all) { g(«all...»); }",
    "struct Box(Ts...) { mixin(code); alias All = Ts; All kept; this(@value All all) { kept = all; } }",
    "void g(T)(S s, T one); void f(Ts...)(@value S b, Ts all) { g(b, all)...; }",
    "bool g(T)(S s, T one); bool f(Ts...)(@value S b, Ts all) { return g(b, all) && ...; }",
  ])("sequences: %s", (source) => expectMoves(source));

  test.each([
    "auto pair = (1, «b»);",
    "S c; (b, c) = (c, «b»);",
    "int[2] all; (b, all[test(b)]) = (S(), 1); peek(b);",
    "auto (c, n) = (S(), 1); take(«c»);",
    "foreach ((c, ref d); [(S(), S())]) { take(«c»); take(d); }",
    "void g(int n, ref S r, S s); S c; g(1, s: «b», r: c);",
    "void g(int n, ref S r, S s); g(1, s: S(), r: b);",
    "(take(b), take(«b»));",
  ])("other extensions: %s", expectMovesInBody);
});

describe("--move-last-use", () => {
  test.each([
    "void f(S a) { S b; copy(«a»); auto c = «b»; }",
    "S f() { S a; if (flag) return a; return (a); }",
    "S f() { S a, b; if (flag) return «a»; return «b»; }",
    "S f() { { S a; if (flag) return «a»; } S a; return «a»; }",
    "struct R { @disable this(); ~this() {} } R f(R a, @value R b) { auto c = «b»; return ‹a›; }",
    "ref S f(return ref S a) { return a; }",
    "void __generated(S a) { copy(a); } void f(S a) { auto __held = a; copy(__held); }",
    "void f(S a, S b) { (a, b) = («b», «a»); auto (c, d) = («a», «b»); }",
  ])("%s", (source) => expectMoves(source, { moveLastUse: true }));
});
