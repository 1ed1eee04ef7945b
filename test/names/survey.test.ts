import { expect, test } from "vitest";
import { parse, Source } from "../../grammar/index.js";
import { NameIndex } from "../../lowerings/names/index.js";
import { indexed, readerOf, showLookup } from "./support.js";

test("functions with a marked parameter are found in every module that a file reaches", () => {
  const { index, file } = indexed(
    "void own(@value S s); void g() { static import /* ; */ x = a, gone; import b : put = keep; }",
    {
      a: "import p . c; alias stash = p.c.store; void draw(@rvalue ref V v); void plain(S value);",
      b: "void keep(T)(int a, @value T t); // void comment(@value S s);",
      "p.c":
        "import a; void store(@value S s); struct Box(T) if (is(T == struct)) { version (X) { this(@value T t); } }",
      unrelated: "void far(@value S s);",
    },
  );
  expect([...index.valueFunctionNames(file)].sort().join(" ")).toBe("Box keep own put stash store super this");
  expect([...index.rvalueFunctionNames(file)]).toEqual(["draw"]);
  const { sources, missing } = index.dependenciesOf(file);
  expect(sources.map(({ path }) => path).sort()).toEqual(["a.d", "b.d", "p/c.d"]);
  expect(missing).toEqual(["gone"]);
});

test.each([
  ["struct R { auto map(alias f)() {} }", true],
  ["mixin template M() { static if (x) { template map(f...) {} } }", true],
  ["class R { alias map = other; }", true],
  ["version (X) { auto map(alias f)(R r) {} }", false],
  ["struct R { int map; auto f() { return map(1) + r.map!g + h(a, map(2)); } }", false],
])("a member `map` in `%s`: %s", (a, expected) => {
  const { index, file } = indexed("import a;", { a });
  expect(index.mayDeclareMember("map", file)).toBe(expected);
});

test.each([
  ["struct value {}", "value"],
  ["enum value;", "value"],
  ["enum value = 1;", "value"],
  ["import own;", "value"],
  ["import own : value;", "value"],
  ["int value;", "absent"],
  ["import variable;", "absent"],
  ["import variable : value;", "absent"],
  ["import gone;", "unknown(missingImport)"],
])("after `%s` the attribute `value` is %s, and no standard module is read", (declaration, expected) => {
  const code = `import std.stdio, core.time; ${declaration} struct S { int value; void f(int value) { probe(0); } }`;
  const { index, file, probes } = indexed(code, { own: "struct value {}", variable: "int value;" }, true);
  expect(showLookup(index.lookupAttribute("value", probes[0]))).toBe(expected);
  expect(index.dependenciesOf(file).sources.filter(({ path }) => !/^(own|variable)\.d$/.test(path))).toEqual([]);
});

test("files that share imports each get the marks that they reach", () => {
  const modules = {
    a: "import b;",
    b: "import a, c;",
    c: "void take(@value S s);",
    plain: "",
    "core.own": "import c; alias take!int give;",
  };
  const index = new NameIndex(readerOf(modules));
  const names = ["plain", "a", "b", "plain, core.time", "core.own"].map((imports) => {
    const file = parse(new Source(`import ${imports};`, "main.d"));
    index.add(file);
    return [...index.valueFunctionNames(file)].join(" ");
  });
  expect(names).toEqual(["", "take", "take", "", "take give"]);
});
