import { rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, EXECUTABLE, EXTENDED, LOWERED, PLAIN, Workspace } from "./command.js";

test("--watch follows no link in a loop", async () => {
  const space = new Workspace({ "in/deep/a.d": PLAIN, "other/b.d": PLAIN });
  const links = { "in/up": "..", "in/deep/up": "..", "in/self": "self", "in/other": "../other", "other/back": "../in" };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, space.path(link));
  const { output } = space.start(EXECUTABLE, ["in", "-o", "out", "--watch"]);
  await eventually(() => expect(output.stderr).toContain("watching: 2 files"));

  space.write({ "other/b.d": EXTENDED });
  await eventually(() => expect(space.read("out/other/b.d")).toBe(LOWERED));
  expect(output.stderr).not.toContain("can't watch");
});

test("--watch outlasts the removal of its input", async () => {
  const space = new Workspace({ "in/a.d": PLAIN });
  const { output } = space.start(EXECUTABLE, ["in", "-o", "out", "--watch"]);
  await eventually(() => expect(output.stderr).toContain("watching"));

  rmSync(space.path("in"), { recursive: true });
  await eventually(() => expect(space.list("out")).toEqual([]));
  space.write({ "in/b.d": PLAIN });
  await eventually(() => expect(space.read("out/b.d")).toBe(PLAIN));
  space.write({ "in/b.d": EXTENDED });
  await eventually(() => expect(space.read("out/b.d")).toBe(LOWERED));
});

test("run takes a main file whose name is no identifier", async () => {
  const space = new Workspace({ "1 süße-probe.d": "int main() => 7;" });
  expect(await space.dlower(["run", "1 süße-probe.d"])).toMatchObject({ status: 7, stderr: "" });
});
