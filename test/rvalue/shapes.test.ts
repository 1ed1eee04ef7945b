import { describe, expect, test } from "vitest";
import { check, COMPILERS, run } from "../support/compile.js";
import { diagnosticsOf, lowered, loweredFiles } from "../support/lower.js";

describe("a misplaced `@rvalue`", () => {
  test.each([
    ["auto f = (@rvalue ref int n) => n;", "on a function literal"],
    ["auto f = (@rvalue n) => n;", "on a function literal"],
    ["auto f = delegate int(@rvalue int n) { return n; };", "on a function literal"],
    ["void function(@rvalue ref int) f;", "in the type of a function pointer or delegate"],
    ["void f(void delegate(@rvalue int) callback);", "in the type of a function pointer or delegate"],
    ["alias void F(@rvalue int);", "in the type of a function pointer or delegate"],
    ["void f(@rvalue out int n);", "beside `out`"],
    ["void f(T)(lazy @rvalue T n);", "beside `lazy`"],
    ["void f(@rvalue int[] values...);", "on a variadic parameter"],
    ["struct S { this(@rvalue ref S other) {} }", "on the source of a copy constructor"],
    ["struct S { this(@rvalue const(typeof(this)) other, int n = 1) {} }", "on the source of a copy constructor"],
    ["struct S { alias Self = S; this(@rvalue inout Self other) inout {} }", "on the source of a copy constructor"],
    ["struct S(T) { this(@rvalue ref S other) {} }", "on the source of a copy constructor"],
    ["struct S(T) { this(@rvalue ref S!T other) {} }", "on the source of a copy constructor"],
  ])("is refused in %j", (code, fault) => {
    const position = `1:${code.indexOf("@rvalue") + 1}`;
    expect(diagnosticsOf(code)).toEqual([
      expect.stringContaining(`${position}: error: \`@rvalue\` is not allowed ${fault}`),
    ]);
  });
});

test.each([
  ["void f(T)(T[] list) {}", "super.f(1);", "a template"],
  ["void f(byte n) {}", "super.f((values + 1)...);", "another function"],
])("a direct call beside %j is refused in %j", (overload, call, rival) => {
  const code = `class A { void f(@rvalue ref int n) {} ${overload} }
    class B : A { void g(Values...)(Values values) { ${call} } }`;
  expect(diagnosticsOf(code)).toEqual([expect.stringMatching(`^2:54: error: cannot tell whether .* or to ${rival};`)]);
});

describe("the program's own attribute", () => {
  test.each([
    "struct rvalue {} void f(@rvalue out int n) {}",
    "enum rvalue; auto f = (@rvalue int n) => n;",
    "struct S { enum rvalue = 1; void f(@rvalue int n) {} }",
  ])("leaves %j as it is", (code) => {
    expect(lowered(code)).toBe(code);
  });

  test("may be imported", async () => {
    const files = { "marks.d": "enum rvalue;", "main.d": "import marks; void f(@rvalue int n) {}" };
    expect(await loweredFiles(files)).toEqual(files);
  });

  test.each([
    "int rvalue; void f(@rvalue int n) {}",
    "struct S { int rvalue; void f(@rvalue int n) {} }",
    "void f(int rvalue, @rvalue int n) {}",
  ])("is not the variable of %j", (code) => {
    expect(lowered(code)).toContain("auto ref int n)");
  });
});

test.each([
  "void g(A a) { a.f(S()); f(S()); }",
  "class B : A { void g(S s, S* p, S[] list) { super.f(s); A.f(*p); super.f(list[0]); super.f(field); } S field; }",
  'class B : A { void g() { super.f("text"); A.make(S()); super.fixed(S()); } }',
  "class B : A { alias f = A.f; enum name = __traits(identifier, A.f); }",
  "void g(A a) { void delegate(ref S) method = &a.f; take(&f); }",
  "class B(T) : A { auto g() { return T.f(1); } }",
  "struct T { int f; } void g(T t) { auto p = &t.f; }",
])("a user of `@rvalue` functions needs no change in %j", async (code) => {
  const library = `struct S {} void f(@rvalue S s) {}
    class A { void f(@rvalue S s) {} void f(string) {} static void make(@rvalue S s) {} final void fixed(@rvalue S s) {} }`;
  const main = `import library; ${code}`;
  expect((await loweredFiles({ "library.d": library, "main.d": main }))["main.d"]).toBe(main);
});

describe("a base class that was lowered before", () => {
  const base = lowered(`struct Event { int id; }
    class Base
    {
        int[] handle(@rvalue ref Event event, int bias = 0) { return [event.id + bias]; }
        final int[] handle(@rvalue ref long number) { return [-1]; }
        int*count(@rvalue ref int n = 3) { return new int(n); }
    }`);
  const derived = `class Derived : Base
    {
        override int[] handle(ref Event event, int bias) { return super.handle(Event(event.id * 2)) ~ Base.handle(event, bias); }
        override int* count(ref int n) { return n ? super.count : super.count(7); }
        int[] other() { return super.handle(1L); }
    }
    void main()
    {
        Base base = new Derived;
        assert(base.handle(Event(2), 1) == [4, 3] && *base.count(0) == 7 && *base.count(1) == 3);
        assert(new Derived().other == [-1]);
    }`;

  test.each(COMPILERS)("takes `super.f(rvalue)` from another module, with %s", async (compiler) => {
    const output = await loweredFiles({ "library.d": base, "main.d": `import library; ${derived}` });
    expect(output["library.d"]).toBe(base);
    expect(output["main.d"]).toContain('super.handle!"direct"(Event(event.id * 2)) ~ Base.handle(event, bias)');
    expect(await loweredFiles(output)).toEqual(output);
    await run(output, compiler);
  });

  test("takes it from its own module", async () => {
    expect(await run({ "main.d": lowered(base + derived) })).toBe("");
  });
});

test("the output grows linearly with the parameters", () => {
  const lengthFor = (count: number) => {
    const parameters = Array.from({ length: count }, (_, index) => `@rvalue int p${100 + index}`);
    return lowered(`void f(${parameters.join(", ")}) {}`).replace(/\s/g, "").length;
  };
  expect(lengthFor(120) - lengthFor(90)).toBe(lengthFor(90) - lengthFor(60));
});

test.each(COMPILERS)("%s refuses an lvalue that would need a conversion", async (compiler) => {
  const code = "void bump(@rvalue ref int n) { ++n; }\nvoid main() { short small; bump(small); }";
  const { status, output } = await check({ "main.d": lowered(code) }, compiler);
  expect(status).not.toBe(0);
  expect(output).toContain("short");
});
