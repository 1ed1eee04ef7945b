import { describe, test } from "vitest";
import { expectMoves, expectMovesInBody } from "./support.js";

describe("a use is last when no path reads the variable again", () => {
  test.each([
    "take(b); take(«b»);",
    "if (flag) take(«b»); else take(«b»);",
    "if (flag) take(b); peek(b);",
    "if (flag) { take(«b»); return; } peek(b);",
    "if (test(b)) peek(b);",
    "if (flag) { take(«b»); assert(0); } peek(b);",
    'if (flag) { take(«b»); throw new Exception(""); } peek(b);',
    "static if (true) take(«b»); else take(«b»);",
    "version (X) take(b); take(«b»);",
    "take(b); debug peek(b);",
    "take(«b»); typeof(b) other; auto size = b.sizeof; static assert(is(typeof(b.id))); enum e = __traits(compiles, b.id);",
    "take(b); auto id = __traits(getMember, b, `id`);",
    "take(b); auto cells = new int[b.id];",
    "take(b); auto text = i`$(b.id)`;",
  ])("branches: %s", expectMovesInBody);

  test.each([
    "while (flag) take(b);",
    "while (test(b)) {}",
    "while (flag) { take(«b»); break; }",
    "while (flag) { take(b); continue; }",
    "while (flag) { take(b); break; } peek(b);",
    "while (flag) { take(«b»); b = S(); } peek(b);",
    "take(«b»); while (true) { b = S(); if (flag) break; } peek(b);",
    "take(b); while (flag) b = S(); peek(b);",
    "do take(b); while (flag);",
    "do take(«b»); while (false);",
    "do { take(b); continue; } while (peek(b));",
    "for (take(«b»); flag; ) {}",
    "for (; flag; b = grow(«b»)) {}",
    "for (; flag; peek(b)) { take(b); continue; }",
    "for (S c; flag; ) take(c);",
    "foreach (i; 0 .. 2) { S c; take(«c»); }",
    "foreach (c; [S()]) take(«c»);",
    "foreach (ref c; [S()]) take(c);",
    "static foreach (i; 0 .. 2) take(b);",
    "static foreach (i; 0 .. 2) {{ S c; take(«c»); }}",
    "outer: while (flag) while (flag) { take(«b»); break outer; }",
    "outer: while (flag) while (flag) { take(b); continue outer; }",
    "while (flag) while (flag) { take(b); break; }",
    "while (auto more = test(b)) {}",
  ])("loops: %s", expectMovesInBody);

  test.each([
    "switch (1) { case 0: take(«b»); break; case 1: take(«b»); return; default: take(«b»); }",
    "switch (1) { case 0: take(b); goto case; case 1: peek(b); break; default: }",
    "switch (1) { case 0: take(«b»); goto case; case 1: break; default: peek(b); }",
    "switch (1) { case 0: peek(b); break; case 1: take(b); goto case 0; default: }",
    "switch (1) { case 0: break; case 1: take(«b»); goto case 0; default: peek(b); }",
    "switch (1) { case 0: peek(b); break; case 1: take(b); goto case 1 - 1; default: }",
    "switch (1) { default: peek(b); break; case 1: take(b); goto default; }",
    "switch (1) { case 0: take(b); goto case; version (X) { case 1: break; } case 2: peek(b); break; default: }",
    "switch (1) { static foreach (i; 0 .. 2) { case i: take(«b»); return; } default: take(«b»); }",
    "switch (1) { static foreach (i; 0 .. 2) { case i: take(b); goto case; } case 2: default: }",
    "while (flag) switch (1) { default: take(b); break; }",
    "switch (auto n = peek(b)) { default: take(«b»); }",
    "again: take(b); if (flag) goto again;",
    "take(«b»); goto end; peek(b); end:",
    "goto second; first: peek(b); return; second: take(b); goto first;",
    "again: S c; take(«c»); goto again;",
  ])("jumps: %s", expectMovesInBody);

  test.each([
    "try take(b); catch (Exception e) peek(b);",
    "try take(«b»); catch (Exception e) {}",
    "try peek(b); catch (Exception e) take(«b»);",
    "try b = grow(b); catch (Exception e) {} peek(b);",
    "try { b = grow(«b»); peek(b); } catch (Exception e) {}",
    "try { take(b); return; } finally peek(b);",
    "try {} catch (Exception e) take(b); finally peek(b);",
    "try peek(b); finally take(«b»);",
    "try { if (flag) { take(«b»); return; } } finally flag = true; peek(b);",
    "try {} finally take(b); peek(b);",
    "while (flag) { try continue; finally take(b); }",
    "try { try {} finally take(b); return; } catch (Exception e) peek(b);",
    "try goto end; finally take(b); return; end: peek(b);",
    "scope (exit) peek(b); take(b);",
    "scope (failure) peek(b); b = grow(b);",
    "scope (success) peek(b); take(b);",
    "{ scope (exit) peek(b); } take(«b»);",
    "if (flag) { take(«b»); return; } scope (exit) peek(b);",
    "scope (exit) take(«b»); scope (exit) take(b); peek(b);",
    "scope (failure) take(«b»); peek(b);",
    "{ scope (exit) take(b); } peek(b);",
    "version (X) { scope (exit) peek(b); } take(b);",
    "static foreach (i; 0 .. 2) { take(b); b = S(); scope (exit) peek(b); }",
    "while (flag) { scope (exit) { S c; take(«c»); } }",
  ])("exceptions and guards: %s", expectMovesInBody);

  test.each([
    "flag = test(b) && test(«b»);",
    "flag = peek(b) || test(«b»);",
    "flag = test(b) ? test(«b») : test(«b»);",
    "flag = test(b) == test(b);",
    "flag = peek(b) + (b.id && test(b)) > 0;",
    "flag = b.id == test(b);",
    "b.id = test(b);",
    "b.items[test(b)] = 1;",
    "b = grow(«b»); peek(b);",
    "take(b); flag && (b = S()).id; peek(b);",
    "take(b); b.id = 1;",
    "take(b), take(«b»);",
    "S c = b, d = «b»;",
  ])("expressions: %s", expectMovesInBody);
});

describe("an assignment starts a new life", () => {
  const reuse = (type: string, first: string, value = `${type}()`) =>
    `void sink(X)(@value X x); void f(@value ${type} b) { sink(${first}); b = ${value}; sink(«b»); }`;

  test.each([
    `struct A { ~this() {} void opAssign(A) {} } ${reuse("A", "b")}`,
    `struct A { ~this() {} void opAssign(A) {} } struct B { A a; } ${reuse("B", "‹b›")}`,
    reuse("Handle", "«b»"),
    reuse("Handle", "b", "3"),
    "void sink(X)(@value X x); void f(T)(@value T b) { sink(‹b›); b = T.init; sink(«b»); }",
  ])("%s", (source) => expectMoves(source));
});

describe("contracts", () => {
  const base = "interface I { void f(S a, S b) out (; b.id > 0); }";
  test.each([
    "void f(@value S a, @value S b) out (; b.id > 0) { take(«a»); take(b); }",
    "void f(@value S b) out { peek(b); } do { take(b); return; }",
    "void f(@value S b) in (test(b)) { take(«b»); }",
    "void f(@value S b) out (; test(b)) {}",
    `${base} class C : I { void f(@value S x, @value S y) { take(«x»); take(y); } }`,
    `${base} class B : I { void f(S a, S b) {} } class C : B { override void f(@value S x, @value S y) { take(y); } }`,
    `${base} class C : I { void g(@value S x, @value S y) { take(«y»); } }`,
    "class C(Base) : Base { S f(@value S b) { return b; } S g() { S c, d; if (flag) return c; return d; } }",
    "mixin template M() { override auto f(@value S b) { return b; } auto g(@value S b) { return «b»; } }",
  ])("%s", (source) => expectMoves(source));
});
