import { FileError } from "../files/file-error.js";
import type { Input, Listener } from "../files/inputs.js";
import { renderMessage, type Severity } from "../message.js";
import { standardError, standardOutput } from "./channel.js";
import { Progress } from "./progress.js";
import { Status } from "./status.js";
import type { Outcome } from "./work/outcome.js";

/** All that a run tells the user, and the exit status that follows from it. */
export class Report implements Listener {
  readonly progress = new Progress();
  status: number = Status.done;
  readonly #start = Date.now();
  readonly #counts = { files: 0, changed: 0, skipped: 0, errors: 0, warnings: 0 };

  /** A result, for standard output. */
  print(data: string | Uint8Array): void {
    this.progress.erase();
    standardOutput.write(data);
  }

  note(path: string, message: string): void {
    this.#say(path, "note", message);
  }

  fail({ path, message }: Pick<FileError, "path" | "message">): void {
    this.#say(path, "error", message);
    this.raiseStatus(Status.failure);
  }

  /** Runs `work`, and reports a file that it can't read or write. */
  guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.fail(error);
    }
  }

  raiseStatus(status: number): void {
    this.status = Math.max(this.status, status);
  }

  async add({ path }: Input, { kind, remark, diagnostics }: Outcome): Promise<void> {
    this.#counts.files++;
    if (kind === "changed" || kind === "skipped") this.#counts[kind]++;
    if (kind === "faulty") this.raiseStatus(Status.sourceFault);
    if (kind === "failed") this.raiseStatus(Status.failure);
    if (remark) this.#say(path, kind === "skipped" ? "note" : "error", remark);
    if (diagnostics.length === 0) return;
    const { renderDiagnostic } = await import("../render-diagnostic.js");
    for (const diagnostic of diagnostics) {
      this.#write(diagnostic.severity, renderDiagnostic(diagnostic, { color: standardError.hasColor }));
    }
  }

  /** `712 files, 3 changed, 1 error, in 2.1 s`. `changeWord` says what became of the files that differ. */
  summary(changeWord = "changed"): string {
    const { files, changed, skipped, errors, warnings } = this.#counts;
    const parts = [
      counted(files, "file"),
      `${changed} ${changeWord}`,
      skipped > 0 && `${skipped} skipped`,
      errors > 0 && counted(errors, "error"),
      warnings > 0 && counted(warnings, "warning"),
      `in ${((Date.now() - this.#start) / 1000).toFixed(1)} s`,
    ];
    return `${parts.filter(Boolean).join(", ")}\n`;
  }

  #say(path: string, severity: Severity, message: string): void {
    this.#write(severity, renderMessage(path, severity, message, standardError.hasColor));
  }

  #write(severity: Severity, text: string): void {
    if (severity !== "note") this.#counts[`${severity}s`]++;
    this.progress.erase();
    standardError.write(`${text}\n`);
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
