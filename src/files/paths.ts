import fs from "node:fs";
import path from "node:path";
import { getOrCreate } from "../../lowerings/support/cache.js";
import { isSystemError } from "./file-error.js";

/** Where the path leads once every link is followed, also if nothing is there yet. `folders` spares a batch repeated work. */
export function realPath(file: string, folders = new Map<string, string>()): string {
  const folder = path.dirname(file);
  const realFolder = () => getOrCreate(folders, folder, () => realPath(folder, folders));
  try {
    if (folder !== file && !fs.lstatSync(file, { throwIfNoEntry: false }))
      return path.join(realFolder(), path.basename(file));
    return fs.realpathSync.native(file);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    // Whoever opens the path reports any other fault.
    const isDangling = error.code === "ENOENT" && fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return isDangling ? realPath(path.resolve(realFolder(), fs.readlinkSync(file)), folders) : path.resolve(file);
  }
}

/** Whether `inner` is `folder` or lies below it. */
export function isWithin(folder: string, inner: string): boolean {
  const route = path.relative(folder, inner);
  return route.split(path.sep, 1)[0] !== ".." && !path.isAbsolute(route);
}

export function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}
