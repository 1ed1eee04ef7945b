import { expect, test } from "vitest";
import { EXTENDED, PLAIN, SILENT, Workspace } from "./command.js";

const FORMATTED = "int one()\n{\n    return 1;\n}\n";
const EDITOR_CONFIG = "root = true\n[*.d]\nindent_style = tab\ndfmt_brace_style = otbs\n";

test("format prints, checks, mirrors and writes, and lowers nothing", async () => {
  const space = new Workspace({ "in/a.d": PLAIN, "in/b.d": "int two() => 2;\n" });
  expect(await space.dlower("format in")).toEqual({ ...SILENT, stdout: `${FORMATTED}int two() => 2;\n` });
  expect(await space.dlower("format --check in")).toEqual({ status: 1, stdout: "in/a.d\n", stderr: "" });
  expect(await space.dlower("format in -o out")).toEqual(SILENT);
  expect(await space.dlower("format --write in")).toEqual(SILENT);
  expect([space.read("in/a.d"), space.read("out/a.d")]).toEqual([FORMATTED, FORMATTED]);
  expect(await space.dlower("format --check in")).toEqual(SILENT);
});

test("--format lowers and then formats the whole file", async () => {
  const { stdout } = await new Workspace({ "a.d": `${PLAIN}\nint  two()=>2;\n` }).dlower("--format a.d");
  expect(stdout).toBe(`${FORMATTED}\nint two()\n{\n    return 2;\n}\n`);
});

test("--format shows a syntax error where the source has it", async () => {
  const { status, stderr } = await new Workspace({ "a.d": `${EXTENDED}int x = ;\n` }).dlower("--format a.d");
  expect([status, stderr.split(" ")[0]]).toEqual([1, "a.d:3:9:"]);
});

test("formatted and lowered code follow the settings of each file's folder", async () => {
  const space = new Workspace({
    "in/a/.editorconfig": EDITOR_CONFIG,
    "in/a/x.d": EXTENDED,
    "in/b/x.d": EXTENDED,
    "in/c/.prettierrc": "tabWidth: 2\n",
    "in/c/x.d": EXTENDED,
  });
  expect(await space.dlower("in -o out")).toEqual(SILENT);
  expect(["a", "b", "c"].map((folder) => space.read(`out/${folder}/x.d`))).toEqual([
    "int two() {\n\treturn 2;\n}\n",
    "int two()\n{\n    return 2;\n}\n",
    "int two()\n{\n  return 2;\n}\n",
  ]);
  const piped = await space.dlower("format - --stdin-filepath in/a/new.d", { input: PLAIN });
  expect(piped.stdout).toBe("int one() {\n\treturn 1;\n}\n");
});

test("broken settings fail only a file that needs them", async () => {
  const space = new Workspace({ ".prettierrc.json": "{", "a.d": PLAIN, "b.d": EXTENDED });
  expect((await space.dlower("a.d")).status).toBe(0);
  const { status, stderr } = await space.dlower("b.d");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^b\.d: error: can't read this file's settings: .*\.prettierrc\.json/);
});
