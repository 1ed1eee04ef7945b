import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { CACHE_NAME, loadBundle } from "../cli/bin/load.js";

/** V8 compiles a function at its first call, so the cache is taken after lowering some samples. */
export async function writeCodeCache(folder: string, samples: readonly string[]): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "dlower-build-"));
  try {
    const { bundle, script } = loadBundle(resolve(folder));
    // A copy is out of the reach of this project's Prettier settings.
    writeFileSync(join(scratch, ".editorconfig"), "root = true\n\n[*.{d,di}]\nindent_size = 4\n");
    const input = join(scratch, "sample.d");
    for (const sample of samples) {
      copyFileSync(sample, input);
      await bundle.main([input, "-o", join(scratch, "lowered.d")]);
    }
    writeFileSync(join(folder, CACHE_NAME), script.createCachedData());
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
