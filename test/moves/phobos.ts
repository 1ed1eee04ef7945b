/**
 * Lowers modules of the installed Phobos with `--move-last-use`, and runs their own unit tests with LDC.
 *
 *     npm run check:moves [-- std.json …]
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as Library from "../../src/index.js";
import { execute, inFolder } from "../support/compile.js";
import { libraryFolder } from "../support/libraries.js";

const MODULES = [
  "std.typecons",
  "std.container.array",
  "std.json",
  "std.bigint",
  "std.variant",
  "std.sumtype",
  "std.container.dlist",
  "std.container.rbtree",
  "std.container.binaryheap",
  "std.container.slist",
  "std.array",
  "std.algorithm.mutation",
];

/** The assertions that count copies, and so can't hold. */
const COUNTING: Record<string, RegExp | undefined> = {
  "std.typecons": /assert(?=\((ssCopy\[\d\]\.count|s2\.get\(\)\.b) ==)/g,
  "std.sumtype": /assert(?=\(copies == 2\))/g,
};

const library = libraryFolder("ldc2");
// The sources import `.d` files, which only the build and Vitest can read.
const built = new URL("../../dist/index.js", import.meta.url).href;
const { lower, renderDiagnostic } = (await import(built)) as typeof Library;

/** The shared Phobos lists the module a second time, and some tests can run only once. */
function runnerOf(module: string) {
  return `import core.runtime : Runtime;
    shared static this()
    {
        Runtime.moduleUnitTester = {
            foreach (info; ModuleInfo)
                if (info.name == "${module}" && info.unitTest)
                {
                    info.unitTest()();
                    return true;
                }
            return false;
        };
    }
    void main() {}`;
}

function runUnitTests(module: string, name: string, code: string) {
  return inFolder({ [name]: code, "runner.d": runnerOf(module) }, async (folder) => {
    const flags = ["-unittest", "-d-version=StdUnittest", "-preview=dip1000", "-allinst", "-of=tests"];
    const compiled = await execute("ldc2", [...flags, name, "runner.d"], folder);
    return compiled.status === 0 ? execute(join(folder, "tests"), [], folder) : compiled;
  });
}

async function check(module: string) {
  const name = `${module.replaceAll(".", "/")}.d`;
  const path = join(library, name);
  const { code, diagnostics } = lower(readFileSync(path, "utf8"), { path, moveLastUse: true, explainMoves: true });
  const moves = diagnostics.filter(({ id }) => id === "moved");
  const guarded = moves.filter(({ message }) => message.includes(", if ")).length;
  const faults = diagnostics.filter(({ severity }) => severity !== "note").map((fault) => renderDiagnostic(fault));
  if (code !== undefined) {
    if (lower(code, { path, moveLastUse: true }).code !== code) faults.push("a second run changes the output");
    const counting = COUNTING[module];
    const { status, output } = await runUnitTests(
      module,
      name,
      counting ? code.replace(counting, "cast(void) ") : code,
    );
    if (status !== 0) faults.push(output.split("\n").slice(0, 12).join("\n"));
  }
  console.log(
    `${module}: ${moves.length} moves, ${guarded} of them conditional, ${faults.length ? "FAILED" : "passed"}`,
  );
  for (const fault of faults) console.log(fault);
  return { moves: moves.length, guarded, hasPassed: faults.length === 0 };
}

const asked = process.argv.slice(2);
const results: Awaited<ReturnType<typeof check>>[] = [];
for (const module of asked.length > 0 ? asked : MODULES) results.push(await check(module));

const total = (count: (result: (typeof results)[number]) => number) =>
  results.reduce((sum, one) => sum + count(one), 0);
const passed = total(({ hasPassed }) => Number(hasPassed));
console.log(`${total(({ moves }) => moves)} moves, ${total(({ guarded }) => guarded)} of them conditional`);
console.log(`${passed} of ${results.length} modules pass`);
process.exitCode = passed === results.length ? 0 : 1;
