import { existsSync, statSync, type Stats } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch, type FSWatcher } from "chokidar";
import { isSystemError } from "../../files/file-error.js";
import { isPassedOver, isSourceName } from "../../files/inputs.js";
import { isFolder, isWithin, realPath } from "../../files/paths.js";
import { Report } from "../report.js";

/** The absolute paths of edited files. After one has come or gone, any import may lead elsewhere. */
export type Changed = ReadonlySet<string> | "all";

/** Saving a file or switching a branch is a burst of events. This outlasts the time in which Chokidar drops repeats. */
const SETTLE_MILLISECONDS = 100;

/** Collects what happens to the sources between two updates. */
export class Changes {
  readonly #trees: FSWatcher;
  /** Watches the folders, without those below them, of single inputs and of imports outside the trees. */
  readonly #neighbours: FSWatcher;
  readonly #roots: readonly string[];
  readonly #followed = new Set<string>();
  #changed: Set<string> | "all" | undefined;
  #wake: (() => void) | undefined;
  #isClosed = false;

  constructor(paths: readonly string[], output: string) {
    const named = paths.map((file) => path.resolve(file));
    const isIgnored = (file: string, stats?: Stats) => {
      if (this.#followed.has(file) || named.some((root) => isWithin(file, root))) return false;
      if (isWithin(output, file) || isPassedOver(path.basename(file))) return true;
      return stats?.isFile() ? !isSourceName(file) : leadsBack(file, named);
    };
    this.#roots = named;
    this.#trees = watch(named, { ignored: isIgnored, ignoreInitial: true });
    this.#trees.on("all", (event, file) => {
      this.#record(event, file);
      if (event === "unlinkDir" && named.includes(file)) void this.#watchOnReturn(file);
    });

    // A folder is watched only after a file in it was read, so its first listing must tell what has changed meanwhile.
    const start = Date.now();
    this.#neighbours = watch([], { ignored: isIgnored, depth: 0 });
    this.#neighbours.on("all", (event, file) => {
      const isOld = event === "addDir" || (event === "add" && isUnchangedSince(start, file));
      if (!isOld) this.#record(event, file);
    });
    for (const watcher of [this.#trees, this.#neighbours]) {
      watcher.on("error", reportFault);
    }
    this.follow(named);
  }

  ready(): Promise<void> {
    return new Promise((resolve) => this.#trees.once("ready", resolve));
  }

  /** Watches these files too, wherever they are. */
  follow(files: readonly string[]): void {
    const trees = this.#roots.filter(isFolder);
    for (const file of new Set(files)) {
      const folder = path.dirname(file);
      if (this.#followed.has(folder) || trees.some((tree) => isWithin(tree, file))) continue;
      this.#followed.add(folder);
      this.#neighbours.add(folder);
    }
  }

  async next(): Promise<Changed> {
    if (!this.#changed) await new Promise<void>((resolve) => (this.#wake = resolve));
    await sleep(SETTLE_MILLISECONDS);
    const changed = this.#changed ?? "all";
    this.#changed = undefined;
    return changed;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.#trees.close(), this.#neighbours.close()]);
  }

  /** Switching a branch may remove a whole input and bring it back. Chokidar forgets it meanwhile. */
  async #watchOnReturn(root: string): Promise<void> {
    do await sleep(SETTLE_MILLISECONDS);
    while (!this.#isClosed && !existsSync(root));
    if (this.#isClosed) return;
    this.#trees.add(root);
    this.#record("addDir", root);
  }

  #record(event: string, file: string): void {
    this.#changed = event !== "change" || this.#changed === "all" ? "all" : (this.#changed ?? new Set()).add(file);
    this.#wake?.();
  }
}

/** The times that Chokidar hands over are from before it watched the file, and would hide a save in between. */
function isUnchangedSince(time: number, file: string): boolean {
  try {
    return statSync(file).ctimeMs < time;
  } catch {
    return false;
  }
}

/** Whether a path is a link to a folder that it lies in, which a walk skips too. */
function leadsBack(file: string, roots: readonly string[]): boolean {
  const target = realPath(file);
  if (target === file) return false;
  const isWatched = (folder: string) => roots.some((root) => isWithin(root, folder));
  for (let inner = file, folder = path.dirname(file); folder !== inner && isWatched(folder);) {
    if (isWithin(target, realPath(folder))) return true;
    [inner, folder] = [folder, path.dirname(folder)];
  }
  return false;
}

function reportFault(error: unknown): void {
  // Each update reports a link that leads to itself.
  if (isSystemError(error) && error.code === "ELOOP") return;
  new Report().fail({ path: "dlower", message: `can't watch: ${String(error)}` });
}
