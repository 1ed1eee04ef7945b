import { CommanderError } from "commander";
import { FileError } from "../files/file-error.js";
import { TargetError } from "../target.js";
import { createProgram } from "./program.js";
import { Report } from "./report.js";
import { describeBug, Status, UsageError } from "./status.js";

/** Runs the command, and gives its exit status. It never throws. */
export async function main(args: readonly string[]): Promise<number> {
  const report = new Report();
  try {
    await createProgram(report).parseAsync(args, { from: "user" });
  } catch (error) {
    // Commander has said what it had to, which may be the help or the version.
    if (error instanceof CommanderError) return error.exitCode === 0 ? Status.done : Status.failure;
    const isWrongCall = error instanceof UsageError || error instanceof TargetError;
    if (error instanceof FileError) report.fail(error);
    else report.fail({ path: "dlower", message: isWrongCall ? error.message : describeBug(error) });
  }
  return report.status;
}
