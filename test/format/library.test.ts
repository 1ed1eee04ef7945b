import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { format } from "../../src/format.js";
import { libraryFolder } from "../support/libraries.js";
import { findFault } from "./faults.js";
import { makeFolder } from "./folder.js";

const SAMPLE = {
  ldc2: ["std/algorithm/iteration.d", "std/json.d", "std/stdio.d", "core/atomic.d", "core/cpuid.d"],
  gdc: ["object.d", "std/meta.d", "std/sumtype.d", "core/stdc/stdio.d"],
};

describe.each(["ldc2", "gdc"] as const)("the library of %s", { timeout: 60_000 }, (compiler) => {
  const folder = libraryFolder(compiler);

  it.each(SAMPLE[compiler])("keeps the tokens and comments of %s, and a second run changes nothing", (file) => {
    expect(findFault(readFileSync(join(folder, file), "utf8"))).toBeUndefined();
  });
});

it("leaves Phobos modules passing their unit tests", { timeout: 180_000 }, () => {
  const phobos = join(libraryFolder("ldc2"), "std");
  const names = ["json.d", "ascii.d", "demangle.d"];
  const formatted = names.map((name) => [name, format(readFileSync(join(phobos, name), "utf8")).code ?? "?"]);
  const cwd = makeFolder(Object.fromEntries(formatted));
  execFileSync("ldc2", ["-unittest", "-main", "-of=tests", ...names], { cwd });
  const report = execFileSync("sh", ["-c", "./tests 2>&1"], { cwd, encoding: "utf8" });
  expect(report).toMatch(/^\d+ modules passed unittests$/m);
});
