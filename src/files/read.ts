import fs from "node:fs";
import { attempt, isSystemError } from "./file-error.js";

export const MAXIMUM_FILE_MEGABYTES = 64;
export const MAXIMUM_FILE_SIZE = MAXIMUM_FILE_MEGABYTES * 2 ** 20;

const CHUNK_SIZE = 2 ** 16;

export function readFile(path: string): Buffer {
  return attempt("read", path, () => fs.readFileSync(path));
}

/** Reads a pipe or a device to its end, or until it is past the size limit, since it may have no end. */
export function readStream(descriptor: number): Buffer {
  const chunk = Buffer.alloc(CHUNK_SIZE);
  const parts: Buffer[] = [];
  for (let size = 0; size <= MAXIMUM_FILE_SIZE;) {
    const length = whenReady(() => fs.readSync(descriptor, chunk));
    if (length === 0) break;
    parts.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
  return Buffer.concat(parts);
}

/** Repeats a transfer on a pipe that another process has made non-blocking. Gives the number of bytes moved. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (isSystemError(error) && error.code === "EOF") return 0;
      if (!isSystemError(error) || error.code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
