import fs from "node:fs";
import path from "node:path";
import { attempt, FileError } from "./file-error.js";
import { isFolder, isWithin, realPath } from "./paths.js";
import { readStream } from "./read.js";

export const STANDARD_INPUT = "-";

export interface Input {
  /** As messages name it. */
  readonly path: string;
  /** Where it goes below an output folder. */
  readonly relativePath: string;
  readonly size: number;
  /** Whether it was met in a folder, and not asked for by name. */
  readonly isWalked: boolean;
  /** The contents of a stream, which can be read only once. */
  readonly bytes?: Uint8Array;
}

/** Hears of what can't be listed. The search goes on without it. */
export interface Listener {
  fail(error: FileError): void;
  note(path: string, message: string): void;
}

export function isSourceName(name: string): boolean {
  return name.endsWith(".d") || name.endsWith(".di");
}

/** What a walk leaves out: `.git`, `.dub`, editors' lock files and npm's packages. */
export function isPassedOver(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** The files that the paths name or hold, in a stable order. */
export function findInputs(paths: readonly string[], listener: Listener, standardInputName = "<stdin>"): Input[] {
  const search = new Search(listener);
  for (const named of paths) {
    if (named === STANDARD_INPUT) search.addStream(standardInputName, () => 0);
    else search.addNamed(named);
  }
  return search.inputs;
}

/** The first of each set of inputs that are one file under several names. */
export function distinctInputs(inputs: readonly Input[]): Input[] {
  const seen = new Set<string>();
  return inputs.filter((input) => seen.size < seen.add(realPath(input.path)).size);
}

class Search {
  readonly inputs: Input[] = [];

  constructor(private readonly listener: Listener) {}

  addNamed(file: string): void {
    this.#reading(file, () => {
      const stats = fs.statSync(file);
      if (stats.isDirectory()) this.#walk(file, "", []);
      else if (!stats.isFile()) this.addStream(file, () => fs.openSync(file, "r"));
      else this.inputs.push({ path: file, relativePath: path.basename(file), size: stats.size, isWalked: false });
    });
  }

  addStream(name: string, open: () => number): void {
    this.#reading(name, () => {
      const bytes = readStream(open());
      this.inputs.push({ path: name, relativePath: path.basename(name), size: bytes.length, isWalked: false, bytes });
    });
  }

  /** `above` holds the real paths of the folders that the walk is in. */
  #walk(root: string, below: string, above: readonly string[]): void {
    const folder = path.join(root, below);
    const real = realPath(folder);
    if (above.some((visited) => isWithin(real, visited))) {
      return this.listener.note(folder, "skipped: this link leads back to a folder above it");
    }
    const entries = fs.readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isPassedOver(name));
    for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
      const relativePath = path.join(below, entry.name);
      const file = path.join(root, relativePath);
      this.#reading(file, () => {
        if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(file))) {
          this.#walk(root, relativePath, [...above, real]);
        } else if (isSourceName(entry.name)) {
          const stats = fs.statSync(file);
          if (stats.isFile()) this.inputs.push({ path: file, relativePath, size: stats.size, isWalked: true });
        }
      });
    }
  }

  #reading(file: string, work: () => void): void {
    try {
      attempt("read", file, work);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.listener.fail(error);
    }
  }
}
