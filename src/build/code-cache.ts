import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { CACHE_NAME, loadBundle } from "../cli/bin/load.js";

/** V8 compiles a function at its first call, so the cache is taken after lowering samples that use every feature. */
export async function writeCodeCache(folder: string, samples: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "dlower-build-"));
  try {
    const { bundle, script } = loadBundle(resolve(folder));
    const names = readdirSync(samples).filter((name) => name.endsWith(".d") && !name.endsWith(".lowered.d"));
    for (const name of names) {
      // A copy is out of the reach of this project's Prettier settings.
      copyFileSync(join(samples, name), join(scratch, name));
      await bundle.main([join(scratch, name), "-o", join(scratch, "lowered.d")]);
    }
    writeFileSync(join(folder, CACHE_NAME), script.createCachedData());
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
