/** What the launchers in `bin/` call. Whatever a plain run does not need is behind an `import()`. */

export { main } from "./main.js";

export async function serve(): Promise<void> {
  await (await import("./work/worker.js")).serve();
}
