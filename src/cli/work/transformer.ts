import { Source } from "../../../grammar/index.js";
import { decode, encode } from "../../files/encoding.js";
import { FileError } from "../../files/file-error.js";
import type { Input } from "../../files/inputs.js";
import { MAXIMUM_FILE_MEGABYTES, MAXIMUM_FILE_SIZE, readFile } from "../../files/read.js";
import { isBinary, isDependencyList } from "../../files/recognize.js";
import { format } from "../../format.js";
import { withLineDirectives } from "../../line-directives.js";
import { Lowerer, type LowerResult } from "../../lower.js";
import { resolveStyle, type Settings } from "../../plugin/settings.js";
import { describeBug } from "../status.js";
import { noResult, ranOutOfStack, type Outcome, type Recipe } from "./outcome.js";

type Result = Pick<LowerResult, "code" | "diagnostics">;

/** Takes files from bytes to bytes. Each thread has one. */
export class Transformer {
  #lowerer: Lowerer | undefined;

  constructor(private readonly recipe: Recipe) {}

  async transform(input: Input): Promise<Outcome> {
    try {
      const outcome = await this.#transform(input);
      // Work that was cut short may have left half of an answer in the lowerer's caches.
      if (ranOutOfStack(outcome)) this.#lowerer = undefined;
      return outcome;
    } catch (error) {
      if (error instanceof FileError) return noResult("failed", error.message);
      this.#lowerer = undefined;
      return noResult("failed", describeBug(error));
    }
  }

  async #transform({ path, size, isWalked, bytes: given }: Input): Promise<Outcome> {
    if (size > MAXIMUM_FILE_SIZE) {
      return noResult("faulty", `this file is larger than ${MAXIMUM_FILE_MEGABYTES} MB, which is dlower's limit`);
    }
    const saved = given ?? readFile(path);
    const { text, encoding } = decode(saved);
    if (isBinary(text)) return noResult("faulty", "this is a binary file, not D source");
    if (isWalked && isDependencyList(text)) return noResult("skipped", "skipped: this is a Makefile dependency list");

    const lowered = this.recipe.lowering && (await this.#lower(text, path));
    const plain = lowered ?? { code: text, diagnostics: [] };
    const { code, diagnostics } = this.recipe.format ? await formatAfter(plain, text, path) : plain;
    const imports = lowered?.imports;
    const details = this.recipe.keepsDetails && lowered ? { ...lowered, source: text, encoding } : undefined;
    if (code === undefined) return { kind: "faulty", diagnostics, imports, details };

    const bytes = code === text ? saved : encode(code, encoding);
    return { kind: code === text ? "unchanged" : "changed", bytes, diagnostics, imports, details };
  }

  async #lower(text: string, path: string): Promise<LowerResult> {
    const prepared = (this.#lowerer ??= new Lowerer(this.recipe.lowering)).prepare(text, path);
    const result = prepared.print(prepared.isChanged ? await settingsFor(path) : {});
    return this.recipe.lineDirectives ? withLineDirectives(result, new Source(text, path)) : result;
  }
}

async function formatAfter({ code, diagnostics }: Result, source: string, path: string): Promise<Result> {
  if (code === undefined) return { code, diagnostics };
  const options = { ...(await settingsFor(path)), path };
  const formatted = format(code, options);
  // A syntax error that lowering did not look at must be shown where the source has it.
  const inSource = formatted.code === undefined && code !== source ? format(source, options).diagnostics : [];
  const faults = inSource.length > 0 ? inSource : formatted.diagnostics;
  return { code: formatted.code, diagnostics: [...diagnostics, ...faults] };
}

async function settingsFor(path: string): Promise<Settings> {
  try {
    // A stream has a name such as `<stdin>`, and takes the settings of a D file in the current folder.
    return await resolveStyle(path.startsWith("<") ? "stdin.d" : path);
  } catch (error) {
    throw error instanceof Error ? new FileError(path, `can't read this file's settings: ${error.message}`) : error;
  }
}
