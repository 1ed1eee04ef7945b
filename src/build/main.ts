/** Bundles the command into dist/. */

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";

/** `import text from "./helper.d?raw"`, as Vite has it for the tests. */
const rawText: Plugin = {
  name: "raw-text",
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -"?raw".length)),
    }));
    bundler.onLoad({ filter: /\.d$/ }, ({ path }) => ({ contents: readFileSync(path), loader: "text" }));
  },
};

await build({
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/dlower.cjs",
  banner: { js: "#!/usr/bin/env node" },
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["prettier", "editorconfig"],
  plugins: [rawText],
  logLevel: "warning",
});
