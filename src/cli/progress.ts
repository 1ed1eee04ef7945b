import { standardError } from "./channel.js";

const QUIET_MILLISECONDS = 200;
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 20;
const ERASE_LINE = "\r\x1B[K";

/** A bar on the terminal's last line, for a run that is not over at once. */
export class Progress {
  #nextDraw = Date.now() + QUIET_MILLISECONDS;
  #isShown = false;

  show(done: number, total: number): void {
    if (Date.now() < this.#nextDraw || done === total) return;
    if (!standardError.isTerminal || process.env.TERM === "dumb") return;
    this.#nextDraw = Date.now() + REDRAW_MILLISECONDS;
    this.#isShown = true;
    const bar = "#".repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
    standardError.write(ERASE_LINE + `[${bar}] ${done}/${total} files`.slice(0, standardError.width));
  }

  erase(): void {
    if (this.#isShown) standardError.write(ERASE_LINE);
    this.#isShown = false;
  }
}
