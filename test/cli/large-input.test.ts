import { join } from "node:path";
import { expect, test } from "vitest";
import { loadBundle } from "../../src/cli/bin/load.js";
import { EXTENDED, FAULTY, LOWERED, PLAIN, ROOT, SILENT, Workspace } from "./command.js";

/** Makes each worker thread say that it has started. */
const COUNTING = {
  files: { "count.cjs": 'process.on("worker", () => require("fs").writeSync(1, "worker\\n"));' },
  options: { env: { NODE_OPTIONS: "--require ./count.cjs" } },
};

function tree(count, repeats) {
  const text = (index) => `int file${index};\n${PLAIN.repeat(repeats)}${index % 7 === 0 ? FAULTY : ""}`;
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`in/${index}.d`, text(index)]));
}

test("threads give the same files and the same messages as one", async () => {
  const space = new Workspace({ ...tree(60, 750), ...COUNTING.files });
  const one = await space.dlower("format in -o one --jobs 1", COUNTING.options);
  const two = await space.dlower("format in -o two --jobs 2", COUNTING.options);
  expect([one.status, one.stdout]).toEqual([1, ""]);
  expect(two).toEqual({ ...one, stdout: "worker\n" });
  expect(space.list("two")).toHaveLength(51);
  expect(await space.run("diff", ["-r", "one", "two"])).toEqual(SILENT);
});

test("a small tree starts no thread", async () => {
  const space = new Workspace({ ...tree(6, 10), ...COUNTING.files });
  expect((await space.dlower("format in -o out --jobs 4", COUNTING.options)).stdout).toBe("");
});

test("trees too deep for the main thread's stack are lowered and formatted", async () => {
  const arms = Array.from({ length: 5000 }, (_, index) => `    if (x == ${index})\n        return ${index};\n    else`);
  const source = (last) => `int f(int x)\n{\n${arms.join("\n")}\n        ${last}\n}\n`;
  const space = new Workspace({
    "arms.d": source("return function => 1;"),
    "chain.d": `auto x = (function => 1)${".next()".repeat(10_000)};\n`,
  });
  expect(await space.dlower("--format --write .")).toEqual(SILENT);
  expect(space.read("arms.d")).toMatch(/else if \(x == 4999\)\n.*\n {4}else\n {8}return function ?\(\) => 1;/);
  expect(space.read("chain.d").match(/\.next\(\)/g)).toHaveLength(10_000);
});

test("a table of 20 MB passes", async () => {
  const table = `immutable table = [\n${"    0x1234, 0x5678, 0x9ABC, 0xDEF0,\n".repeat(560_000)}];\n`;
  const space = new Workspace({ "a.d": EXTENDED + table });
  expect(await space.dlower("--write a.d")).toEqual(SILENT);
  expect(space.read("a.d") === LOWERED + table).toBe(true);
});

test("running out of memory fails that file alone", async () => {
  const space = new Workspace({ "a.d": `int[] table = [${"1,".repeat(4_500_000)}];\n`, "b.d": "int  x;\n" });
  const { status, stderr } = await space.dlower("format --write . -j 1", {
    env: { NODE_OPTIONS: "--max-old-space-size=64" },
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^a\.d: error: this file needs more memory/)]);
  expect(space.read("b.d")).toBe("int x;\n");
});

test("a long run on a terminal shows progress, and ends with a summary", async () => {
  const space = new Workspace(tree(60, 750));
  const { stdout } = await space.onTerminal("$DLOWER format in -o out", { NO_COLOR: "1" });
  expect(stdout).toMatch(/\[#*-+\] \d+\/60 files/);
  expect(stdout).toMatch(/60 files, 51 changed, 9 errors, in [\d.]+ s\r\n$/);
});

test("messages have colour only on a terminal, and not under NO_COLOR", async () => {
  const space = new Workspace({ "a.d": FAULTY });
  expect((await space.onTerminal("$DLOWER a.d")).stdout).toContain("\x1B[31m");
  expect((await space.onTerminal("$DLOWER a.d", { NO_COLOR: "1" })).stdout).not.toContain("\x1B");
  expect((await space.dlower("a.d")).stderr).not.toContain("\x1B");
});

test("V8 takes the build's code cache", () => {
  expect(loadBundle(join(ROOT, "dist")).script.cachedDataRejected).toBe(false);
});
