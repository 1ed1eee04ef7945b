import { expect, test } from "vitest";
import { COMPILERS } from "../support/compile.js";
import { eventually, EXECUTABLE, FAULTY, Workspace } from "./command.js";

const PROGRAM = {
  "source/app.d": `import core.stdc.stdio;
import shapes;
int main(string[] args)
{
    import extra : bonus;
    foreach (arg; args[1 .. $])
        printf("[%.*s]", cast(int) arg.length, arg.ptr);
    printf("%c %s\\n", getchar(), place.ptr);
    return area(height: 2, width: 3) + bonus;
}`,
  "source/shapes/package.d": "module shapes;\npublic import shapes.area, shapes.plain;",
  "source/shapes/area.d":
    "module shapes.area;\nimport shapes;\nint area(int width, int height) => width * 10 + height;",
  "source/shapes/plain.d": "module shapes.plain;\nenum place = __FILE__;",
  "source/unused.d": FAULTY,
  "lib/extra.d": "int bonus() => 10;",
  "temporary/.keep": "",
};

test.each(COMPILERS)("run builds a program and its imports with %s, and leaves nothing behind", async (compiler) => {
  const space = new Workspace(PROGRAM);
  const before = space.list();
  const env = { DC: compiler, TMPDIR: space.path("temporary") };
  const result = await space.dlower(["run", "-Ilib", "source/app.d", "--", "--help", "a b"], { env, input: "x" });
  expect(result).toEqual({ status: 42, stdout: "[--help][a b]x source/shapes/plain.d\n", stderr: "" });
  expect(space.list()).toEqual(before);
});

test("run takes a script without an extension, and flags from DFLAGS", async () => {
  const space = new Workspace({
    tool: "#!/usr/bin/env -S dlower run\nint main() => import(`data`).length;",
    data: "12345",
  });
  expect((await space.dlower("run tool", { env: { DFLAGS: "-J." } })).status).toBe(5);
});

test("run reports faults at the source's lines", async () => {
  const space = new Workspace({
    "a.d": "int two() => 2;\nvoid main() { nothing(); }\n",
    "b.d": "import c;",
    "c.d": FAULTY,
  });
  expect(await space.dlower("run a.d")).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^a\.d\(2\)/) });
  expect(await space.dlower("run b.d")).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^c\.d:1:15/) });
  expect((await space.dlower("run none.d")).status).toBe(2);
});

test("run says when there is no compiler", async () => {
  const space = new Workspace({ "a.d": "void main() {}" });
  const named = await space.dlower("run a.d", { env: { DC: "./none" } });
  expect([named.status, named.stderr]).toEqual([2, "./none: error: can't run this: no such file or directory\n"]);
  const unnamed = await space.run(process.execPath, [EXECUTABLE, "run", "a.d"], { env: { PATH: space.folder } });
  expect([unnamed.status, unnamed.stderr]).toEqual([2, expect.stringContaining("install one of ldc2, dmd, gdc")]);
});

test("run passes a signal on to the program, and cleans up", async () => {
  const source = 'import core.sys.posix.unistd;\nvoid main() { write(1, "up".ptr, 2); pause(); }';
  const space = new Workspace({ "a.d": source, "temporary/.keep": "" });
  const { child, output, ended } = space.start(EXECUTABLE, ["run", "a.d"], {
    env: { TMPDIR: space.path("temporary") },
  });
  await eventually(() => expect(output.stdout).toBe("up"));
  child.kill("SIGTERM");
  expect((await ended).status).toBe(143);
  expect(space.list("temporary")).toEqual([".keep"]);
});
