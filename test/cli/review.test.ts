import { expect, test } from "vitest";
import { EXTENDED, FAULTY, PLAIN, SILENT, Workspace } from "./command.js";

const widest = (text) => Math.max(...text.split(/\r?\n/).map((line) => line.length));

test("review shows both sides, reports faulty files, and changes nothing", async () => {
  const space = new Workspace({ "a.d": EXTENDED, "b.d": FAULTY });
  const { status, stdout, stderr } = await space.dlower("review .");
  expect(status).toBe(1);
  for (const text of ["a.d", "=> 2;", "return 2;", "shortened bodies"]) expect(stdout).toContain(text);
  expect(stdout).not.toContain("\x1B");
  expect(stderr).toMatch(/^b\.d:1:15: error/);
  expect(space.read("a.d")).toBe(EXTENDED);
});

test("review takes the terminal's width and colours", async () => {
  const space = new Workspace({ "a.d": `int two() => ${"1 + ".repeat(60)}1;\n` });
  const plain = await space.onTerminal("stty cols 70; $DLOWER review a.d", { NO_COLOR: "1" });
  expect(widest(plain.stdout)).toBeLessThanOrEqual(70);
  expect(widest((await space.dlower("review a.d")).stdout)).toBeGreaterThan(70);
  expect((await space.onTerminal("$DLOWER review a.d")).stdout).toContain("\x1B[");
});

test("review --html writes a page, but never over an input", async () => {
  const space = new Workspace({ "a.d": EXTENDED });
  expect(await space.dlower("review a.d --html pages/review.html")).toEqual(SILENT);
  expect(space.read("pages/review.html")).toMatch(/^<!doctype html>.*shortened bodies/is);
  expect((await space.dlower("review a.d --html a.d")).status).toBe(2);
  expect(space.read("a.d")).toBe(EXTENDED);
});

test("review --unified prints nothing for plain D", async () => {
  expect(await new Workspace({ "a.d": PLAIN }).dlower("review --unified a.d")).toEqual(SILENT);
});
