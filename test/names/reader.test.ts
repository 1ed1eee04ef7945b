import { join, relative } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { Source } from "../../grammar/index.js";
import { createModuleReader } from "../../src/imports/index.js";
import { COMPILERS, inFolder, type Files } from "../support/compile.js";
import { libraryFolder } from "../support/libraries.js";

afterEach(() => vi.unstubAllEnvs());

interface Setting {
  importPaths?: string[];
  run?: string[];
  importer?: [path: string, name: string];
}

/** Where each module is found, relative to the folder of the files. */
function find(
  files: Files,
  names: string[],
  { importPaths = [], run = [], importer = ["app/main.d", "main"] }: Setting = {},
) {
  return inFolder(files, (folder) => {
    const inside = (path: string) => join(folder, path);
    const reader = createModuleReader({ importPaths: importPaths.map(inside), files: run.map(inside) });
    const from = { source: new Source("", inside(importer[0])), name: importer[1] };
    return names.map((name) => reader.find(name, from)).map((source) => source && relative(folder, source.path));
  });
}

test("import paths count in their order, then the importer's own root", async () => {
  const files = { "one/a.d": "", "two/a.d": "", "two/b.d": "", "app/b.d": "", "app/c.d": "" };
  expect(await find(files, ["a", "b", "c", "d"], { importPaths: ["one", "two"] })).toEqual([
    "one/a.d",
    "two/b.d",
    "app/c.d",
    undefined,
  ]);
});

test("an interface file comes first, and a package has its package.d", async () => {
  const files = { "app/a.d": "", "app/a.di": "", "app/p/package.d": "", "app/p/q.d": "", "app/folder.d/x.d": "" };
  expect(await find(files, ["a", "p", "p.q", "folder"])).toEqual([
    "app/a.di",
    "app/p/package.d",
    "app/p/q.d",
    undefined,
  ]);
});

test.each([
  ["src/shop/ui/cart.d", "shop.ui.cart", "src/shop/price.d"],
  ["src/shop/ui/package.d", "shop.ui", "src/shop/price.d"],
  ["src/shop/ui/other-name.d", "shop.ui.cart", "src/shop/price.d"],
  ["src/elsewhere/ui/cart.d", "shop.ui.cart", undefined],
])("%s as module %s finds %s", async (path, name, expected) => {
  expect(await find({ "src/shop/price.d": "" }, ["shop.price"], { importer: [path, name] })).toEqual([expected]);
});

test("the files of a run are found by the names that they declare, unless two declare one", async () => {
  const files = {
    "x/first.d": '/* module wrong; */ deprecated("old") module lib . real_;',
    "x/plain.d": "int x;",
    "x/one.d": "module twin;",
    "x/two.d": "module twin;",
    "x/broken.d": 'module broken; "',
  };
  const found = await find(files, ["lib.real_", "plain", "wrong", "first", "twin", "broken"], {
    run: [...Object.keys(files), "x/plain.d", "gone.d"],
  });
  expect(found).toEqual(["x/first.d", "x/plain.d", undefined, undefined, undefined, undefined]);
});

test("a file is decoded, and read once", () =>
  inFolder({ "a.d": Buffer.from("\uFEFFint é;", "utf16le") }, (folder) => {
    const reader = createModuleReader({ importPaths: [folder] });
    const from = (path: string) => reader.find("a", { source: new Source("", path), name: "main" });
    expect(from("<input>").text).toContain("int é;");
    expect(from(join(folder, "main.d"))).toBe(from("<input>"));
  }));

test.each(COMPILERS)("the library of %s is where that compiler says", (compiler) => {
  const found = createModuleReader({ compiler }).findInstalled("std.algorithm");
  expect(found.path).toBe(join(libraryFolder(compiler), "std/algorithm/package.d"));
});

test.each([
  ["ldc2", "etc/ldc2.conf", '// "-I/old"\ndefault: { post-switches = ["-I%%ldcbinarypath%%/../my import"]; };'],
  ["ldc2", "etc/ldc2.conf/50-target.conf", 'default: { post-switches ~= ["-I%%ldcbinarypath%%/../my import"]; };'],
  ["dmd", "bin/dmd.conf", '[Environment64]\nDFLAGS=-I%@P%/../phobos "-I%@P%/../my import" -L-L%@P%/../lib'],
])("an unpacked %s is found on the PATH, with %s", (compiler, configuration, text) =>
  inFolder({ [`bin/${compiler}`]: "", [configuration]: text, "my import/object.d": "" }, (folder) => {
    vi.stubEnv("PATH", join(folder, "bin"));
    expect(createModuleReader().findInstalled("object").path).toBe(join(folder, "my import/object.d"));
  }),
);

test("without a compiler there is no library", () => {
  vi.stubEnv("PATH", "");
  expect(createModuleReader().findInstalled("object")).toBeUndefined();
});

test("a module keeps its own text while others are read, and is decoded when that is asked for", async () => {
  const files = { "a.d": "enum größe = '€';", "b.d": "enum b = 1;", "c.d": `// ${"c".repeat(3e6)}` };
  await inFolder(files, (folder) => {
    const reader = createModuleReader({ importPaths: [folder] });
    const sources = ["a", "b", "c"].map((name) => reader.find(name, { source: new Source(""), name: "main" }));
    expect(sources[0].searchText).toContain("enum gr");
    expect(sources.map(({ text }) => text)).toEqual(Object.values(files));
  });
});
