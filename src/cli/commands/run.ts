/** `dlower run FILE [-- ARGS]` */

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findInputs, STANDARD_INPUT } from "../../files/inputs.js";
import { attempt } from "../../files/file-error.js";
import { isFolder } from "../../files/paths.js";
import { writeFile } from "../../files/write.js";
import { runBatch } from "../batch.js";
import type { Destination } from "../destinations.js";
import { runOptionsOf, type LoweringFlags } from "../options.js";
import type { Report } from "../report.js";
import { Children } from "../run/children.js";
import { compilerArguments, findCompiler, targetOf } from "../run/compiler.js";
import { modulesOf } from "../run/modules.js";
import { Status, UsageError } from "../status.js";

export async function runProgram(
  file: string,
  programArguments: readonly string[],
  flags: LoweringFlags,
  report: Report,
): Promise<void> {
  if (file === STANDARD_INPUT || isFolder(file)) throw new UsageError("`dlower run` needs the program's main file");
  const compiler = findCompiler();
  const children = new Children();
  const folder = attempt("write", os.tmpdir(), () => fs.mkdtempSync(path.join(os.tmpdir(), "dlower-run-")));
  try {
    const sources = await lowerInto(folder, file, { ...flags, target: flags.target ?? targetOf(compiler) }, report);
    if (report.status !== Status.done) return;

    const executable = path.join(folder, "bin", path.parse(file).name + (process.platform === "win32" ? ".exe" : ""));
    fs.mkdirSync(path.dirname(executable));
    const importPaths = [path.join(folder, "imports"), ...(flags.importPath ?? [])];
    const build = compilerArguments(compiler, { sources, importPaths, executable });
    // Standard output is the program's alone.
    if ((await children.run(compiler, build, ["ignore", 2, 2])) !== 0) {
      return report.raiseStatus(children.interruptStatus ?? Status.sourceFault);
    }
    report.raiseStatus(await children.run(executable, programArguments, "inherit"));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the paths of the results that are to be compiled. */
async function lowerInto(folder: string, file: string, flags: LoweringFlags, report: Report): Promise<string[]> {
  const places = modulesOf(file, flags.importPath ?? []);
  const inputs = findInputs([...places.keys()], report);
  const results: string[] = [];
  const destination: Destination = {
    accept(input, { bytes }) {
      const place = places.get(input.path);
      if (!bytes || !place) return;
      writeFile(path.join(folder, place), bytes);
      if (!place.endsWith(".di")) results.push(path.join(folder, place));
    },
  };
  const recipe = { lowering: runOptionsOf(flags, inputs), lineDirectives: true };
  await runBatch({ inputs, recipe, destination }, report);
  return results;
}
