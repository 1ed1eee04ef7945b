import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { MAXIMUM_FILE_SIZE } from "../../src/files/read.js";
import { eventually, EXECUTABLE, EXTENDED, FAULTY, LOWERED, PLAIN, SILENT, Workspace } from "./command.js";

test.each([
  [[], "name a file or a folder"],
  ["--wirte a.d", "Did you mean --write?"],
  ["in", "need -o FOLDER, --write or --check"],
  ["--write --check a.d", "cannot be used with"],
  ["--write --line-directives a.d", "cannot be used with"],
  ["--write format a.d", "options go after `format`"],
  ["--write -", "read from a stream"],
  ["--jobs 0 a.d", "whole number"],
  ["--target 2.099 in -o out", "2.100"],
  ["--watch a.d", "--watch needs -o"],
  ["--depfile a.deps a.d", "--depfile needs -o"],
  ["a.d -o b.d --depfile a.d", "is an input"],
  ["a.d -o ./a.d", "use --write"],
  ["a.d -o .", "use --write"],
  ["in -o in", "use --write"],
  ["in -o in/out", "inside the input"],
  ["a.d in -o out", "would both be written"],
  [["in", "-o", ""], "must not be empty"],
])("the wrong call `%s` is refused before anything is written", async (args, message) => {
  const space = new Workspace({ "a.d": EXTENDED, "in/a.d": EXTENDED });
  const { status, stdout, stderr } = await space.dlower(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^dlower: error: /);
  expect(stderr).toContain(message);
  expect(space.list()).toEqual(["a.d", "in", "in/a.d"]);
  expect([space.read("a.d"), space.read("in/a.d")]).toEqual([EXTENDED, EXTENDED]);
});

test("a hidden output folder may be inside the input", async () => {
  const space = new Workspace({ "a.d": EXTENDED });
  for (let run = 0; run < 2; run++) expect(await space.dlower(". -o .generated")).toEqual(SILENT);
  expect(space.list(".generated")).toEqual(["a.d"]);
});

test("files that can't be read stop no other, and outrank a fault in the source", async () => {
  const space = new Workspace({ "in/a.d": EXTENDED, "in/b.d": FAULTY });
  symlinkSync("self.d", space.path("in/self.d"));
  const { status, stderr } = await space.dlower("--write missing.d in");
  expect(status).toBe(2);
  expect(stderr).toContain("missing.d: error: can't read this: no such file or directory\n");
  expect(stderr).toContain("in/self.d: error: can't read this: too many symbolic links encountered\n");
  expect(space.read("in/a.d")).toBe(LOWERED);
});

test("links to folders are followed, but not in a loop", async () => {
  const space = new Workspace({ "in/sub/a.d": PLAIN, "shared/b.d": PLAIN });
  symlinkSync("..", space.path("in/sub/up"));
  symlinkSync("..", space.path("in/top"));
  symlinkSync("../shared", space.path("in/linked"));
  const { status, stderr } = await space.dlower("in -o out");
  expect(status).toBe(0);
  expect(stderr.match(/^\S+ note: skipped/gm)).toEqual(["in/sub/up: note: skipped", "in/top: note: skipped"]);
  expect(space.list("out")).toEqual(["linked", "linked/b.d", "sub", "sub/a.d"]);
});

test("binary and oversized files are refused by name", async () => {
  const program = readFileSync(process.execPath).subarray(0, 10_000);
  const files = { "huge.d": "", "packed.d": gzipSync(program), "program.d": program, "zeros.d": Buffer.alloc(99) };
  const space = new Workspace(files);
  truncateSync(space.path("huge.d"), MAXIMUM_FILE_SIZE + 1);
  const { status, stderr } = await space.dlower("--check .");
  expect(status).toBe(1);
  expect(stderr.trimEnd().split("\n")).toEqual([
    "huge.d: error: this file is larger than 64 MB, which is dlower's limit",
    ...["packed.d", "program.d", "zeros.d"].map((name) => `${name}: error: this is a binary file, not D source`),
  ]);
  expect((await space.shell("yes | $DLOWER -")).stderr).toContain("larger than 64 MB");
});

test("an output that can't be written is reported", async () => {
  const space = new Workspace({ "a.d": EXTENDED, file: "" });
  expect(await space.dlower("a.d -o file/b.d")).toEqual({
    status: 2,
    stdout: "",
    stderr: "file/b.d: error: can't write this: not a directory\n",
  });
  const { status, stderr } = await space.shell("$DLOWER a.d > /dev/full");
  expect([status, stderr]).toEqual([2, "<stdout>: error: can't write this: no space left on device\n"]);
});

test("a write that stops halfway leaves the file as it was", async () => {
  const source = EXTENDED + PLAIN.repeat(1000);
  const space = new Workspace({ "a.d": source });
  const { status, stderr } = await space.shell("ulimit -f 4; $DLOWER --write a.d");
  expect([status, stderr]).toEqual([2, "a.d: error: can't write this: file too large\n"]);
  expect([space.list(), space.read("a.d")]).toEqual([["a.d"], source]);
});

test("a closed pipe ends the run quietly", async () => {
  const space = new Workspace({ "a.d": PLAIN.repeat(20_000) });
  expect(await space.shell("set -o pipefail; $DLOWER a.d | head -n 1")).toEqual({ ...SILENT, stdout: PLAIN });
});

test("an interrupt leaves whole files and nothing else", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `${index}.d`);
  const space = new Workspace(Object.fromEntries(names.map((name) => [`in/${name}`, EXTENDED.repeat(300)])));
  const { child, ended } = space.start(EXECUTABLE, ["in", "-o", "out"]);
  await eventually(() => expect(space.list("out")).toContain("0.d"));
  child.kill("SIGINT");
  expect(await ended).toEqual({ ...SILENT, status: "SIGINT" });
  for (const name of space.list("out")) expect(space.read(`out/${name}`).match(/return 2;/g)).toHaveLength(300);
});

test("a file's name and text can't send a terminal escape codes", async () => {
  const { stderr } = await new Workspace({ "\x1B[2J.d": `/* \x1B[2J */ ${FAULTY}` }).dlower("--check .");
  expect(stderr).toContain("never closed");
  expect(stderr).not.toContain("\x1B");
});
