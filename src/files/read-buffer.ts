import fs from "node:fs";

/** Pages that no file reaches take no memory. */
const CAPACITY = 2 ** 21;

/** Reads regular files into the same memory. In a short run, touching new memory costs more than reading does. */
export class ReadBuffer {
  #memory: Buffer | undefined;

  /** The bytes stay valid only until the next call. */
  read(path: string): Buffer {
    const descriptor = fs.openSync(path, "r");
    try {
      const { size } = fs.fstatSync(descriptor);
      if (size >= CAPACITY) return fs.readFileSync(descriptor);
      const memory = (this.#memory ??= Buffer.allocUnsafeSlow(CAPACITY));
      let length = 0;
      for (let more = 1; more > 0 && length < size; length += more) {
        more = fs.readSync(descriptor, memory, length, size - length, null);
      }
      return memory.subarray(0, length);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}
