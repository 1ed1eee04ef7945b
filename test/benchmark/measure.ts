import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const DLOWER = ["node", join(ROOT, "dist/dlower.cjs")];

/** Background compilation and garbage collection would borrow a second core. */
export function onOneCore(command: string[]) {
  return ["taskset", "-c", "0", ...command];
}

function execute([program, ...args]: string[], env = {}) {
  const { status, stderr, error } = spawnSync(program, args, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
  if (error || status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return stderr;
}

type Command = string[] | (() => string[]);

function secondsOf(command: Command) {
  const words = typeof command === "function" ? command() : command;
  const start = performance.now();
  execute(words);
  return (performance.now() - start) / 1000;
}

/**
 * Runs the commands in turn, for several rounds, and gives the wall times of the round whose figure is the median.
 * A shared machine changes its speed by half within seconds, so times from different rounds can't be compared.
 */
export function race(rounds: number, commands: Command[], figureOf = ([own, other]: number[]) => own / other) {
  const times = Array.from({ length: rounds }, () => commands.map(secondsOf));
  return times.sort((a, b) => figureOf(a) - figureOf(b))[rounds >> 1];
}

/** The most memory that a Node command holds, in MB. */
export function peakMemory(command: string[]) {
  const report = "process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  const peaks = execute(command, {
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(report)}`,
  }).matchAll(/^peak (\d+)$/gm);
  return Math.max(...[...peaks].map((peak) => Number(peak[1]))) / 1024;
}
