import { renameSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { renderDepfile } from "../../src/cli/depfile.js";
import { CALLER, eventually, EXECUTABLE, EXTENDED, FAULTY, LIBRARY, LOWERED, PLAIN, Workspace } from "./command.js";

const SWAPPED = LIBRARY.replace("int width, int height", "int height, int width");

describe("--depfile", () => {
  const command = `${EXECUTABLE} -I 'my lib' app.d -o out.d --depfile out.deps`;

  test.each([
    ["make", { Makefile: `out.d: app.d\n\t${command}\n-include out.deps\n` }],
    [
      "ninja",
      { "build.ninja": `rule lower\n  command = ${command}\n  depfile = out.deps\nbuild out.d: lower app.d\n` },
    ],
  ])("makes %s lower again when an import changes, and only then", async (tool, buildFile) => {
    const space = new Workspace({ ...buildFile, "app.d": CALLER, "my lib/library.d": LIBRARY });
    const lowers = async () => {
      const { status, stdout } = await space.run(tool, []);
      expect(status).toBe(0);
      return stdout.includes("--depfile");
    };
    expect([await lowers(), await lowers()]).toEqual([true, false]);
    expect(space.read("out.d")).toContain("area(1, 2)");

    space.write({ "my lib/library.d": SWAPPED });
    expect(await lowers()).toBe(true);
    expect(space.read("out.d")).toContain("area(2, 1)");

    rmSync(space.path("my lib/library.d"));
    space.write({ "app.d": PLAIN });
    utimesSync(space.path("out.d"), 1, 1);
    expect([await lowers(), await lowers()]).toEqual([true, false]);
  });

  test("has a rule for each file of a tree", async () => {
    const space = new Workspace({ "in/app.d": CALLER, "in/library.d": LIBRARY });
    await space.dlower("in -o out --depfile deps");
    expect(space.read("deps")).toMatch(/^out\/app\.d: \\\n {2}in\/app\.d \\\n(.*\\\n)* {2}in\/library\.d/);
    expect(space.read("deps")).toContain("out/library.d: \\\n  in/library.d");
  });

  test("escapes what make would misread", () => {
    expect(renderDepfile([{ target: "a b", sources: ["#$"], imports: [] }])).toBe("a\\ b: \\\n  \\#$$\n");
  });
});

test("--watch keeps a tree current", async () => {
  const space = new Workspace({ "in/app.d": CALLER, "lib/library.d": LIBRARY, "out/mine.d": PLAIN });
  const { child, output, ended } = space.start(EXECUTABLE, ["in", "-o", "out", "-I", "lib", "--watch"]);
  await eventually(() => expect(space.read("out/app.d")).toContain("area(1, 2)"));

  space.write({ "lib/saved": SWAPPED });
  renameSync(space.path("lib/saved"), space.path("lib/library.d"));
  await eventually(() => expect(space.read("out/app.d")).toContain("area(2, 1)"));

  space.write({ "in/new/a.d": EXTENDED });
  await eventually(() => expect(space.read("out/new/a.d")).toBe(LOWERED));

  space.write({ "in/new/a.d": FAULTY });
  await eventually(() => expect(output.stderr).toContain("in/new/a.d:1:15: error"));
  expect(space.read("out/new/a.d")).toBe(LOWERED);

  rmSync(space.path("in/new"), { recursive: true });
  await eventually(() => expect(space.list("out")).toEqual(["app.d", "mine.d"]));

  child.kill("SIGINT");
  expect(await ended).toMatchObject({ status: "SIGINT", stdout: "" });
});

test("--watch follows an import of a single file", async () => {
  const space = new Workspace({ "app.d": CALLER, "library.d": LIBRARY });
  const { output } = space.start(EXECUTABLE, ["app.d", "-o", "out.d", "--watch"]);
  await eventually(() => expect(output.stderr).toContain("watching"));
  space.write({ "library.d": SWAPPED });
  await eventually(() => expect(space.read("out.d")).toContain("area(2, 1)"));
});
