import { standardError } from "./channel.js";

export const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let areDeferred = false;

/** From now on an interrupt waits for the event loop, so that it can't leave a temporary file behind. */
export function deferInterrupts(): void {
  if (areDeferred) return;
  areDeferred = true;
  for (const signal of INTERRUPTS) {
    process.once(signal, () => {
      if (standardError.isTerminal) standardError.write("\n");
      // Dying of the signal, where an exit status would do for people, is what stops a shell's loop.
      process.kill(process.pid, signal);
    });
  }
}
