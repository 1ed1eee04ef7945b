import { isAscii } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { DeferredSource, Source, SourceError } from "../../grammar/index.js";
import { getOrCreate } from "../../lowerings/support/cache.js";
import { decode, decodeUtf8Text } from "../files/encoding.js";
import { ReadBuffer } from "../files/read-buffer.js";

/** Where a module may be, below an import root, in the compiler's order. */
const ENDINGS = [".di", ".d", `${path.sep}package.di`, `${path.sep}package.d`];

/** The imported files of a run. */
export class SourceFiles {
  readonly #byPath = new Map<string, Source | undefined>();
  readonly #byRoot = new Map<string, Map<string, Source | undefined>>();

  findModule(name: string, roots: readonly string[]): Source | undefined {
    for (const root of roots) {
      const source = this.#findIn(root, name);
      if (source) return source;
    }
    return undefined;
  }

  read(file: string): Source | undefined {
    const key = path.resolve(file);
    if (!this.#byPath.has(key)) this.#byPath.set(key, readSource(file));
    return this.#byPath.get(key);
  }

  #findIn(root: string, name: string): Source | undefined {
    const modules = getOrCreate(this.#byRoot, root, () => new Map<string, Source | undefined>());
    if (!modules.has(name)) {
      const stem = path.join(root, ...name.split("."));
      const file = ENDINGS.map((ending) => stem + ending).find(isFile);
      modules.set(name, file === undefined ? undefined : this.read(file));
    }
    return modules.get(name);
  }
}

export function isFile(file: string): boolean {
  return unlessUnreadable(() => fs.statSync(file, { throwIfNoEntry: false })?.isFile()) ?? false;
}

const buffer = new ReadBuffer();

export function readSource(file: string): Source | undefined {
  return unlessUnreadable(() => sourceOf(buffer.read(file), file));
}

/** Most modules are only searched for a name, and decoding one with a single `é` costs more than all that. */
function sourceOf(bytes: Buffer, file: string): Source {
  if (isAscii(bytes) || bytes.includes(0)) return new Source(decode(bytes).text, file);
  const saved = bytes.toString("latin1");
  return new DeferredSource(saved, file, () => decodeUtf8Text(saved));
}

/** A file that can't be read counts as not found, which leaves its names to the compiler. */
export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SourceError || (error instanceof Error && "code" in error)) return undefined;
    throw error;
  }
}
