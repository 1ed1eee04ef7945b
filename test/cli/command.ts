import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { writeFiles, type Files } from "../support/compile.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const EXECUTABLE = join(ROOT, "dist/dlower.cjs");

export const PLAIN = "int one() { return 1; }\n";
export const EXTENDED = "int two()\n    => 2;\n";
export const LOWERED = "int two()\n{\n    return 2;\n}\n";
export const FAULTY = 'string text = "open;\n';

/** The result of lowering `CALLER` rests on the signature in `LIBRARY`. */
export const LIBRARY = "module library;\nint area(int width, int height) { return width * height; }\n";
export const CALLER = "import library;\nint size = area(height: 2, width: 1);\n";

interface Options {
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

/** A folder for one test, in which commands run. */
export class Workspace {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "dlower-test-")));

  constructor(files: Files = {}) {
    this.write(files);
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  path(name: string) {
    return join(this.folder, name);
  }

  write(files: Files) {
    writeFiles(this.folder, files);
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  bytes(name: string) {
    return readFileSync(this.path(name));
  }

  /** Everything below a folder, hidden files too. */
  list(name = ".") {
    return readdirSync(this.path(name), { recursive: true }).sort();
  }

  /** `output` grows while the command runs. */
  start(command: string, args: string[], { input = "", env }: Options = {}) {
    // The terminal and the compiler settings of whoever runs the tests must not show in them.
    const unset = Object.fromEntries(["FORCE_COLOR", "NO_COLOR", "COLUMNS", "DC", "DFLAGS"].map((name) => [name]));
    const child = spawn(command, args, { cwd: this.folder, env: { ...process.env, ...unset, ...env } });
    onTestFinished(() => void child.kill());
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    child.stdin.on("error", () => undefined).end(input);
    const ended = new Promise<typeof output & { status: number | string | null }>((resolve, reject) => {
      child.on("error", reject).on("close", (status, signal) => resolve({ status: status ?? signal, ...output }));
    });
    return { child, output, ended };
  }

  run(command: string, args: string[], options?: Options) {
    return this.start(command, args, options).ended;
  }

  /** In the script, `$DLOWER` is the command. */
  shell(script: string, options?: Options) {
    return this.run("bash", ["-c", script], { ...options, env: { DLOWER: EXECUTABLE, ...options?.env } });
  }

  dlower(args: string | string[], options?: Options) {
    return this.run(EXECUTABLE, typeof args === "string" ? args.split(" ") : args, options);
  }

  /** Runs a script on a terminal, which gets both kinds of output. */
  onTerminal(script: string, env: Options["env"] = {}) {
    const settings = { DLOWER: EXECUTABLE, TERM: "xterm", SHELL: "/bin/sh", ...env };
    return this.run("script", ["--quiet", "--return", "--command", script, "/dev/null"], { env: settings });
  }
}

export const SILENT = { status: 0, stdout: "", stderr: "" };

/** Waits for another process. The limit only keeps a failure from lasting. */
export function eventually(check: () => unknown) {
  return vi.waitFor(check, { timeout: 60_000, interval: 10 });
}
