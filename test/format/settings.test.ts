import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { forgetSettings, resolveStyle } from "../../src/plugin/settings.js";
import { makeFolder } from "./folder.js";

const EDITOR_CONFIG = `
[*]
indent_style = tab
[*.{d,di}]
indent_style = space
indent_size = 2
max_line_length = 80
end_of_line = crlf
dfmt_brace_style = otbs
`;
const FROM_EDITOR_CONFIG = { useTabs: false, tabWidth: 2, printWidth: 80, endOfLine: "crlf", braceStyle: "otbs" };

const resolveIn = (files: Record<string, string>) => resolveStyle(join(makeFolder(files), "source/app.d"));

it("sets nothing without a config file", async () => {
  expect(await resolveIn({ "package.json": "{}" })).toEqual({});
});

it("reads .editorconfig, with dfmt's settings", async () => {
  expect(await resolveIn({ ".editorconfig": EDITOR_CONFIG })).toEqual(FROM_EDITOR_CONFIG);
});

it("reads no .editorconfig above the repository", async () => {
  expect(await resolveIn({ ".editorconfig": EDITOR_CONFIG, "source/.git": "" })).toEqual({});
});

it("passes over values that make no sense", async () => {
  const config = "[*]\nindent_size = wide\ndfmt_brace_style = curly\nmax_line_length = off\n";
  expect(await resolveIn({ ".editorconfig": config })).toEqual({ printWidth: Infinity });
});

it("puts Prettier's config, with its overrides, over .editorconfig", async () => {
  const config = { printWidth: 100, overrides: [{ files: "*.d", options: { dBraceStyle: "knr" } }] };
  const found = await resolveIn({ ".editorconfig": EDITOR_CONFIG, ".prettierrc": JSON.stringify(config) });
  expect(found).toEqual({ ...FROM_EDITOR_CONFIG, printWidth: 100, braceStyle: "knr" });
});

it("finds Prettier's config in package.json", async () => {
  expect(await resolveIn({ "package.json": '{ "prettier": { "useTabs": true } }' })).toEqual({ useTabs: true });
});

it("rejects a Prettier config that can't be read, naming it", async () => {
  await expect(resolveIn({ ".prettierrc.json": "{" })).rejects.toThrow(".prettierrc.json");
});

it("sees a new config file once told to forget", async () => {
  const folder = makeFolder({});
  await resolveStyle(join(folder, "app.d"));
  writeFileSync(join(folder, ".editorconfig"), EDITOR_CONFIG);
  await forgetSettings();
  expect(await resolveStyle(join(folder, "app.d"))).toEqual(FROM_EDITOR_CONFIG);
});
