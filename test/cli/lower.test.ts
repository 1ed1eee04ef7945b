import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CHAIN } from "../../lowerings/index.js";
import { CALLER, EXTENDED, FAULTY, LIBRARY, LOWERED, PLAIN, ROOT, SILENT, Workspace } from "./command.js";

describe("one file", () => {
  test("is printed", async () => {
    expect(await new Workspace({ "a.d": EXTENDED }).dlower("a.d")).toEqual({ ...SILENT, stdout: LOWERED });
  });

  test("comes from standard input or a pipe", async () => {
    const space = new Workspace({ "a.d": EXTENDED });
    expect((await space.dlower("-", { input: EXTENDED })).stdout).toBe(LOWERED);
    expect((await space.shell("$DLOWER <(cat a.d)")).stdout).toBe(LOWERED);
    expect((await space.dlower("-", { input: FAULTY })).stderr).toMatch(/^<stdin>:1:15: error/);
    expect((await space.dlower("- --stdin-filepath b.d", { input: FAULTY })).stderr).toMatch(/^b\.d:1:15: error/);
  });

  test("is written to a file, a new folder or an existing one", async () => {
    const space = new Workspace({ "a.d": EXTENDED, "old/other.txt": "" });
    for (const output of ["b.d", "new/deep/b.d", "old", "slash/"]) {
      expect(await space.dlower(`a.d -o ${output}`)).toEqual(SILENT);
    }
    for (const file of ["b.d", "new/deep/b.d", "old/a.d", "slash/a.d"]) expect(space.read(file)).toBe(LOWERED);
  });

  test("is written through a named pipe, which stays one", async () => {
    const space = new Workspace({ "a.d": EXTENDED });
    expect((await space.shell("mkfifo pipe; cat pipe & $DLOWER a.d -o pipe; wait")).stdout).toBe(LOWERED);
    expect(statSync(space.path("pipe")).isFIFO()).toBe(true);
  });

  test.each(["-I lib", "-Ilib", "-I=lib", "-I none -I lib"])("finds imports with %s", async (flags) => {
    const space = new Workspace({ "app/a.d": CALLER, "lib/library.d": LIBRARY });
    expect((await space.dlower(`${flags} app/a.d`)).stdout).toContain("area(1, 2)");
  });
});

describe("a tree", () => {
  test("is mirrored, with only its D files", async () => {
    const space = new Workspace({
      "in/a.d": EXTENDED,
      "in/größe zwei/b.di": PLAIN,
      "in/notes.txt": "",
      "in/.dub/c.d": PLAIN,
      "in/main.d": "build/main.o: main.c \\\n  config.h\n",
    });
    expect(await space.dlower("in -o out")).toEqual({
      ...SILENT,
      stderr: "in/main.d: note: skipped: this is a Makefile dependency list\n",
    });
    expect(space.list("out")).toEqual(["a.d", "größe zwei", "größe zwei/b.di"]);
    expect([space.read("out/a.d"), space.read("out/größe zwei/b.di")]).toEqual([LOWERED, PLAIN]);
  });

  test("keeps the time of a result that is current", async () => {
    const space = new Workspace({ "in/a.d": EXTENDED, "out/a.d": LOWERED });
    utimesSync(space.path("out/a.d"), 1, 1);
    await space.dlower("in -o out");
    expect(statSync(space.path("out/a.d")).mtimeMs).toBe(1000);
  });

  test("reports every faulty file, writes none of them, and writes the rest", async () => {
    const space = new Workspace({ "in/a.d": FAULTY, "in/b.d": EXTENDED, "in/c.d": FAULTY, "out/a.d": "old" });
    const { status, stderr } = await space.dlower("in -o out");
    expect(status).toBe(1);
    expect(stderr.match(/^\S+ error/gm)).toEqual(["in/a.d:1:15: error", "in/c.d:1:15: error"]);
    expect(space.list("out")).toEqual(["a.d", "b.d"]);
    expect(space.read("out/a.d")).toBe("old");
  });
});

describe("--write", () => {
  test("keeps modes and links, and leaves unchanged and faulty files alone", async () => {
    const faulty = EXTENDED + FAULTY;
    const space = new Workspace({ "in/a.d": EXTENDED, "in/plain.d": PLAIN, "in/faulty.d": faulty, "far.d": EXTENDED });
    chmodSync(space.path("in/a.d"), 0o751);
    utimesSync(space.path("in/plain.d"), 1, 1);
    symlinkSync("../far.d", space.path("in/link.d"));

    expect((await space.dlower("--write in in/a.d")).status).toBe(1);
    expect(["in/a.d", "far.d", "in/faulty.d"].map((name) => space.read(name))).toEqual([LOWERED, LOWERED, faulty]);
    expect(statSync(space.path("in/a.d")).mode & 0o777).toBe(0o751);
    expect(statSync(space.path("in/plain.d")).mtimeMs).toBe(1000);
    expect(lstatSync(space.path("in/link.d")).isSymbolicLink()).toBe(true);
    expect(space.list("in")).toEqual(["a.d", "faulty.d", "link.d", "plain.d"]);
  });

  test("gives the same in any order of the files", async () => {
    const files = {
      "library.d": "module library;\nint area(int width = 1, int height) { return width * height; }\n",
      "app.d": "import library;\nint size = area(height: 2);\n",
    };
    const [first, second] = [new Workspace(files), new Workspace(files)];
    expect(await first.dlower("--write library.d app.d")).toEqual(SILENT);
    expect(await second.dlower("--write app.d library.d")).toEqual(SILENT);
    expect(first.read("app.d")).toContain("area(1, 2)");
    for (const name of Object.keys(files)) expect(first.read(name)).toBe(second.read(name));
  });
});

test("--check lists what would change, and changes nothing", async () => {
  const space = new Workspace({ "in/a.d": EXTENDED, "in/b.d": PLAIN });
  expect(await space.dlower("--check in in/a.d")).toEqual({ status: 1, stdout: "in/a.d\n", stderr: "" });
  expect(await space.dlower("--check in/b.d")).toEqual(SILENT);
  expect(space.read("in/a.d")).toBe(EXTENDED);
});

test("--target takes a version or a compiler", async () => {
  const space = new Workspace({ "a.d": EXTENDED, "b.d": PLAIN });
  expect((await space.dlower("--target 2.101 a.d")).stdout).toBe(EXTENDED);
  expect(await space.dlower("--target ldc2 b.d")).toEqual({ ...SILENT, stdout: PLAIN });
});

test("--move-last-use changes plain D, and --explain-moves takes a line for each use", async () => {
  const source = "struct S { ~this() {} }\nvoid take(S s) {}\nvoid f(S s) { take(s); take(s); }\n";
  const space = new Workspace({ "a.d": source });
  const { status, stdout, stderr } = await space.dlower("--move-last-use --explain-moves a.d");
  expect(status).toBe(0);
  expect(stdout).toMatch(/take\(s\); take\(\w*move\(s\)\);/i);
  expect(stderr).toMatch(/^(a\.d:\d+:\d+: note: .*\n)+$/);
});

test("--full-parse finds a syntax error in plain code", async () => {
  const space = new Workspace({ "a.d": "int x = 1 +;\n" });
  expect((await space.dlower("a.d")).status).toBe(0);
  expect((await space.dlower("--full-parse a.d")).stderr).toMatch(/^a\.d:1:12: error: expected an expression/);
});

test("--list-features, --version and --help print to standard output", async () => {
  const space = new Workspace();
  const { stdout } = await space.dlower("--list-features");
  for (const { name } of CHAIN) expect(stdout).toContain(name);
  expect(stdout).toMatch(/^bit fields +2\.112 +refused +\S/m);
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await space.dlower("--version")).toEqual({ ...SILENT, stdout: `${version}\n` });
  expect(await space.dlower("--help")).toEqual({ ...SILENT, stdout: expect.stringContaining("Usage: dlower") });
});
