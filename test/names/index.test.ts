import { expect, test } from "vitest";
import { NodeList, parse, Source } from "../../grammar/index.js";
import { hasKeyword, isSameDefinition, NameIndex } from "../../lowerings/names/index.js";
import { Path } from "../../lowerings/path.js";
import { indexed, probesIn, readerOf, showLookup, showType } from "./support.js";

test("a definition tells its place, attributes, visibility and owner", () => {
  const a = "struct S {\n  private: @nogc: public static {\n    extern (C) void f();\n  }\n}";
  const { index, probes } = indexed("import a; auto g = probe(S.f);", { a });
  const [f] = index.resolve(probes[0]).definitions;
  expect(f.location.source.position(f.location.start)).toEqual({ line: 3, column: 21 });
  expect(f.attributes.map((attribute) => f.location.source.slice(attribute))).toEqual([
    "@nogc",
    "public",
    "static",
    "extern (C)",
  ]);
  expect(index.attributesOf(f.path)).toEqual(f.attributes);
  expect([f.module.name, f.visibility, f.owner.node.name.name, hasKeyword(f, "static")]).toEqual([
    "a",
    "public",
    "S",
    true,
  ]);
});

test("a missing import is named with its place, even where it hides only a type", () => {
  const { index, file, probes } = indexed("import lib.gone; Thing thing; auto g = probe(thing.f);");
  const { doubt } = index.resolve(probes[0]);
  expect([doubt.reason, doubt.module, file.source.slice(doubt.location)]).toEqual([
    "missingImport",
    "lib.gone",
    "lib.gone",
  ]);
  expect(index.dependenciesOf(file).missing).toContain("lib.gone");
});

test("an edited tree is searched as it stands", () => {
  const { index, file } = indexed("int /*A*/x; auto g = probe(x, y);");
  const [first, last] = file.module.items.slots;
  const added = parse(new Source("int y;")).module.items.nodes[0];
  const edited = { ...file.module, items: new NodeList([last, { node: added }, { node: { ...first.node } }]) };
  const [x, y] = probesIn(new Path(edited)).map((probe) => index.resolve(probe));
  expect([showLookup(x), showLookup(y)]).toEqual(["A", "y"]);
  expect(isSameDefinition(x.definitions[0], index.lookup("x", new Path(file.module)).definitions[0])).toBe(true);
});

test("a module that imports the file back sees the same types", () => {
  const main = "import a; struct S {} auto g = probe(S, make());";
  const { index, probes } = indexed(main, { main, a: "import main; S make();" });
  const [own, imported] = probes.map((probe) => index.typeOf(probe).definition);
  expect(isSameDefinition(own, imported)).toBe(true);
});

test("each file has its own dependencies, also when the modules are already parsed", () => {
  const index = new NameIndex(readerOf({ a: "public import b; import c;", b: "void f();", c: "", unused: "" }));
  const consulted = [
    "import a; auto g = probe(f);",
    "import a; auto h = probe(f);",
    "import unused; int f; auto g = probe(f);",
  ].map((code) => {
    const file = parse(new Source(code, "main.d"));
    index.add(file);
    index.resolve(probesIn(new Path(file.module))[0]);
    return index.dependenciesOf(file).sources.map(({ path }) => path);
  });
  expect(consulted).toEqual([["a.d", "b.d"], ["a.d", "b.d"], []]);
});

test("the fields of a struct come in order", () => {
  const code =
    "struct S { int a, b; enum k = 1; static { int n; } union { char c; } version (none) int d; } alias t = probe!S;";
  const { index, probes } = indexed(code);
  const { fields, doubt, overlap } = index.fieldsOf(index.typeOf(probes[0]));
  expect([fields.map(({ name }) => name), doubt, overlap]).toEqual([["a", "b", "c"], undefined, true]);
});

test("a long chain keeps its type, and a recursive template ends", () => {
  const recursive =
    "template R(int n) { static if (n) alias R = R!(n - 1); else static if (x) alias R = R!0; else alias R = S; }";
  const { index, probes } = indexed(
    `struct S { S m(); } ${recursive} S s; alias t = probe!(s${".m()".repeat(400)}, R!9);`,
  );
  expect(probes.map((probe) => showType(index.typeOf(probe)))).toEqual(["S", "?"]);
});

test("overloaded templates that return each other leave effort for the rest of a question", () => {
  const overloads = ["int", "long", "char"].map((type) => `auto make(T)(T a, ${type} b) { return make(b, a); }`);
  const { index, probes } = indexed(`${overloads.join("\n")} struct P {} auto g = probe((make(1, 2), P()));`);
  expect(index.typeOf(probes[0]).elements.map(({ kind }) => kind)).toEqual(["unknown", "aggregate"]);
});
