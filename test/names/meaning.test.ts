import { describe, expect, test } from "vitest";
import { isSameType } from "../../lowerings/names/index.js";
import { indexed, showMeaning } from "./support.js";

/** Each row is a term and its meaning, in the place of the `HERE` in the code. */
function check(code: string, rows: [term: string, meaning: string][], withLibrary = false) {
  test.each(rows)("%s is %s", (term, meaning) => {
    const { index, probes } = indexed(code.replace("HERE", `alias a = probe!(${term});`), {}, withLibrary);
    expect(showMeaning(index.meaningOf(probes[0]))).toBe(meaning);
  });
}

const STRING = "immutable(char)[]";

describe("types and values", () =>
  check(
    `struct S { int i; static int n; S* next; int get(); } class C {} enum E { e } alias Table = S[string];
    struct Box(T, U = long) { T item; U other; Box self(); } alias Same(T) = T; enum size(T) = 4;
    S make(); S make(int); int mixed(char); long mixed(int); bool mixed(); auto inferred() {} T pass(T)(T t);
    auto one(S s) { if (s.i) return s; int n() { return 1; } return S(); } auto mixesIn() { mixin(code); return S(); }
    auto either() { version (X) return S(); else return new C; } auto again() { return again(); }
    S g(T)(in S p, T t, int delegate(int) d, Table table, int[2] pair, Gone gone) {
      auto s = S(1); const c = new C; auto q = new S; immutable k = 1L; HERE }`,
    [
      ["p", "value const(S)"],
      ["p.i", "value const(int)"],
      ["p.n", "value int"],
      ["s.next.next.get", "function int"],
      ["c", "value const(C)"],
      ["*q", "value S"],
      ["&s", "value S*"],
      ["k", "value immutable(long)"],
      ["t", "value T"],
      ["E.e", "value E"],
      ["Table", `type S[${STRING}]`],
      ['table["a"].i', "value int"],
      ["pair[]", "value int[]"],
      ["pair.length", "value size_t"],
      ["int[2]", "type int[2]"],
      ["S[2]", "type S[2]"],
      ["typeof(s)", "type S"],
      ["typeof(return)", "type S"],
      ["S.init", "value S"],
      ["const(int*)", "type const(const(int)*)"],
      ["make(1)", "value S"],
      ["mixed(1)", "value ?"],
      ["mixed", "function bool"],
      ["inferred()", "value ?"],
      ["one(s)", "value S"],
      ["mixesIn()", "value ?"],
      ["either()", "value ?"],
      ["again()", "value ?"],
      ["pass(s)", "value ?"],
      ["pass!S(s)", "value S"],
      ["d(1)", "value int"],
      ["Box", "template"],
      ["Box!S().self.item", "value S"],
      ["Box!S().other", "value long"],
      ["Same!C", "type C"],
      ["size!S", "value int"],
      ["cast(C) t", "value C"],
      ["[s, s]", "value S[]"],
      ['["a": 1.0]', `value double[${STRING}]`],
      ["1 + 2", "value int"],
      ["1 + 2L", "value ?"],
      ["gone", "unknown"],
      ["(s, 1)", "value (S, int)"],
      ["(S, int)", "type (S, int)"],
      ["(s, 1)[0]", "value S"],
    ],
  ));

describe("this", () =>
  check("class A {} class B(T) : A { T[] items; const: void g() { HERE } }", [
    ["this", "value const(B)"],
    ["super", "value const(A)"],
    ["items", "value const(const(T)[])"],
    ["B", "type B"],
    ["B!int.items", "value int[]"],
  ]));

describe("loop variables and patterns", () =>
  check(
    `void g((int, (bool, char), long, real)[] rows, bool[char] set) {
      auto (first, (_, c), rest..., last) = rows[0];
      foreach (i, (n, ...); rows) foreach (key, flag; set) foreach (j; 0 .. 9) foreach (x; range) { HERE } }`,
    [
      ["c", "value char"],
      ["rest", "value (long)"],
      ["last", "value real"],
      ["(i, n, key, flag, j)", "value (size_t, int, char, bool, int)"],
      ["x", "single"],
    ],
  ));

describe("sequences", () =>
  check(
    `alias Seq(xs...) = xs; alias Two = Seq!(int, long); struct S { int a; union { bool b; char c; } enum k = 1; }
    struct Pack(Ts...) { Ts parts; alias parts this; }
    void g(alias f, Ts...)(Ts args, Two two, S s, (int, bool) t, Pack!(int, bool) pack) { auto copy = args; HERE }`,
    [
      ["Ts", "<…>"],
      ["args", "<value…>"],
      ["copy", "<value…>"],
      ["args[0]", "value ?"],
      ["Ts[0]", "single"],
      ["args.length", "value size_t"],
      ["f", "single"],
      ["f!Ts", "unknown"],
      ["two", "<value int, value long>"],
      ["Seq!(Two, 1)[1 .. $]", "<type long, value int>"],
      ["Seq!(Two, Ts)", "<…>"],
      ["Seq!()", "<>"],
      ["s.tupleof", "<value int, value bool, value char>"],
      ["t", "value (int, bool)"],
      ["t.expand", "<value int, value bool>"],
      ["t[0 .. 1]", "<value int>"],
      ["pack[1]", "value bool"],
      ["__traits(allMembers, S)", "<…>"],
      ['mixin("args")', "unknown"],
    ],
  ));

describe("the standard library", () =>
  check(
    'import std.meta, std.typecons, std.datetime; void g(Tuple!(int, "a", bool) named) { HERE }',
    [
      ["AliasSeq!(int, 1)", "<type int, value int>"],
      ["Tuple!(int, string)", `type (int, ${STRING})`],
      ["named.expand", "<value int, value bool>"],
      ["tuple(1, true)", "value (int, bool)"],
      ["Date(2000, 1, 1).year", "function short"],
      ["std.meta", "module std.meta"],
      ['new Exception("").msg', `value ${STRING}`],
    ],
    true,
  ));

test("two types are the same only if that is sure", () => {
  const same = (left: string, right: string) => {
    const code = `struct S {} alias A = S; struct Box(T) { struct In {} } struct N(int n) {} alias a = probe!(${left}, ${right});`;
    const { index, probes } = indexed(code);
    return isSameType(index.typeOf(probes[0]), index.typeOf(probes[1]));
  };
  expect([same("S[]", "A[]"), same("Box!S", "Box!A")]).toEqual([true, true]);
  expect([same("S", "const S"), same("Box!S.In", "Box!int.In"), same("N!1", "N!2"), same("X", "X")]).not.toContain(
    true,
  );
});
