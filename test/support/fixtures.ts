import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { globSync } from "tinyglobby";
import { describe, test } from "vitest";
import { COMPILERS, run } from "./compile.js";
import { loweredFiles } from "./lower.js";

/**
 * A fixture is a program that checks itself with `assert`: `name.d`, or a folder with a `main.d` and its modules.
 * Beside each module stands its `.lowered.d`, which `vitest -u` writes. Lines in the main file may say:
 *
 *     // options: {"moveLastUse": true}     options of `lower`
 *     // dflags: -betterC                   flags for the compilers, as LDC spells them
 *     // plain: library.d                   modules that are never lowered
 */
export function readFixture(path: string) {
  const isFolder = statSync(path).isDirectory();
  const names = isFolder ? globSync("**/*.{d,di}", { cwd: path, ignore: ["**/*.lowered.d"] }).sort() : ["main.d"];
  const pathOf = (name: string) => (isFolder ? join(path, name) : path);
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(pathOf(name), "utf8")]));
  const setting = (name: string) => new RegExp(`^// ${name}: (.*)$`, "m").exec(files["main.d"])?.[1];
  const options = { ...JSON.parse(setting("options") ?? "{}"), plain: setting("plain")?.split(" ") ?? [] };
  return {
    files,
    pathOf,
    options,
    flags: setting("dflags")?.split(" ") ?? [],
  };
}

/**
 * Tests each fixture in a folder: its output is compared, and is compiled and run with both compilers. The helpers in it
 * are run too, but recorded only on request, since they have files of their own.
 */
export function describeFixtures(folder: string, { except = "", recordsHelpers = false } = {}) {
  const entries = readdirSync(folder).filter((name) => name !== except && !name.endsWith(".lowered.d"));
  describe.each(entries)(`${basename(folder)}/%s`, (entry) => {
    const { files, pathOf, options, flags } = readFixture(join(folder, entry));

    test("lowers as recorded, also after a full parse, and only once", async ({ expect }) => {
      const output = await loweredFiles(files, options);
      const recorded = await loweredFiles(files, { ...options, withoutHelpers: !recordsHelpers });
      for (const name of Object.keys(files).filter((name) => !options.plain.includes(name))) {
        await expect(recorded[name]).toMatchFileSnapshot(pathOf(name).replace(/\.di?$/, ".lowered.d"));
      }
      expect(await loweredFiles(files, { ...options, fullParse: true })).toEqual(output);
      expect(await loweredFiles(output, { ...options, fullParse: true })).toEqual(output);
    });

    for (const compiler of COMPILERS) {
      test.concurrent(`runs with ${compiler}`, async ({ expect }) => {
        await expect(run(await loweredFiles(files, options), compiler, flags)).resolves.toBeTypeOf("string");
      });
    }
  });
}
