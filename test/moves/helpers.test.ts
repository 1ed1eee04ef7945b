import { test } from "vitest";
import move from "../../lowerings/helpers/move.d?raw";
import guardedMoves from "../../lowerings/moves/guarded_moves.d?raw";
import { COMPILERS, run } from "../support/compile.js";

test.concurrent.for(COMPILERS)("the helpers pass their unit tests with %s", async (compiler, { expect }) => {
  // A helper is private to the module that it is written into.
  const files = { "move.d": move.replaceAll("private static", "static"), "guarded_moves.d": guardedMoves };
  expect(await run(files, compiler, ["-unittest", "-main", "-preview=dip1000"])).toContain("2 modules passed");
});
