/** V8's defaults suit a program that runs for minutes. This one ends within seconds, and mostly within one. */

import { setFlagsFromString } from "node:v8";

/** V8 complains of a flag that it does not know, so any other version keeps its defaults. */
const KNOWN_VERSIONS = ["11", "12", "13"];
const [VERSION] = process.versions.v8.split(".");

function set(...flags: string[]): void {
  if (KNOWN_VERSIONS.includes(VERSION)) setFlagsFromString(flags.join(" "));
}

/** How long a function runs before the optimizer takes it up. V8's default is at most a tenth of a unit. */
function optimizingAfter(units: number): string {
  return VERSION === "11"
    ? `--interrupt-budget=${units * 1_000_000}`
    : `--invocation-count-for-turbofan=${units * 30_000}`;
}

/** A code cache holds only under the flags that it was made with, so this must come after the bundle is loaded. */
export function tuneForShortRun(): void {
  set(
    // The optimizer would take a third of a run, for functions and inlining that never pay it back.
    optimizingAfter(4),
    "--no-turbo-inlining",
    // Collecting a small young generation costs less than touching the memory of a larger one.
    "--semi-space-growth-factor=1",
  );
}

export function tuneForLongRun(): void {
  // Left alone, V8 lets a heap grow to four times what is alive in it, and here most of that is finished files.
  set(optimizingAfter(1), "--semi-space-growth-factor=2", "--heap-growing-percent=60");
}
