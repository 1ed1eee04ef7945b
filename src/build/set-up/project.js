// @ts-check
/** Installing and building. This folder is JavaScript because it runs in a fresh clone, before anything is installed. */

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const SOURCE_FOLDERS = ["grammar", "lowerings", "src"];

export const EXECUTABLE = join(ROOT, "dist/dlower.cjs");
export const TYPES = join(ROOT, "dist/types/src/index.d.ts");

/**
 * Runs Node in the project's root, and exits if that fails. Standard output is left to whatever runs afterwards.
 * @param {string[]} args
 */
function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}

/** Whether each package that the project names is there, in the version of the lock file. */
function isInstalled() {
  const { dependencies, devDependencies } = readJson("package.json");
  const { packages } = readJson("package-lock.json");
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`]?.version;
  });
}

export function installIfNeeded() {
  if (isInstalled()) return;
  // In a global install from git, npm runs `prepare` without the packages, and hands its own settings down.
  const settings = ["--global=false", "--location=project", "--prefix=.", "--include=dev", "--dry-run=false"];
  const args = ["ci", ...settings, "--ignore-scripts", "--no-audit", "--no-fund"];
  const shell = process.platform === "win32";
  const { status } = spawnSync("npm", args, { cwd: ROOT, stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

export function build() {
  node("--import", "tsx", "grammar/generate/main.ts");
  node("--import", "tsx", "src/build/main.ts");
}

export function buildTypes() {
  rmSync(join(ROOT, "dist/types"), { recursive: true, force: true });
  node("node_modules/typescript/bin/tsc", "--project", "src/build/tsconfig.types.json");
}

/**
 * Whether a built file is missing, or older than a source.
 * @param {string} output
 */
export function isStale(output) {
  const built = statSync(output, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  );
  return [...SOURCE_FOLDERS, ...sources, "package.json"].some((file) => statSync(join(ROOT, file)).mtimeMs > built);
}

export function buildIfNeeded() {
  if (isStale(EXECUTABLE)) build();
}
