/** Where results go. */

import type { Input } from "../files/inputs.js";
import { writeFile } from "../files/write.js";
import { printable } from "../message.js";
import { renderDepfile, type Rule } from "./depfile.js";
import { deferInterrupts } from "./interrupt.js";
import type { Outputs } from "./outputs.js";
import type { Report } from "./report.js";
import { Status } from "./status.js";
import type { Outcome } from "./work/outcome.js";

/** Either step may throw a `FileError`. */
export interface Destination {
  accept(input: Input, outcome: Outcome): void;
  /** Is called once every input has been read. */
  finish?(): void;
}

export function toStandardOutput(report: Report): Destination {
  return {
    accept(_, { bytes }) {
      if (bytes) report.print(bytes);
    },
  };
}

export function toListOfChanges(report: Report): Destination {
  return {
    accept({ path }, { kind }) {
      if (kind !== "changed") return;
      report.raiseStatus(Status.sourceFault);
      report.print(`${printable(path)}\n`);
    },
  };
}

/** Nothing is replaced until all is read, since a file's result may depend on the source of one that it imports. */
export function inPlace(report: Report): Destination {
  const changes = new Map<string, Uint8Array>();
  return {
    accept({ path }, { kind, bytes }) {
      if (kind === "changed" && bytes) changes.set(path, bytes);
    },
    finish() {
      deferInterrupts();
      for (const [path, bytes] of changes) report.guard(() => writeFile(path, bytes, { isDurable: true }));
    },
  };
}

export function toFiles(outputs: Outputs, report: Report, depfile?: string): Destination {
  // dub rebuilds whatever looks new, while make repeats a rule whose target looks old.
  const skipsEqual = outputs.isTree && depfile === undefined;
  const rules: Rule[] = [];
  return {
    accept(input, { bytes, imports }) {
      if (!bytes) return;
      const target = outputs.pathOf(input);
      deferInterrupts();
      writeFile(target, bytes, { skipsEqual });
      rules.push({ target, sources: input.bytes ? [] : [input.path], imports: imports?.paths ?? [] });
    },
    finish() {
      if (depfile !== undefined && report.status === Status.done) writeFile(depfile, Buffer.from(renderDepfile(rules)));
    },
  };
}
