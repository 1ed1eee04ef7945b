import { join } from "node:path";
import { expect, test } from "vitest";
import { EXTENDED, LOWERED, ROOT, Workspace } from "../cli/command.js";
import { addCheckout, succeed } from "./checkout.js";

const USER_FILES = {
  "user/package.json": '{ "type": "module", "private": true }',
  "user/.editorconfig": "[*.d]\nindent_style = tab\n",
  "user/.prettierrc": "dBraceStyle: otbs\n",
  "user/a.d": EXTENDED,
  "user/b.d": "void  f(){g( );}",
  "user/use.ts": `
    import { format, lower, parse, renderDiagnostic, type Module } from "dlower";
    import plugin from "dlower/prettier";

    const tree: Module | undefined = parse("int x;").tree;
    // @ts-expect-error The types are real ones.
    const wrong: number = lower("").code;
    const [fault] = format("int x = ;").diagnostics;
    const results = [lower(${JSON.stringify(EXTENDED)}).code, tree?.kind, renderDiagnostic(fault).split(" ")[0]];
    console.log(JSON.stringify([...results, plugin.languages[0].name]));`,
};
const TYPESCRIPT = `node ${join(ROOT, "node_modules/typescript/bin/tsc")} --strict --module nodenext --target es2023`;

async function expectLocalInstall(space, specifier) {
  await succeed(space, `cd user; npm install ${specifier}`);
  expect(await succeed(space, "cd user; npx --no dlower a.d")).toBe("int two() {\n\treturn 2;\n}\n");
  const results = await succeed(space, `cd user; ${TYPESCRIPT} use.ts; node use.js`);
  expect(JSON.parse(results)).toEqual([LOWERED, "Module", "<input>:1:9:", "D"]);
  const formatted = await succeed(space, "cd user; npx --no -- prettier --plugin dlower/prettier b.d");
  expect(formatted).toBe("void f() {\n\tg();\n}\n");
}

async function expectGlobalInstall(space, specifier) {
  const env = { npm_config_prefix: space.path("global") };
  await succeed(space, `npm install --global ${specifier}`, env);
  expect(await succeed(space, "global/bin/dlower user/a.d")).toBe("int two() {\n\treturn 2;\n}\n");
  const home = "$(npm root --global)/dlower";
  const prettier = `${home}/node_modules/.bin/prettier --plugin ${home}/dist/prettier.js`;
  expect(await succeed(space, `${prettier} user/b.d`, env)).toBe("void f() {\n\tg();\n}\n");
}

test("a tarball from a fresh clone installs locally and globally", async () => {
  const space = new Workspace(USER_FILES);
  await addCheckout(space);
  const tarball = await succeed(space, "cd checkout; npm pack --silent --pack-destination ..");
  await succeed(space, "rm -rf checkout");
  await expectLocalInstall(space, space.path(tarball.trim()));
  await expectGlobalInstall(space, space.path(tarball.trim()));
});

test("a git URL installs locally", async () => {
  const space = new Workspace(USER_FILES);
  await expectLocalInstall(space, `git+file://${await addCheckout(space)}`);
});

test("a git URL installs globally", async () => {
  const space = new Workspace(USER_FILES);
  await expectGlobalInstall(space, `git+file://${await addCheckout(space)}`);
});
