// @ts-check
/**
 * `npm install --global git+URL` prepares its temporary clone with a second `npm install`, which inherits `--global`
 * and so leaves a link to the clone where the package is about to be unpacked. The clone is then deleted, and the
 * installation with it. So `prepare` puts the empty folder back.
 *
 * That second install also deletes any dependency that is unpacked already. npm unpacks a package before its
 * dependencies only if it bundles one, which is why package.json has `bundleDependencies`.
 */

import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";
import process from "node:process";

/** @param {string} root */
export function undoLinkToClone(root) {
  const { npm_config_cache: cache, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!cache || !prefix || !name || !existsSync(cache)) return;
  const clone = realpathSync(root);
  if (!clone.startsWith(realpathSync(cache) + sep)) return;

  const home = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!existsSync(home) || !lstatSync(home).isSymbolicLink() || realpathSync(home) !== clone) return;
  unlinkSync(home);
  mkdirSync(home);
}
