import type { Input } from "../files/inputs.js";
import { standardOutput } from "./channel.js";
import type { Destination } from "./destinations.js";
import type { Report } from "./report.js";
import type { Recipe } from "./work/outcome.js";
import { transformAll } from "./work/schedule.js";

export interface Batch {
  readonly inputs: readonly Input[];
  readonly recipe: Recipe;
  readonly destination: Destination;
  readonly jobs?: number;
}

/** Takes each input to the destination. A fault in one file stops no other. */
export async function runBatch({ inputs, recipe, destination, jobs }: Batch, report: Report): Promise<void> {
  let done = 0;
  for await (const [input, outcome] of transformAll(inputs, recipe, jobs)) {
    await report.add(input, outcome);
    report.guard(() => destination.accept(input, outcome));
    if (standardOutput.isClosed) break;
    report.progress.show(++done, inputs.length);
  }
  report.progress.erase();
  report.guard(() => destination.finish?.());
}
