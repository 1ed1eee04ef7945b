import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Which kinds of settings apply to a folder. Knowing that is far cheaper than loading the code that reads them. */
export interface ConfigFiles {
  readonly hasPrettierConfig: boolean;
  readonly hasEditorConfig: boolean;
  /** The top of the repository. Prettier reads no `.editorconfig` above it. */
  readonly root?: string;
}

const SCRIPT_EXTENSIONS = [".js", ".ts", ".mjs", ".mts", ".cjs", ".cts"];
const PRETTIER_FILES = [
  ...["", ".json", ".json5", ".yml", ".yaml", ".toml", ...SCRIPT_EXTENSIONS].map((end) => `.prettierrc${end}`),
  ...SCRIPT_EXTENSIONS.map((end) => `prettier.config${end}`),
  "package.yaml",
];

function hasPrettierKey(manifest: string): boolean {
  if (!existsSync(manifest)) return false;
  try {
    return Boolean((JSON.parse(readFileSync(manifest, "utf8")) as { prettier?: unknown }).prettier);
  } catch {
    // Prettier too passes over a manifest that it can't read.
    return false;
  }
}

export function findConfigFiles(folder: string, cache: Map<string, ConfigFiles>): ConfigFiles {
  const known = cache.get(folder);
  if (known) return known;
  const has = (name: string) => existsSync(join(folder, name));
  const above = dirname(folder) === folder ? undefined : findConfigFiles(dirname(folder), cache);
  const isRoot = has(".git") || has(".hg");
  const found = {
    hasPrettierConfig:
      above?.hasPrettierConfig === true || PRETTIER_FILES.some(has) || hasPrettierKey(join(folder, "package.json")),
    hasEditorConfig: has(".editorconfig") || (!isRoot && above?.hasEditorConfig === true),
    root: isRoot ? folder : above?.root,
  };
  cache.set(folder, found);
  return found;
}
