/** `dlower PATH…` and `dlower format PATH…` */

import { distinctInputs, findInputs, type Input } from "../../files/inputs.js";
import { isFolder } from "../../files/paths.js";
import { runBatch } from "../batch.js";
import { standardError } from "../channel.js";
import { inPlace, toFiles, toListOfChanges, toStandardOutput, type Destination } from "../destinations.js";
import { loweringRecipe, type InputFlags, type LowerFlags, type OutputFlags } from "../options.js";
import { namesFile, planOutputs, refuseReplacing } from "../outputs.js";
import type { Report } from "../report.js";
import { UsageError } from "../status.js";
import type { Recipe } from "../work/outcome.js";

export async function lowerFiles(paths: readonly string[], flags: LowerFlags, report: Report): Promise<void> {
  const { output, write, check, depfile } = flags;
  if (depfile !== undefined && !namesFile(output)) throw new UsageError("--depfile needs -o, to name its target");
  if (output === undefined && !write && !check && (paths.length > 1 || isFolder(paths[0]))) {
    throw new UsageError("a folder or several files need -o FOLDER, --write or --check");
  }
  await transform(paths, flags, report, (inputs) => loweringRecipe(flags, inputs));
}

export async function formatFiles(
  paths: readonly string[],
  flags: InputFlags & OutputFlags,
  report: Report,
): Promise<void> {
  await transform(paths, flags, report, () => ({ format: true }));
}

async function transform(
  paths: readonly string[],
  flags: InputFlags & OutputFlags,
  report: Report,
  recipeFor: (inputs: readonly Input[]) => Recipe,
): Promise<void> {
  const found = findInputs(paths, report, flags.stdinFilepath);
  // A mirror has a file under each of its names.
  const inputs = namesFile(flags.output) ? found : distinctInputs(found);
  const destination = destinationFor(paths, inputs, flags, report);
  await runBatch({ inputs, recipe: recipeFor(inputs), destination, jobs: flags.jobs }, report);
  if ((inputs.length !== 1 || flags.write || flags.check) && standardError.isTerminal) {
    standardError.write(report.summary(flags.check ? "would change" : "changed"));
  }
}

function destinationFor(
  paths: readonly string[],
  inputs: readonly Input[],
  { output, write, check, depfile }: OutputFlags,
  report: Report,
): Destination {
  if (depfile !== undefined) refuseReplacing(inputs, depfile);
  if (namesFile(output)) return toFiles(planOutputs(paths, inputs, output), report, depfile);
  if (check) return toListOfChanges(report);
  if (!write) return toStandardOutput(report);
  const stream = inputs.find(({ bytes }) => bytes);
  if (stream) throw new UsageError(`--write can't replace \`${stream.path}\`, which is read from a stream`);
  return inPlace(report);
}
