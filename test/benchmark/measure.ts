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

/** The wall time in seconds of each command: the median of several rounds, in which the commands take turns. */
export function race(rounds: number, ...commands: (string[] | (() => string[]))[]) {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [place, command] of commands.entries()) {
      const words = typeof command === "function" ? command() : command;
      const start = performance.now();
      execute(words);
      times[place].push((performance.now() - start) / 1000);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[all.length >> 1]);
}

/** The most memory that a Node command holds, in MB. */
export function peakMemory(command: string[]) {
  const report = "process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  const peaks = execute(command, {
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(report)}`,
  }).matchAll(/^peak (\d+)$/gm);
  return Math.max(...[...peaks].map((peak) => Number(peak[1]))) / 1024;
}
