import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { globSync } from "tinyglobby";

/** The folder of the compiler's own druntime and Phobos sources, as the compiler reports it. */
export function libraryFolder(compiler: "ldc2" | "gdc") {
  const flags = compiler === "ldc2" ? ["-v", "-o-", "-"] : ["-v", "-fsyntax-only", "-x", "d", "-"];
  const log = execFileSync("sh", ["-c", '"$@" 2>&1', "sh", compiler, ...flags], { input: "", encoding: "utf8" });
  const object = /^import\s+object\s+\((.+)\)$/m.exec(log);
  if (!object) throw new Error(`${compiler} does not say where its library is:\n${log}`);
  return dirname(object[1]);
}

/** Every `.d` and `.di` file of the compiler's library, sorted. */
export function libraryFiles(compiler: "ldc2" | "gdc") {
  return globSync("**/*.{d,di}", { cwd: libraryFolder(compiler), absolute: true }).sort();
}
