/** Loads the command's bundle with V8's code cache, which spares each run the compiling. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { ReadBuffer } from "../../files/read-buffer.js";
import type * as Bundle from "../index.js";

export const BUNDLE_NAME = "command.cjs";

/** The same code with its names, for stack traces and profiles. It is slower to load. */
export const DEBUG_BUNDLE_NAME = "command-debug.cjs";

/** V8 trusts a cache more than it checks it. So only the build writes one, and only the Node that wrote it reads it. */
export const CACHE_NAME = `command-${process.version}-${process.platform}-${process.arch}.cache`;

/** The bundle is ASCII and one function expression, so that its text needs no copying before it is compiled. */
export const WRAPPER = { start: "(function (module, require, __dirname) {", end: "})" };

type Factory = (module: { exports: unknown }, require: NodeJS.Require, folder: string) => void;

export function loadBundle(folder: string, keepsNames = false): { bundle: typeof Bundle; script: Script } {
  const filename = join(folder, keepsNames ? DEBUG_BUNDLE_NAME : BUNDLE_NAME);
  const cache = join(folder, CACHE_NAME);
  const buffer = new ReadBuffer();
  const code = buffer.read(filename).toString("latin1");
  const cachedData = !keepsNames && existsSync(cache) ? buffer.read(cache) : undefined;
  const script = new Script(code, { filename, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as Factory)(module, createRequire(filename), folder);
  return { bundle: module.exports as typeof Bundle, script };
}
