import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { Source, type Location } from "../../../grammar/index.js";
import { getOrCreate } from "../../../lowerings/support/cache.js";
import type { Input } from "../../files/inputs.js";
import { describeBug } from "../status.js";
import { noResult, type Outcome, type Recipe } from "./outcome.js";
import { createQueue, type Queue } from "./queue.js";
import type { Delivery } from "./worker.js";

/** Only the pages that a deep tree reaches take memory. The main thread's stack can't safely be made larger. */
const STACK_MEGABYTES = 256;

/** Worker threads on one queue. */
export class Crew {
  /** Why a worker died, if one did. Its file then has no outcome. */
  accident: NodeJS.ErrnoException | undefined;
  readonly #workers = new Set<Worker>();
  #wake: (() => void) | undefined;

  constructor(queue: Queue, size: number, outcomes: Map<number, Outcome>) {
    const options = { workerData: queue, resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
    for (let count = 0; count < size; count++) {
      const worker = new Worker(join(__dirname, "worker.cjs"), options);
      this.#workers.add(worker);
      worker.on("message", ({ index, outcome }: Delivery) => {
        outcomes.set(index, revive(outcome));
        this.#wake?.();
      });
      worker.on("error", (error) => (this.accident = error));
      worker.on("exit", () => {
        this.#workers.delete(worker);
        this.#wake?.();
      });
    }
  }

  get isWorking(): boolean {
    return this.#workers.size > 0;
  }

  /** Waits until a worker delivers or ends. */
  news(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  dismiss(): void {
    for (const worker of this.#workers) void worker.terminate();
  }
}

/** Works on one file in a thread with a large stack, whose running out of memory does not end the process. */
export async function transformApart(input: Input, recipe: Recipe): Promise<Outcome> {
  const outcomes = new Map<number, Outcome>();
  const crew = new Crew(createQueue([input], recipe), 1, outcomes);
  while (crew.isWorking && outcomes.size === 0) await crew.news();
  const reason =
    crew.accident?.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? "this file needs more memory than Node allows; raise that with NODE_OPTIONS=--max-old-space-size=MEGABYTES"
      : describeBug(crew.accident);
  return outcomes.get(0) ?? noResult("failed", reason);
}

/** A `Source` arrives from another thread without its methods. */
function revive(outcome: Outcome): Outcome {
  const sources = new Map<Source, Source>();
  const locate = <Place extends Location>(place: Place): Place => ({
    ...place,
    source: getOrCreate(sources, place.source, () => new Source(place.source.text, place.source.path)),
  });
  const diagnostics = outcome.diagnostics.map((each) => ({ ...locate(each), notes: each.notes?.map(locate) }));
  return { ...outcome, diagnostics };
}
