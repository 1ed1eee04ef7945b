import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";
import { FileError, reasonOf } from "../../files/file-error.js";
import { standardError } from "../channel.js";
import { INTERRUPTS } from "../interrupt.js";

/** Runs programs one after another. An interrupt goes to the one that is running, so that dlower lives to clean up. */
export class Children {
  /** The exit status that stands for the interrupt, once there has been one. */
  interruptStatus: number | undefined;
  #running: ChildProcess | undefined;

  constructor() {
    for (const signal of INTERRUPTS) {
      process.on(signal, () => {
        this.interruptStatus = statusOf(signal);
        // A terminal has sent Ctrl-C to the program too.
        if (signal !== "SIGINT" || !standardError.isTerminal) this.#running?.kill(signal);
      });
    }
  }

  /** Gives the exit status as a shell would. After an interrupt nothing more is started. */
  async run(command: string, args: readonly string[], stdio: StdioOptions): Promise<number> {
    await setImmediate();
    return (
      this.interruptStatus ??
      new Promise((resolve, reject) => {
        this.#running = spawn(command, args, { stdio })
          .on("error", (error) => reject(new FileError(command, `can't run this: ${reasonOf(error)}`)))
          .on("exit", (status, signal) => resolve(signal ? statusOf(signal) : (status ?? 0)));
      })
    );
  }
}

function statusOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}
