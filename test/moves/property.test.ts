import { readFileSync } from "node:fs";
import { test } from "vitest";
import { run } from "../support/compile.js";
import { loweredFiles } from "../support/lower.js";
import { propertyRuns } from "../support/runs.js";
import { randomBodies } from "./generate.js";

const { seed: SEED, numRuns: COUNT } = propertyRuns(100);

function moduleOf(name: string, mark: string, bodies: string[]) {
  return `module ${name};
    import harness;
    void take(${mark} Value value) { peek(value); }
    bool test(${mark} Value value) { return peek(value); }
    Value grow(${mark} Value value) { peek(value); return make(value.content + 1); }
    Value growOrThrow(${mark} Value value) { mayThrow(); return grow(value); }
    ${bodies.map((body, index) => `Value f${index}(${mark} Value a, ${mark} Value b) ${body}`).join("\n")}`;
}

test.concurrent.for([
  { compiler: "ldc2", moveLastUse: true, seed: SEED },
  { compiler: "gdc", moveLastUse: false, seed: SEED + 1 },
] as const)("random functions do the same with moves: %o", async ({ compiler, moveLastUse, seed }, { expect }) => {
  const bodies = randomBodies(seed, COUNT);
  const harness = readFileSync(new URL("harness.d", import.meta.url), "utf8");
  const moving = moduleOf("moving", moveLastUse ? "" : "@value", bodies);
  const { "moving.d": output } = await loweredFiles(
    { "harness.d": harness, "moving.d": moving },
    { moveLastUse, plain: ["harness.d"] },
  );
  const main = `import harness, core.stdc.stdio;
    static import copying, moving;
    void main()
    {
        int saved;
        ${bodies.map((_, index) => `saved += compare("f${index}", &copying.f${index}, &moving.f${index});`).join("\n")}
        printf("%d", saved);
    }`;
  const files = {
    "main.d": main,
    "harness.d": harness,
    "copying.d": moduleOf("copying", "", bodies),
    "moving.d": output,
  };
  expect(Number(await run(files, compiler))).toBeGreaterThan(COUNT * 60);
});
