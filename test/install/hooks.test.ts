import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { EXECUTABLE, EXTENDED, FAULTY, LOWERED, ROOT, Workspace } from "../cli/command.js";
import { addCheckout, ENVIRONMENT, succeed } from "./checkout.js";

const MANUAL = readFileSync(join(ROOT, "docs/builds-and-hooks.md"), "utf8");

/** The first block of code under a heading of the manual. */
function exampleUnder(heading) {
  return new RegExp(`^#+ ${heading}\n.*?\`\`\`\\w+\n(.*?)\`\`\``, "ms").exec(MANUAL)[1];
}

/** A repository with one commit, in which `dlower` is on the path. */
async function createRepository(files) {
  const space = new Workspace(files);
  await succeed(
    space,
    `git init -q; git commit -q --allow-empty -m Start; mkdir .git/bin; ln -s ${EXECUTABLE} .git/bin/dlower`,
  );
  const env = {
    ...ENVIRONMENT,
    PATH: `${space.path(".git/bin")}:${join(ROOT, "node_modules/.bin")}:${process.env.PATH}`,
  };
  return { space, run: (script) => space.shell(script, { env }) };
}

test("pre-commit installs the three hooks from a git URL, and runs them", async () => {
  const space = new Workspace({ "user/a b.d": EXTENDED, "user/b.di": "int  x ;\n", "user/notes.txt": FAULTY });
  const checkout = await addCheckout(space);
  const rev = (await succeed(space, "git -C checkout rev-parse HEAD")).trim();
  const hooks = ["dlower-check", "dlower", "dlower-format"].map((id) => ({ id }));
  space.write({
    "user/.pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: `file://${checkout}`, rev, hooks }] }),
  });
  const env = { ...ENVIRONMENT, PRE_COMMIT_HOME: space.path("cache") };
  await succeed(space, "cd user; git init -q; pre-commit install", env);
  const commit = () => space.shell("cd user; git add .; git commit -qm Add", { env });

  const first = await commit();
  expect(first.stderr.match(/Failed|Passed/g), first.stderr).toEqual(["Failed", "Failed", "Failed"]);
  expect([space.read("user/a b.d"), space.read("user/b.di")]).toEqual([LOWERED, "int x;\n"]);
  expect((await commit()).status).toBe(0);
});

test("lint-staged, as the manual sets it up, commits the lowered file", async () => {
  const { run } = await createRepository({ "package.json": exampleUnder("lint-staged"), "a.d": EXTENDED });
  const { stdout } = await run("git add .; lint-staged --quiet && git show :a.d");
  expect(stdout).toBe(LOWERED);
});

test("the manual's git hook stops a commit until the files are lowered", async () => {
  const { space, run } = await createRepository({ "a b.d": EXTENDED, "notes.txt": FAULTY });
  space.write({ ".git/hooks/pre-commit": exampleUnder("A plain git hook") });
  expect((await run("chmod +x .git/hooks/pre-commit; git add notes.txt; git commit -qm Notes")).status).toBe(0);
  expect((await run("git add .; git commit -qm Add")).status).toBe(1);
  expect((await run("git commit -qm Add")).status).toBe(1);
  expect((await run("git add .; git commit -qm Add && git show 'HEAD:a b.d'")).stdout).toBe(LOWERED);
});
