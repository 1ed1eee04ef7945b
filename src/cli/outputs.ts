import path from "node:path";
import { isPassedOver, STANDARD_INPUT, type Input } from "../files/inputs.js";
import { isFolder, isWithin, realPath } from "../files/paths.js";
import { UsageError } from "./status.js";

const STANDARD_OUTPUT_NAMES = new Set(["-", "/dev/stdout"]);

/** Where `-o` puts each input. */
export interface Outputs {
  /** Whether `-o` names a folder, and not the one file. */
  readonly isTree: boolean;
  readonly pathOf: (input: Input) => string;
}

export function namesFile(output: string | undefined): output is string {
  return output !== undefined && !STANDARD_OUTPUT_NAMES.has(output);
}

/** Refuses, before anything is written, a call that would write over an input or write one file twice. */
export function planOutputs(paths: readonly string[], inputs: readonly Input[], output: string): Outputs {
  const isTree = paths.length > 1 || isFolder(paths[0]) || isFolder(output) || /[/\\]$/.test(output);
  const pathOf = (input: Input) => (isTree ? path.join(output, input.relativePath) : output);
  if (isTree && paths.includes(STANDARD_INPUT)) throw new UsageError("standard input needs -o to name a file");
  for (const folder of paths.filter(isFolder)) refuseNesting(folder, output);

  const sources = new Set(inputs.filter(({ bytes }) => !bytes).map((input) => realPath(input.path)));
  const writers = new Map<string, Input>();
  const folders = new Map<string, string>();
  for (const input of inputs) {
    const file = pathOf(input);
    const real = realPath(file, folders);
    if (sources.has(real)) throw new UsageError(`the output \`${file}\` is an input; to replace files, use --write`);
    const rival = writers.get(real);
    if (rival && realPath(rival.path) !== realPath(input.path)) {
      throw new UsageError(`\`${rival.path}\` and \`${input.path}\` would both be written to \`${file}\``);
    }
    writers.set(real, input);
  }
  return { isTree, pathOf };
}

/** Nothing tells the sources in such a folder from the results of an earlier run. */
function refuseNesting(folder: string, output: string): void {
  const [outer, inner] = [realPath(folder), realPath(output)];
  if (outer === inner) throw new UsageError(`the output \`${output}\` is the input; to replace files, use --write`);
  if (!isWithin(outer, inner) || path.relative(outer, inner).split(path.sep).some(isPassedOver)) return;
  throw new UsageError(
    `the output folder \`${output}\` is inside the input \`${folder}\`; put it outside, or start its name with a dot`,
  );
}

/** For a file that a run writes beside its results. */
export function refuseReplacing(inputs: readonly Input[], file: string): void {
  const real = realPath(file);
  if (inputs.some((input) => realPath(input.path) === real)) throw new UsageError(`the output \`${file}\` is an input`);
}
