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
 *     // snapshot: without helpers          long helpers are run, but not recorded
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
    withoutHelpers: setting("snapshot") === "without helpers",
    flags: setting("dflags")?.split(" ") ?? [],
  };
}

/** Tests each fixture in a folder: its output is compared, and is compiled and run with both compilers. */
export function describeFixtures(folder: string, accepts = (name: string) => !name.endsWith(".lowered.d")) {
  describe.each(readdirSync(folder).filter(accepts))(`${basename(folder)}/%s`, (entry) => {
    const { files, pathOf, options, withoutHelpers, flags } = readFixture(join(folder, entry));

    test("lowers as recorded, also after a full parse, and only once", async ({ expect }) => {
      const output = await loweredFiles(files, options);
      const recorded = withoutHelpers ? await loweredFiles(files, { ...options, withoutHelpers }) : output;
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
