import fs from "node:fs";
import path from "node:path";
import { findInputs } from "../../files/inputs.js";
import { removeFile } from "../../files/write.js";
import { forgetSettings } from "../../plugin/settings.js";
import { runBatch } from "../batch.js";
import { standardError } from "../channel.js";
import { toFiles, type Destination } from "../destinations.js";
import { loweringRecipe, type LowerFlags } from "../options.js";
import { planOutputs } from "../outputs.js";
import { Report } from "../report.js";
import type { Outcome } from "../work/outcome.js";
import type { Changed } from "./changes.js";

interface Entry {
  readonly output: string;
  /** The absolute paths of the imports that were consulted. */
  readonly imports: readonly string[];
  /** Whether only a change to the file or those imports can change the result. */
  readonly isSettled: boolean;
}

/** The outputs, with what each rests on. */
export class Mirror {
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
