import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "esbuild";

/** `import text from "./helper.d?raw"`, as Vite has it for the tests. */
export const rawText: Plugin = {
  name: "raw-text",
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -"?raw".length)),
      suffix: "?raw",
    }));
    bundler.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: readFileSync(path), loader: "text" } : undefined,
    );
  },
};

/** Prettier finds files of its own at run time. esbuild's `external` would also leave out `prettier/doc`. */
export const unbundledPrettier: Plugin = {
  name: "unbundled-prettier",
  setup(bundler) {
    bundler.onResolve({ filter: /^prettier$/ }, () => ({ external: true }));
  },
};

/** Commander loads Node's whole network stack for a kind of subcommand that dlower does not have. */
export const lazyChildProcess: Plugin = {
  name: "lazy-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules[/\\]commander/.test(importer) ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...args) => require("node:child_process").spawn(...args);',
    }));
  },
};

/** esbuild copies all of a module's exports for each file that imports it whole. This way they share the module itself. */
export const sharedBuiltIns: Plugin = {
  name: "shared-built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|path)$/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "shared" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "shared" }, async ({ path }) => {
      const names = Object.keys((await import(path)) as object).filter((name) => name !== "default");
      // Only the names that are used stay, so no getter loads a part of Node for nothing.
      const exports = names.map((name) => `export const ${name} = /* @__PURE__ */ Reflect.get(whole, "${name}");`);
      return { contents: [`const whole = require("${path}");`, "export default whole;", ...exports].join("\n") };
    });
  },
};
