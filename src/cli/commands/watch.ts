/** `dlower PATH… -o OUT --watch` */

import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch, type FSWatcher } from "chokidar";
import { findInputs, isPassedOver, isSourceName, STANDARD_INPUT } from "../../files/inputs.js";
import { isWithin } from "../../files/paths.js";
import { removeFile } from "../../files/write.js";
import { forgetSettings } from "../../plugin/settings.js";
import { runBatch } from "../batch.js";
import { standardError } from "../channel.js";
import { toFiles, type Destination } from "../destinations.js";
import type { LowerFlags } from "../options.js";
import { namesFile, planOutputs } from "../outputs.js";
import { Report } from "../report.js";
import { UsageError } from "../status.js";
import type { Outcome } from "../work/outcome.js";
import { loweringRecipe } from "./transform.js";

/** Saving a file or switching a branch is a burst of events. This outlasts the time in which Chokidar drops repeats. */
const SETTLE_MILLISECONDS = 100;

/** Runs until it is interrupted. */
export async function watchFiles(paths: readonly string[], flags: LowerFlags): Promise<void> {
  const { output } = flags;
  if (!namesFile(output)) throw new UsageError("--watch needs -o, to name what it keeps current");
  const absent = paths.find((file) => file === STANDARD_INPUT || !fs.existsSync(file));
  if (absent !== undefined) throw new UsageError(`--watch needs files or folders that exist, not \`${absent}\``);

  const changes = new Changes([...paths, ...(flags.importPath ?? [])], output);
  try {
    await changes.ready();
    const mirror = new Mirror(paths, output, flags);
    for (let changed: Changed = "all"; ; changed = await changes.next()) {
      await mirror.update(changed);
      changes.follow(mirror.imports);
    }
  } finally {
    await changes.close();
  }
}

/** The absolute paths of edited files. After one has come or gone, any import may lead elsewhere. */
type Changed = ReadonlySet<string> | "all";

class Changes {
  readonly #watcher: FSWatcher;
  readonly #followed = new Set<string>();
  #changed: Set<string> | "all" | undefined;

  constructor(paths: readonly string[], output: string) {
    const roots = paths.map((root) => path.resolve(root));
    const isIgnored = (file: string, stats?: fs.Stats) => {
      if (roots.some((root) => isWithin(file, root)) || this.#followed.has(file)) return false;
      if (isWithin(output, file) || isPassedOver(path.basename(file))) return true;
      return stats?.isFile() === true && !isSourceName(file);
    };
    this.#watcher = watch(roots, { ignoreInitial: true, ignored: isIgnored })
      .on("all", (event, file) => {
        this.#changed = event !== "change" || this.#changed === "all" ? "all" : (this.#changed ?? new Set()).add(file);
      })
      .on("error", (error) => new Report().fail({ path: "dlower", message: `can't watch a file: ${String(error)}` }));
  }

  ready(): Promise<void> {
    return new Promise((resolve) => this.#watcher.once("ready", resolve));
  }

  /** Watches these files too, wherever they are. */
  follow(files: readonly string[]): void {
    for (const file of files.filter((file) => !this.#followed.has(file))) {
      this.#followed.add(file);
      this.#watcher.add(file);
    }
  }

  async next(): Promise<Changed> {
    if (!this.#changed) await new Promise((resolve) => this.#watcher.once("all", resolve));
    await sleep(SETTLE_MILLISECONDS);
    const changed = this.#changed ?? "all";
    this.#changed = undefined;
    return changed;
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }
}

interface Entry {
  readonly output: string;
  /** The absolute paths of the imports that were consulted. */
  readonly imports: readonly string[];
  /** Whether only a change to the file or those imports can change the result. */
  readonly isSettled: boolean;
}

/** The outputs, with what each rests on. */
class Mirror {
  /** By the input's path. */
  readonly #entries = new Map<string, Entry>();

  constructor(
    private readonly paths: readonly string[],
    private readonly output: string,
    private readonly flags: LowerFlags,
  ) {}

  get imports(): string[] {
    return [...this.#entries.values()].flatMap((entry) => entry.imports);
  }

  async update(changed: Changed): Promise<void> {
    const report = new Report();
    const all = findInputs(this.paths.filter(fs.existsSync), report);
    const outputs = planOutputs(this.paths, all, this.output);
    this.#removeOrphans(new Set(all.map(outputs.pathOf)), report);

    const files = toFiles(outputs, report);
    const destination: Destination = {
      accept: (input, outcome) => {
        this.#entries.delete(input.path);
        files.accept(input, outcome);
        if (outcome.kind !== "skipped") this.#entries.set(input.path, entryFor(outputs.pathOf(input), outcome));
      },
    };
    const inputs = all.filter((input) => this.#isStale(input.path, changed));
    await forgetSettings();
    await runBatch({ inputs, recipe: loweringRecipe(this.flags, all), destination, jobs: this.flags.jobs }, report);
    standardError.write(`watching: ${report.summary()}`);
  }

  #isStale(file: string, changed: Changed): boolean {
    const entry = this.#entries.get(file);
    if (changed === "all" || !entry?.isSettled) return true;
    return [path.resolve(file), ...entry.imports].some((source) => changed.has(source));
  }

  /** Only the outputs of files that this process has seen go, never a file that someone else put there. */
  #removeOrphans(wanted: ReadonlySet<string>, report: Report): void {
    for (const [file, { output }] of this.#entries) {
      if (wanted.has(output) || fs.existsSync(file)) continue;
      this.#entries.delete(file);
      report.guard(() => removeFile(output, output === this.output ? path.dirname(output) : this.output));
    }
  }
}

function entryFor(output: string, { bytes, imports }: Outcome): Entry {
  return {
    output,
    imports: imports?.paths.map((file) => path.resolve(file)) ?? [],
    isSettled: bytes !== undefined && imports?.missing.length === 0,
  };
}
