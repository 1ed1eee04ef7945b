import { dirname, resolve } from "node:path";
import type { ProcessedFileConfig } from "editorconfig";
import type { EndOfLine } from "../printer/line-ends.js";
import { BRACE_STYLES, type Style } from "../printer/style.js";
import { type ConfigFiles, findConfigFiles } from "./config-files.js";

/** Only what the files set. */
export type Settings = Partial<Style> & { readonly endOfLine?: EndOfLine };
type Unchecked = { readonly [Name in keyof Settings]?: unknown };

const isWidth = (value: unknown) => value === Infinity || (Number.isInteger(value) && Number(value) > 0);
const isOneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);

const CHECKS: Record<keyof Settings, (value: unknown) => boolean> = {
  printWidth: isWidth,
  tabWidth: (value) => value !== Infinity && isWidth(value),
  useTabs: isOneOf([true, false]),
  braceStyle: isOneOf(BRACE_STYLES),
  endOfLine: isOneOf(["lf", "crlf", "cr", "auto"]),
};

const folders = new Map<string, ConfigFiles>();
const editorConfigs = new Map<string, ProcessedFileConfig>();

/** A value that makes no sense counts as not set, as the EditorConfig standard has it. */
function keepValid(values: Unchecked): Settings {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => CHECKS[name as keyof Settings](value)));
}

/** What `.editorconfig` files say about a file. They are read as Prettier reads them, with dfmt's brace style too. */
export async function resolveEditorConfig(path: string): Promise<Settings> {
  const file = resolve(path);
  const { hasEditorConfig, root } = findConfigFiles(dirname(file), folders);
  if (!hasEditorConfig) return {};
  const { parseSync } = await import("editorconfig");
  const values = parseSync(file, { root, cache: editorConfigs });
  const hasTabs = values.indent_style === "tab" || values.indent_size === "tab";
  const useTabs = values.indent_style === "space" ? false : hasTabs || undefined;
  return keepValid({
    printWidth: values.max_line_length === "off" ? Infinity : values.max_line_length,
    tabWidth: useTabs === false && isWidth(values.indent_size) ? values.indent_size : values.tab_width,
    useTabs,
    braceStyle: values.dfmt_brace_style,
    endOfLine: values.end_of_line,
  });
}

async function resolvePrettierConfig(path: string): Promise<Settings> {
  if (!findConfigFiles(dirname(resolve(path)), folders).hasPrettierConfig) return {};
  const { resolveConfig } = await import("prettier");
  const { printWidth, tabWidth, useTabs, dBraceStyle, endOfLine } = (await resolveConfig(path)) ?? {};
  return keepValid({ printWidth, tabWidth, useTabs, braceStyle: dBraceStyle, endOfLine });
}

/** The settings for a file: those of `.editorconfig`, and over them Prettier's. Rejects if a config can't be read. */
export async function resolveStyle(path: string): Promise<Settings> {
  return { ...(await resolveEditorConfig(path)), ...(await resolvePrettierConfig(path)) };
}

/** Makes the next call look at the disk again, for a process that outlives a change to the settings. */
export async function forgetSettings(): Promise<void> {
  const usedPrettier = [...folders.values()].some((found) => found.hasPrettierConfig);
  folders.clear();
  editorConfigs.clear();
  if (usedPrettier) await (await import("prettier")).clearConfigCache();
}
