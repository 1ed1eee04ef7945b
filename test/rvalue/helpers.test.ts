import { expect, test } from "vitest";
import move from "../../lowerings/helpers/move.d?raw";
import forwarding from "../../lowerings/rvalue/forwarding.d?raw";
import { COMPILERS, run } from "../support/compile.js";

// Helpers are private, and reach each other only as they stand in lowered code: in one module.
const module = forwarding.replace("import move;", () => move.replace("module move;", ""));

test.each(COMPILERS)("the unit tests of the forwarding helpers pass with %s", async (compiler) => {
  const flags = ["-unittest", "-main", "-preview=dip1000"];
  expect(await run({ "forwarding.d": module }, compiler, flags)).toContain("passed");
});
