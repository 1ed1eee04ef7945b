import { expect, test } from "vitest";
import defaults from "../../lowerings/named-arguments/helpers/defaults.d?raw";
import { RESOLUTION_PARTS } from "../../lowerings/named-arguments/helpers/index.js";
import { COMPILERS, run } from "../support/compile.js";

test.each(COMPILERS)("the unit tests of the named-argument helpers pass with %s", async (compiler) => {
  const module = [defaults, ...RESOLUTION_PARTS].join("\n");
  expect(await run({ "helpers.d": module }, compiler, ["-unittest", "-main"])).toContain("passed");
});
