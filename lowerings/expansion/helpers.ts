import type { Argument, TemplateInstance } from "../../grammar/index.js";
import { instance } from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { HelperFile } from "../support/helper-file.js";
import text from "./repeat.d?raw";

const HELPERS = new HelperFile(text);

/** Where generated code will stand. */
export interface Site {
  readonly path: Path;
  readonly context: Context;
}

/** `name!(list)`, for a template of `repeat.d`. */
export function helper(name: string, list: readonly Argument[], { path, context }: Site): TemplateInstance {
  const made = instance(context.helper(HELPERS, name, path), list);
  // A quotation prints as several arguments.
  return list.some(({ kind }) => kind === "QuotedCode") ? { ...made, parenthesized: true } : made;
}
