import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { expect, it } from "vitest";
import { format } from "../../src/format.js";
import * as plugin from "../../src/plugin/index.js";
import { FIXTURES } from "./fixtures.js";
import { makeFolder } from "./folder.js";

const formatText = (text: string, options = {}) =>
  prettier.format(text, { parser: "d", plugins: [plugin], ...options });

/** As Prettier's command line does it. */
async function formatFile(files: Record<string, string | Uint8Array>) {
  const filepath = join(makeFolder(files), "app.d");
  const config = await prettier.resolveConfig(filepath, { editorconfig: true });
  return prettier.format(readFileSync(filepath, "utf8"), { ...config, filepath, plugins: [plugin] });
}

it.each(FIXTURES)("formats $name as `format` does, with D's defaults", async ({ input }) => {
  expect(await formatText(input)).toBe(format(input).code);
});

it("takes Prettier's options", async () => {
  const options = { tabWidth: 2, dBraceStyle: "otbs", endOfLine: "crlf" };
  expect(await formatText("void f(){g();}", options)).toBe("void f() {\r\n  g();\r\n}\r\n");
});

it("takes dfmt's brace style from .editorconfig", async () => {
  const files = { "app.d": "void f(){g();}", ".editorconfig": "[*.d]\ndfmt_brace_style = otbs\nindent_style = tab\n" };
  expect(await formatFile(files)).toBe("void f() {\n\tg();\n}\n");
});

it.each([
  ["CRLF and a byte order mark", "\uFEFF/* a\r\n */\r\nenum s = q{\r\n};\r\n"],
  ["mixed line ends in a token string", "int a;\r\nenum s = q{\n};\r\n"],
  ["mixed line ends after __EOF__", "int a;\r\n__EOF__\r\na\nb"],
])("keeps %s", async (_, text) => {
  expect(await formatFile({ "app.d": text })).toBe(text);
});

it.each(["latin1", "utf16le"] as const)("refuses a file in %s, which Prettier would damage", async (encoding) => {
  await expect(formatFile({ "app.d": Buffer.from("// café\n", encoding) })).rejects.toThrow("dlower format");
});

it("reports a syntax error with its place", async () => {
  await expect(formatText("void f()\n{\n    a +;\n}")).rejects.toMatchObject({
    loc: { start: { line: 3, column: 8 } },
  });
});

it("formats D in Markdown", async () => {
  const options = { parser: "markdown", tabWidth: 4 };
  expect(await formatText("```d\nvoid f(){g();}\n```\n", options)).toBe("```d\nvoid f()\n{\n    g();\n}\n```\n");
});

it("keeps an editor's cursor in place", async () => {
  const result = await prettier.formatWithCursor("int   a=12;", { parser: "d", plugins: [plugin], cursorOffset: 9 });
  expect(result).toMatchObject({ formatted: "int a = 12;\n", cursorOffset: 9 });
});
