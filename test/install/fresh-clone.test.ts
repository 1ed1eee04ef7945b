import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMPILERS } from "../support/compile.js";
import { ROOT, Workspace } from "../cli/command.js";
import { addCheckout, succeed } from "./checkout.js";

test("in a fresh clone, `npm start` prints only the result, and the dub sample builds at once", async () => {
  const space = new Workspace();
  await addCheckout(space);
  const tour = await succeed(space, "cd checkout; npm start --silent -- samples/tour.d");
  expect(tour).toBe(readFileSync(join(ROOT, "samples/tour.lowered.d"), "utf8"));

  for (const compiler of COMPILERS) {
    const build = `cd checkout/samples/dub-project; git clean -qfdx .; dub build --quiet --compiler=${compiler}`;
    expect(await succeed(space, `${build}; ./word-count b a c b d`)).toBe("2 b\n1 a\n1 c\n");
  }
  expect(await succeed(space, "git -C checkout status --porcelain")).toBe("");
});

/** The tools that are there, and an apt that writes down its calls and then does as it is told. */
async function withApt(action) {
  const space = new Workspace({
    "bin/apt-get": `#!/bin/sh\necho "$@" >> calls\n${action}\n`,
    "bin/sudo": '#!/bin/sh\nshift; "$@"\n',
  });
  const present = "dub git pre-commit chromium make ninja script";
  await succeed(
    space,
    `chmod +x bin/*; ln -s /bin/sh /bin/ln "$(which env)" bin; for name in ${present}; do ln -s sh bin/$name; done`,
  );
  const script = `(await import(${JSON.stringify(join(ROOT, "src/build/set-up/tools.js"))})).installTools()`;
  const env = { PATH: space.path("bin") };
  return {
    ...(await space.run(process.execPath, ["--input-type=module", "-e", script], { env })),
    calls: space.read("calls"),
  };
}

test("missing tools are installed with apt", async () => {
  expect(await withApt("ln -sf sh bin/ldc2; ln -sf sh bin/gdc")).toMatchObject({
    status: 0,
    calls: "update\ninstall --yes --no-install-recommends ldc gdc\n",
  });
});

test("where apt fails, the tests stop with the command to run", async () => {
  expect(await withApt("exit 100")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("apt-get install --yes --no-install-recommends ldc gdc\n"),
  });
});
