import { expect, test } from "vitest";
import text from "../../lowerings/expansion/repeat.d?raw";
import { COMPILERS, run } from "../support/compile.js";

test.each(COMPILERS)("the helpers pass their unit tests with %s", async (compiler) => {
  expect(await run({ "repeat.d": text }, compiler, ["-unittest", "-main"])).toMatch(/1 modules passed/);
});
