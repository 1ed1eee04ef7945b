import { describe, expect, test } from "vitest";
import { indexed, showLookup, type Modules } from "./support.js";

type Case = [title: string, code: string, expected: string[], modules?: Modules];

function check(cases: Case[]) {
  test.each(cases)("%s", (...[, code, expected, modules]) => {
    const { index, probes } = indexed(code, modules);
    expect(probes.map((probe) => showLookup(index.resolve(probe)))).toEqual(expected);
  });
}

// prettier-ignore
describe("scopes", () => check([
  ["a module's order plays no part", "void g() { probe(f, h); } void /*A*/f(); void /*B*/f(int);", ["A B", "absent"]],
  ["a local is known after its declaration", "int /*A*/x; void g() { probe(x); int /*B*/x = probe(x), y = probe(x); probe(x, .x); }", ["A", "A", "B", "B", "A"]],
  ["a block ends its names", "void g() { { int x; } if (1) int x; L: { int x; } probe(x); }", ["absent"]],
  ["a nested function knows itself but no later one", "void g() { void f() { probe(f, h); } void h() {} }", ["f", "absent"]],
  ["a nested template may see a later one", "void /*A*/h(); void g() { void f()() { probe(h); } void /*B*/h() {} }", ["unknown(conditional) A B"]],
  ["a default argument does not see parameters", "int /*A*/x; void g(int /*B*/x, int y = probe(x)) in (probe(x)) out (r; probe(r)) { probe(x, r); }", ["A", "B", "r", "B", "absent"]],
  ["heads of statements", `void g() {
    foreach (k, v; probe(k)) probe(k, v);
    for (int i; probe(i); ) probe(i);
    for ({ int a; int b; } ; ) probe(b);
    if (auto c = probe(c)) probe(c); else probe(c);
    try {} catch (E e) probe(e);
    probe(i, e); }`, ["absent", "k", "v", "i", "i", "b", "absent", "c", "absent", "e", "absent", "absent"]],
  ["a case is a scope", "void g() { switch (1) { int a; case 1: int b; probe(a, b); case 2: probe(b); } }", ["a", "b", "absent"]],
  ["lambda parameters", "auto g = (a, int b) => probe(a, b); auto h = c => probe(c, a);", ["a", "b", "c", "absent"]],
  ["patterns", "int /*A*/a; void g((int p, (int q, int _))) { auto (/*B*/a, (b, _), r...) = probe(a); foreach (i, (k, ref v); x) probe(a, b, r, q, v, _); }", ["A", "B", "b", "r", "q", "v", "absent"]],
  ["a pattern or a mixin's name after keywords", "mixin template M() {} void g() { static immutable (a, b) = e; mixin m = M; probe(b, m); }", ["b", "m"]],
  ["anonymous aggregates and enums", "enum { a, b = 2 } enum : Base { c } enum E { d } struct S { union { int u; struct { int v; } } void g() { probe(b, c, d, E.d, v); } }", ["b", "c", "absent", "d", "v"]],
  ["attribute blocks and labels", "extern (C) { @nogc { void f(); } } private: @tag!x { int i; } extern (C++, ns) { void n(); } auto g = probe(f, i, n, ns);", ["f", "i", "n", "ns"]],
  ["every spelling of a declaration", `alias int A1, A2; alias B1 = int, B2(T) = T; Vec!3 v; int* p, q; int[] delegate() pure d; class C : I {} interface J(T) if (x) {}
    template T() {} mixin template M() {} enum e; enum F : int { x } auto l = { return 1; }, m = 2; struct O; @tag(1) w() {}
    auto g = probe(A2, B2, v, q, d, C, J, T, M, e, F, m, O, w);`, "A2 B2 v q d C J T M e F m O w".split(" ")],
  ["template parameters and `is`", "template T(U, int n, Vs...) { static if (is(U W == X[], X) && probe(X)) enum a = probe(U, n, Vs, W, X); }", ["X", "U", "n", "Vs", "W", "X"]],
  ["aliases overload", "void /*A*/a(); void /*B*/b(int); alias f = a; alias b f; alias t = int; auto g = probe(f, t);", ["A B", "t"]],
  ["a circular alias", "alias a = b; alias b = a; auto g = probe(a);", ["unknown(computed)"]],
  ["an alias that is assigned again", "template T() { alias A = f; static foreach (i; x) A = g; enum h = probe(A); } void f();", ["unknown(computed)"]],
  ["an eponymous member", "template /*T*/f(T) { void /*A*/f(T); enum x = probe(f!int); } template n() { int m; } auto g = probe(f, f!int, n!().m);", ["A", "T", "A", "m"]],
]));

// prettier-ignore
describe("members", () => check([
  ["a class hides its bases", "interface I { void /*I*/f(); void i(); } class A { void /*A*/f(); void a(); } class B : A, I { void /*B*/f(int); void g() { probe(f, a, i, super.f, A.f, this.a); } }", ["B", "a", "i", "A", "A", "a"]],
  ["a base's member comes before a module's", "void /*M*/f(); class A { void /*A*/f(); } class B : A { void g() { probe(f); } }", ["A"]],
  ["an unknown base may declare anything", "void f(); class B(T) : T { int x; void g() { probe(x, f); } }", ["x", "unknown(type) f"]],
  ["`alias this` comes last for a bare name", "void /*M*/f(); struct A { void /*A*/f(); void h(); } struct B { A a; alias a this; void g(B b) { probe(f, h, b.f); } }", ["M", "h", "A"]],
  ["an inherited `alias this`", "struct X { void /*X*/f(); } struct Y {} void /*M*/f(A); class A { X x; alias x this; } class B : A {} class C : A { Y y; alias y this; } void g(B b, C c) { probe(b.f, c.f); }", ["X", "unknown(type) M"]],
  ["circular bases and `alias this`", "class A : B {} class B : A {} struct S { S* s; alias s this; } void g(A a, S s) { probe(a.f, s.f); }", ["absent", "unknown(type)"]],
  ["with", "struct S { int /*S*/x; } enum E { e } int /*M*/x, y; void g(T)(S* s, T t) { with (s) probe(x, y); with (E) probe(e); with (t) probe(y); }", ["S", "y", "e", "unknown(type) y"]],
  ["UFCS passes over locals and members", "void /*M*/f(int); struct S { void /*S*/f(); void g(int i) { int f; probe(i.f, this.f); } }", ["M", "S"]],
  ["opDispatch comes before UFCS", "void f(S); struct S { int x; void opDispatch(string n)(); } void g(S s) { probe(s.x, s.f); }", ["x", "unknown(computed) f"]],
  ["a private member of another module lets UFCS through", "import a; void /*M*/f(S); void g(S s) { probe(s.f); }", ["M"], { a: "struct S { private void f(); }" }],
  ["a member that only some builds have", "void /*M*/f(S); struct S { version (X) void /*S*/f(); version (X) void h(); } void g(S s) { probe(s.f, s.h); }", ["unknown(computed) M S", "h"]],
]));

// prettier-ignore
describe("branches", () => check([
  ["a lone declaration is meant wherever the code compiles", "version (X) { void /*A*/f(); void /*B*/f(int); } auto g = probe(f);", ["A B"]],
  ["branches differ", "version (X) void /*A*/f(); else void /*B*/f(); auto g = probe(f);", ["unknown(conditional) A B"]],
  ["a branch may hide an outer name", "int /*A*/x; void g() { debug int /*B*/x; probe(x); }", ["unknown(conditional) A B"]],
  ["a use in a branch sees that branch", "version (X) void /*A*/f(); else void /*B*/f(); void g() { version (X) probe(f); else probe(f); static if (c) { int /*C*/x; probe(x); } else { int /*D*/x; probe(x); } }", ["A", "B", "C", "D"]],
  ["a label is a branch", "void /*A*/f(); auto g = probe(f); version (X): void /*B*/f(int); auto h = probe(f);", ["unknown(conditional) A B", "A B"]],
  ["none and all are decided", "version (none) void /*A*/f(); else void /*B*/f(); version (all) void /*C*/f(int); auto g = probe(f);", ["B C"]],
  ["an earlier round of a static foreach", "int /*A*/x, /*A*/y; void g() { static foreach (i; xs) { static if (i) probe(x, y); else int /*B*/x; int /*B*/y; } }", ["unknown(conditional) A B", "unknown(conditional) A B"]],
  ["a static foreach may be empty", "int /*A*/x; struct S { static foreach (i; xs) { int /*B*/x; auto y = probe(x, i); } auto z = probe(x); }", ["B", "i", "unknown(conditional) A B"]],
]));

// prettier-ignore
describe("mixins", () => check([
  ["a string mixin may add an overload, but not a second variable", "mixin(code); void f(); int x; struct S {} auto g = probe(f, x, S, y);", ["unknown(mixin) f", "x", "S", "unknown(mixin)"]],
  ["a statement counts from where it stands", "void f(); void g(int p) { probe(f); mixin(code); void h() {} probe(f, h); }", ["f", "unknown(mixin) f", "h"]],
  ["written code declares only its own words", 'mixin("int " ~ `y;`); mixin(q{int z;}); void f(); auto g = probe(f, y, z);', ["f", "unknown(mixin)", "unknown(mixin)"]],
  ["a template's members come after the scope's own", "void /*M*/h(); void k(); mixin template T() { void /*T*/f(); void /*T*/h(); } struct S { mixin T; void /*S*/f(int); void g() { probe(f, h, k); } }", ["S", "T", "k"]],
  ["two templates overload", "mixin template T() { void /*T*/f(); } mixin template U() { mixin T; } mixin template V() { void /*V*/f(int); } mixin U; mixin V v; auto g = probe(f);", ["T V"]],
  ["a template that is not known", "void f(); struct S(alias M) { mixin M; void h(); auto g = probe(f, h); }", ["unknown(mixin) f", "h"]],
  ["inside a template, only its own names are sure", "void f(); mixin template T() { void h(); auto g = probe(f, h); }", ["unknown(mixin) f", "h"]],
  ["only a template's selective imports reach its host", "mixin template T() { import a; import a : h; } struct S { mixin T; auto g = probe(f, h); }", ["absent", "h"], { a: "void f(); void h();" }],
  ["a template that an earlier mixin brings", "mixin template T() { mixin template U() { int f; } } mixin template U() {} void f(); struct S { mixin T; mixin U; auto g = probe(f); }", ["unknown(mixin) f"]],
  ["a mixed-in declaration means what it means in the host", "import a; struct S { mixin T; } struct Part { int /*M*/x; } auto g = probe(S.part.x);", ["M"], { a: "struct Part { int /*A*/x; } mixin template T() { Part part; }" }],
  ["a plain template that is mixed in", "void f(); template T() { auto g = probe(f); } template U() { auto g = probe(f); } struct S { mixin .T t; }", ["unknown(mixin) f", "f"]],
  ["a template that mixes itself in", "mixin template T(int n) { static if (n) mixin T!(n - 1); } mixin T!3; auto g = probe(f);", ["unknown(mixin)"]],
]));

const a = "module a; void /*A*/f(); private void hidden(); struct S {}";
const b = "module b; void /*B*/f(int);";

// prettier-ignore
describe("imports", () => check([
  ["two modules make one set", "import a, b; auto g = probe(f, hidden, a.f, b.f);", ["A B", "absent", "A", "B"], { a, b }],
  ["any declaration comes before any import", "void /*M*/f(); void g() { import a; probe(f); }", ["M"], { a }],
  ["a local import comes before an outer one, from where it stands", "import b; void g() { probe(f); import a; probe(f); }", ["B", "A"], { a, b }],
  ["a selective import is a declaration", "void /*M*/f(); void g() { import b, a : f, h = f; probe(f, h, S, a); }", ["A", "A", "absent", "absent"], { a, b }],
  ["a selective import overloads", "import a : f; import b : f; void /*M*/f(long); auto g = probe(f);", ["A B M"], { a, b }],
  ["static and renamed", "static import p.a; import io = b; auto g = probe(f, p.a.f, io.f, b);", ["absent", "A", "B", "absent"], { "p.a": a, b }],
  ["only public imports pass on", "import c; auto g = probe(f, c.f, k, l);", ["A", "A", "B", "absent"], { a, b, c: "import b; import b : l = f; public: import a; import b : k = f;" }],
  ["a module's own name hides its public imports", "import c; auto g = probe(f);", ["C"], { a, c: "public import a; void /*C*/f(long);" }],
  ["so does a private name", "import c; auto g = probe(f);", ["absent"], { a, c: "public import a; private int f;" }],
  ["a package", "import p; auto g = probe(f, p.f, p.a.f, inner);", ["A", "A", "A", "absent"], { "p.package": "public import p.a; package void inner();", "p.a": a }],
  ["package visibility", "module p.q.m; import p.a, r.s.t; auto g = probe(inner, outer, named, p.q.m.g);", ["inner", "absent", "absent", "g"], { "p.a": "package void inner();", "r.s.t": "package void outer(); package(r) void named();" }],
  ["a cycle", "import c; auto g = probe(f, none);", ["A", "absent"], { a, c: "public import d;", d: "public import c, a;" }],
  ["a missing module could overload a function, but not rival a struct", "import gone, a; void own(); auto g = probe(f, S, own, gone.f);", ["unknown(missingImport) A", "S", "own", "unknown(missingImport)"], { a }],
  ["a missing module that is imported selectively", "import gone : h; import a; auto g = probe(f, h);", ["A", "unknown(missingImport)"], { a }],
  ["a module that does not lex", "import bad; auto g = probe(f);", ["unknown(unreadableImport)"], { bad: 'void f() { "' }],
  ["a fault counts only in a declaration that is needed", "import bad; auto g = probe(f, h);", ["f", "unknown(unreadableImport)"], { bad: "void f() { + ; } void h(+);" }],
  ["a fault in a member", "import bad; auto g = probe(S.f, S.h);", ["f", "unknown(computed)"], { bad: "struct S { void f(); void h(+); }" }],
  ["an import in a branch", "version (X) import a; else import b; auto g = probe(f, S);", ["unknown(conditional) A B", "S"], { a, b }],
  ["an imported string mixin", "import a, c; auto g = probe(f);", ["unknown(mixin) A"], { a, c: "mixin(code);" }],
]));
