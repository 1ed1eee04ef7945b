/** Builds the command, the library and the plugin into dist/. */

import { isAscii } from "node:buffer";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { BUNDLE_NAME, DEBUG_BUNDLE_NAME, WRAPPER } from "../cli/bin/load.js";
import { writeCodeCache } from "./code-cache.js";
import { noticesFor } from "./notices.js";
import { lazyChildProcess, rawText, sharedBuiltIns, unbundledPrettier } from "./plugins.js";

const COMMON = { bundle: true, platform: "node", target: "node20", logLevel: "warning" } satisfies BuildOptions;

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "types") rmSync(`dist/${name}`, { recursive: true });

await build({
  ...COMMON,
  entryPoints: { index: "src/index.ts", prettier: "src/plugin/index.ts" },
  outdir: "dist",
  format: "esm",
  splitting: true,
  packages: "external",
  plugins: [rawText],
});

// The command is one script with its packages inside, since finding and compiling modules is most of a short run.
const COMMAND = {
  ...COMMON,
  entryPoints: ["src/cli/index.ts"],
  banner: { js: WRAPPER.start },
  footer: { js: WRAPPER.end },
  // A script from a code cache has no `import()`.
  supported: { "dynamic-import": false },
  // Without comments the text is ASCII, which decodes many times faster.
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
  lineLimit: 200,
  plugins: [rawText, unbundledPrettier, lazyChildProcess, sharedBuiltIns],
} satisfies BuildOptions;
await build({ ...COMMAND, outfile: `dist/${DEBUG_BUNDLE_NAME}` });
const { metafile } = await build({
  ...COMMAND,
  outfile: `dist/${BUNDLE_NAME}`,
  minifyIdentifiers: true,
  metafile: true,
});
if (!isAscii(readFileSync(`dist/${BUNDLE_NAME}`)))
  throw new Error("the bundle is read as ASCII, and holds something else");
// The EditorConfig parser reads its WebAssembly from the folder of its script.
for (const script of Object.keys(metafile.inputs).filter((file) => file.endsWith("/one_ini.js"))) {
  copyFileSync(join(dirname(script), "one_ini_bg.wasm"), "dist/one_ini_bg.wasm");
}
writeFileSync("dist/third-party-licences.txt", noticesFor(metafile));
// Every run loads all of the cache, so it holds only the features that most runs use: tuples and named arguments.
await writeCodeCache("dist", ["samples/league.d", "samples/maze.d", "samples/fractions.d", "samples/named.d"]);

// The executable comes last: where it exists, the build is whole.
await build({
  ...COMMON,
  entryPoints: ["src/cli/bin/worker.ts", "src/cli/bin/dlower.ts"],
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  plugins: [sharedBuiltIns],
});
chmodSync("dist/dlower.cjs", 0o755);
