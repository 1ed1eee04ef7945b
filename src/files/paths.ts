import fs from "node:fs";
import path from "node:path";
import { isSystemError } from "./file-error.js";

/** Where the path leads once every link is followed, also if nothing is there yet. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    // Whoever opens the path reports any other fault.
    if (error.code !== "ENOENT" || path.dirname(file) === file) return path.resolve(file);
    const folder = realPath(path.dirname(file));
    const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath(path.resolve(folder, fs.readlinkSync(file))) : path.join(folder, path.basename(file));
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
