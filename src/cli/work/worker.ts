import { parentPort, workerData } from "node:worker_threads";
import type { Outcome } from "./outcome.js";
import { take, type Queue } from "./queue.js";
import { Transformer } from "./transformer.js";

export interface Delivery {
  readonly index: number;
  readonly outcome: Outcome;
}

/** The life of a worker thread: it ends when the queue is empty. */
export async function serve(): Promise<void> {
  const queue = workerData as Queue;
  const transformer = new Transformer(queue.recipe);
  for (let index = take(queue); index !== undefined; index = take(queue)) {
    parentPort?.postMessage({ index, outcome: await transformer.transform(queue.inputs[index]) } satisfies Delivery);
  }
}
