import { expect, test } from "vitest";
import { COMPILERS, run } from "../support/compile.js";
import { lowered } from "../support/lower.js";
import { Dice, propertyRuns } from "../support/runs.js";
import { generateCheck, PRELUDE } from "./programs.js";

const CHECKS_IN_A_PROGRAM = 30;
const { numRuns, seed } = propertyRuns(4);
const programs = Array.from({ length: numRuns }, (_, number) => ({
  seed: seed + number,
  compiler: COMPILERS[number % 2],
}));

test.each(programs)(
  "nested features compute what their model does: seed $seed, $compiler",
  async ({ seed, compiler }) => {
    const dice = new Dice(seed);
    const checks = Array.from({ length: CHECKS_IN_A_PROGRAM }, (_, number) =>
      generateCheck(dice, number, 2 + (number % 2)),
    );
    const main = `void main()\n{\nimport std.stdio : write;\n${checks.map(({ assertion }) => assertion).join("\n")}\nwrite("ok");\n}`;
    const source = [PRELUDE, ...checks.map(({ declaration }) => declaration), main].join("\n");
    const code = lowered(source);
    expect(lowered(source, { fullParse: true })).toBe(code);
    expect(lowered(code, { fullParse: true })).toBe(code);
    expect(await run({ "main.d": code }, compiler)).toBe("ok");
  },
);
