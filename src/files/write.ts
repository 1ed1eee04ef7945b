import fs from "node:fs";
import path from "node:path";
import { attempt, isSystemError } from "./file-error.js";
import { realPath } from "./paths.js";

export interface WriteOptions {
  /** Whether a file that already holds the bytes keeps its time, so that no build tool takes it for new. */
  readonly skipsEqual?: boolean;
  /** Whether the bytes must be on the disk before they replace the old ones, because nothing could make them again. */
  readonly isDurable?: boolean;
}

/** Replaces a file whole or not at all. It keeps its mode and owner, and a link to it stays a link. */
export function writeFile(file: string, bytes: Uint8Array, { skipsEqual, isDurable }: WriteOptions = {}): void {
  attempt("write", file, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must be written to, never replaced.
    if (old && !old.isFile()) return fs.writeFileSync(file, bytes);
    if (skipsEqual && old?.size === bytes.length && fs.readFileSync(file).equals(bytes)) return;

    const target = realPath(file);
    if (old) fs.accessSync(target, fs.constants.W_OK);
    else if (!fs.existsSync(path.dirname(target))) fs.mkdirSync(path.dirname(target), { recursive: true });
    replace(target, (descriptor) => {
      if (old) copyPermissions(old, descriptor);
      fs.writeFileSync(descriptor, bytes);
      if (isDurable) fs.fsyncSync(descriptor);
    });
  });
}

/** write-file-atomic would not do: when the disk fills up, it takes a short write for a whole one. */
function replace(target: string, fill: (descriptor: number) => void): void {
  const temporary = path.join(path.dirname(target), `.dlower-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, "wx");
  try {
    try {
      fill(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyPermissions({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch (error) {
    // Only a privileged user may give a file away.
    if (!isSystemError(error)) throw error;
  }
  fs.fchmodSync(descriptor, mode);
}

/** Removes a file, and the folders below `root` that this leaves empty. */
export function removeFile(file: string, root: string): void {
  attempt("remove", file, () => {
    fs.rmSync(file, { force: true });
    const isEmpty = (folder: string) =>
      fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() && fs.readdirSync(folder).length === 0;
    for (let folder = path.dirname(file); path.relative(root, folder) && isEmpty(folder);) {
      fs.rmdirSync(folder);
      folder = path.dirname(folder);
    }
  });
}
