/** `dlower PATH… -o OUT --watch` */

import fs from "node:fs";
import { STANDARD_INPUT } from "../../files/inputs.js";
import type { LowerFlags } from "../options.js";
import { namesFile } from "../outputs.js";
import { UsageError } from "../status.js";
import { Changes, type Changed } from "../watch/changes.js";
import { Mirror } from "../watch/mirror.js";

/** Runs until it is interrupted. */
export async function watchFiles(paths: readonly string[], flags: LowerFlags): Promise<void> {
  const { output } = flags;
  if (!namesFile(output)) throw new UsageError("--watch needs -o, to name what it keeps current");
  const absent = paths.find((file) => file === STANDARD_INPUT || !fs.existsSync(file));
  if (absent !== undefined) throw new UsageError(`--watch needs files or folders that exist, not \`${absent}\``);

  const changes = new Changes([...paths, ...(flags.importPath ?? [])], output);
  try {
    await changes.ready();
    const mirror = new Mirror(paths, output, flags);
    for (let changed: Changed = "all"; ; changed = await changes.next()) {
      await mirror.update(changed);
      changes.follow(mirror.imports);
    }
  } finally {
    await changes.close();
  }
}
