import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { check, COMPILERS } from "./support/compile.js";
import { lowered } from "./support/lower.js";

const root = join(import.meta.dirname, "..");
const pages = globSync(["README.md", "docs/*.md"], { cwd: root })
  .sort()
  .map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));

/** A block fenced `d` is a module. One fenced `d lowered` is the output for the one before; `d fragment` is neither. */
const examples = pages.flatMap(({ name, text }) => {
  const blocks = [...text.matchAll(/^```d( lowered)?\n(.*?)^```$/gms)];
  return blocks.flatMap((block, place) => {
    const line = text.slice(0, block.index).split("\n").length;
    const output = blocks[place + 1]?.[1] ? blocks[place + 1][2] : undefined;
    return block[1] ? [] : { place: `${name}:${line}`, source: block[2], output };
  });
});

describe.each(examples)("the example at $place", ({ source, output }) => {
  if (output) test("lowers as shown", () => expect(lowered(source)).toBe(output));

  test.each(COMPILERS)("compiles with %s", async (compiler) => {
    expect(await check({ "example.d": lowered(source) }, compiler, ["-unittest"])).toEqual({ status: 0, output: "" });
  });
});

test.each(pages)("the links of $name lead to files", ({ name, text }) => {
  const prose = text.replace(/^```.*?^```$|`[^`\n]*`/gms, "");
  const targets = [...prose.matchAll(/\]\(([^):#]+)[^):]*\)/g)].map((link) => link[1]);
  expect(targets.filter((target) => !existsSync(join(root, dirname(name), target)))).toEqual([]);
});
