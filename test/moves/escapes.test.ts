import { describe, test } from "vitest";
import { expectMoves, expectMovesInBody } from "./support.js";

describe("a variable that can be read unseen never moves", () => {
  test.each([
    "auto p = &b; take(b);",
    "take(b); b = S(); auto p = &b.id;",
    "auto p = &(flag ? b : b).cells[1]; take(b);",
    "auto method = &b.view; take(b);",
    "b.cells[] = 0; take(b);",
    "flag = b.cells.ptr is null; take(b);",
    "auto v = b.view; take(b);",
    "int[] v = b.cells; take(b);",
    "int[] v; v = flag ? null : b.view(); take(b);",
    "int[][] all; all ~= b.view; take(b);",
    "int[immutable(int)[]] seen; seen[cast(immutable) b.view] = 1; take(b);",
    "if (auto v = b.view) take(b);",
    "auto (v, n) = (b.view, 1); take(b);",
    "int* address(ref S s); auto p = address(b); take(b);",
    "int[] same(int[] v); auto v = same(b.cells); take(b);",
    "struct Holder { int[] v; } auto h = Holder(b.view); take(b);",
    "struct Holder { int[] v; } Holder h = { b.cells }; take(b);",
    "size_t n = b.length; auto id = b.id; int[2] cells = b.cells; auto first = b.view[0]; take(«b»);",
    "auto n = peek(b) + b.length; take(«b»);",
    "string name(int id); auto text = name(b.id); take(«b»);",
    "int[] all; all ~= b.items; auto more = b.items ~ all; auto own = b.items.dup; take(«b»);",
    "b.items = b.items ~ 1; auto more = 0 ~ b.items ~ b.id; take(«b»);",
    "int[][] all; all = all ~ b.view; take(b);",
    "auto c = grow(b); take(«b»);",
    "b.items = [1]; b.items ~= 2; take(«b»);",
    "auto p = &++b.id; take(b);",
    "auto p = &(b.cells[0] += 1); take(b);",
    "int* address(ref int n); auto p = address(--b.id); take(b);",
    "auto n = ++b.id; --b.cells[0]; take(«b»);",
    "Exception about(int[] v); try throw about(b.view); catch (Exception e) take(b);",
    "Exception about(int[] v); try { if (flag) throw about(b.view); } catch (Exception e) {} take(b);",
    "Exception about(int[] v); try throw about(b.view); catch (Exception) take(«b»);",
    "Exception about(int[] v); try {} catch (Exception e) throw about(b.view); take(«b»);",
    "Exception about(int n); try throw about(b.id); catch (Exception e) take(«b»);",
  ])("pointers: %s", expectMovesInBody);

  test.each([
    "int id() { return b.id; } S c; take(b); take(«c»);",
    "auto id = () => b.id; take(b);",
    "auto id = (S b) => b.id; take(«b»);",
    "struct Inner { int id() { return b.id; } } take(b);",
    "struct Inner { int b; int id() { return b; } } take(«b»);",
    "auto o = new class { int id() { return b.id; } }; take(b);",
    "int id()() { return c.id; } S c; take(c); id();",
    "void later() { take(b); }",
    "alias other = b; take(b);",
    "enum name(alias x) = 1; auto n = name!b; take(b);",
    "enum name(X) = 1; auto n = name!(typeof(b)); take(«b»);",
    "void log(lazy int n); log(b.id); take(b);",
    "void log(lazy bool n); log(test(b));",
    "void all(bool delegate()[] steps...); all(test(b));",
    "unknown(test(b));",
    "flag = unknown(b.id); take(«b»);",
  ])("other names: %s", expectMovesInBody);

  test.each([
    "foreach (cell; b.cells) { take(b); break; }",
    "foreach (cell; b.cells) flag = cell > 0; take(«b»);",
    "int* p; foreach (ref cell; b.cells) p = &cell; take(b);",
    "foreach (i; 0 .. b.length) { take(«b»); break; }",
    "foreach (cell; grow(«b»).items) {}",
    "with (b) take(b);",
    "with (b) id = 1; take(«b»);",
    "int[] v; with (b) v = view; take(b);",
    "int delegate() later; with (b) later = () => id; take(b);",
    "with (auto c = S()) take(«b»);",
  ])("statements over it: %s", expectMovesInBody);

  test.each([
    "take(b); mixin(`peek(b);`);",
    "mixin(`auto p = &b;`); take(b);",
    "auto later = () => mixin(`b.id`); take(b);",
    "{ S c; take(«c»); } flag = mixin(`true`); S d; take(«d»);",
    "take(b); asm { nop; }",
    "take(b); peek(__traits(parameters));",
  ])("hidden code: %s", expectMovesInBody);

  test.each([
    "S global; void f() { take(global); static S kept; take(kept); __gshared S all; take(all); }",
    "void f(ref S a, out S b, lazy S c, in S d, const S e, @rvalue S g) { take(a); take(b); take(c); take(d); take(e); take(g); }",
    "void f()(auto ref S a, @value ref S b) { take(a); take(b); }",
    "struct T { S field; void f() { take(field); } }",
    "S c; void f() { version (X) S c; take(c); }",
    "void f() { version (X) S c; else S c = S(1); take(«c»); }",
    "void f() { version (X) S c; else static S c; take(c); }",
    "void f() { { S c; auto p = &c; take(c); } { S c; take(«c»); } }",
    "void f(Ts...)(Ts all) { foreach (one; all) take(one); }",
    "S f() { S c; scope (exit) take(c); return c; }",
    "S f() { S c; try return c; finally take(c); }",
    "S f(S c) { scope (exit) take(«c»); return c; }",
  ])("ownership: %s", (source) => expectMoves(source));

  const inline = `
    struct Inline { int n; ~this() {} int* opBinaryRight(string op)(int key); }
    struct View { int* p; this(ref Inline source); }
    void keep(@value Inline b);`;
  test.each(["int* p = 1 in b; keep(b);", "View v = b; keep(b);", "flag = 1 !in b; keep(«b»);"])(
    "a struct without pointers: %s",
    (body) => expectMoves(`void f(Inline b) { ${body} }${inline}`),
  );

  test.each([
    "void sink(X)(@value X x); void f(T)(@value T b) { auto n = b.length; sink(‹b›); }",
    "void sink(X)(@value X x); void f(T)(@value T b) { { auto n = b.length(); } sink(‹b›); }",
    "void sink(X)(@value X x); void f(T)(@value T b) { { auto n = b.at(1); } sink(b); }",
    "void sink(X)(@value X x); void f(T)(@value T b) { size_t n = b.length; sink(«b»); }",
  ])("unknown types: %s", (source) => expectMoves(source));
});
