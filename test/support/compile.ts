import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const COMPILERS = ["ldc2", "gdc"] as const;
export type Compiler = (typeof COMPILERS)[number];

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  status: number;
  /** Standard output and standard error. */
  output: string;
}

const GDC_FLAGS = { "-betterC": "-fno-druntime", "-unittest": "-funittest", "-main": "-fmain", "-o-": "-fsyntax-only" };

export function execute(command: string, args: string[], cwd?: string) {
  return new Promise<Outcome>((resolve, reject) => {
    execFile(command, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (typeof error?.code === "string") reject(error);
      else resolve({ status: error ? (error.code ?? 128) : 0, output: stdout + stderr });
    });
  });
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** Runs `work` in a new folder that holds the files, and removes the folder. */
export async function inFolder<Result>(files: Files, work: (folder: string) => Result | Promise<Result>) {
  const folder = mkdtempSync(join(tmpdir(), "dlower-test-"));
  try {
    writeFiles(folder, files);
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `flags` are spelled as LDC has them. Warnings and deprecations are errors. */
function compileIn(folder: string, files: Files, compiler: Compiler, flags: string[]) {
  const sources = Object.keys(files).filter((name) => name.endsWith(".d"));
  if (compiler === "ldc2") return execute("ldc2", ["-w", "-de", ...flags, ...sources, "-of=program"], folder);
  const translated = flags.map((flag) => GDC_FLAGS[flag] ?? flag.replace(/^-(preview|version)=/, "-f$1="));
  return execute("gdc", ["-Werror", ...translated, ...sources, "-o", "program"], folder);
}

/** What the compiler says of plain D. It generates no code. */
export function check(files: Files, compiler: Compiler = "ldc2", flags: string[] = []) {
  return inFolder(files, (folder) => compileIn(folder, files, compiler, ["-o-", ...flags]));
}

/** Compiles and runs plain D, and gives what it printed. Throws if either fails. */
export function run(files: Files, compiler: Compiler = "ldc2", flags: string[] = []) {
  return inFolder(files, async (folder) => {
    const compiled = await compileIn(folder, files, compiler, flags);
    if (compiled.status !== 0) throw new Error(`${compiler} refuses the program:\n${compiled.output}`);
    const { status, output } = await execute(join(folder, "program"), [], folder);
    if (status !== 0) throw new Error(`the program from ${compiler} ends with status ${status}:\n${output}`);
    return output;
  });
}
