import fs from "node:fs";
import { FileError, isSystemError, reasonOf } from "../files/file-error.js";
import { whenReady } from "../files/read.js";

/** Standard output or standard error. Node's stream, which is slow to load, is used only for a terminal. */
class Channel {
  /** Whether the reader has gone away, as `head` does. */
  isClosed = false;
  #isTerminal: boolean | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly name: "stdout" | "stderr",
  ) {}

  get isTerminal(): boolean {
    return (this.#isTerminal ??= mayBeTerminal(this.descriptor) && !!process[this.name].isTTY);
  }

  get hasColor(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== "0" : this.isTerminal && TERM !== "dumb";
  }

  get width(): number | undefined {
    return (this.isTerminal && process[this.name].columns) || Number(process.env.COLUMNS) || undefined;
  }

  write(data: string | Uint8Array): void {
    if (this.isTerminal) return void process[this.name].write(data);
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    try {
      for (let done = 0; done < bytes.length && !this.isClosed;) {
        done += whenReady(() => fs.writeSync(this.descriptor, bytes, done));
      }
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.isClosed = true;
      // A failure of standard error leaves nowhere to report it.
      if (error.code === "EPIPE" || this.name === "stderr") return;
      throw new FileError(`<${this.name}>`, `can't write this: ${reasonOf(error)}`);
    }
  }
}

function mayBeTerminal(descriptor: number): boolean {
  const stats = fs.fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== fs.statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

export const standardOutput = new Channel(1, "stdout");
export const standardError = new Channel(2, "stderr");
