/** The commands and their flags. */

import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { standardError } from "./channel.js";
import { formatFiles, lowerFiles } from "./commands/transform.js";
import type { InputFlags, LowerFlags, LoweringFlags, OutputFlags, ReviewFlags } from "./options.js";
import type { Report } from "./report.js";
import { UsageError } from "./status.js";

const PATHS = "files, folders of .d and .di files, or - for standard input";

const EPILOGUE = `
Examples:
  dlower app.d                 print the result
  dlower source -o generated   mirror a tree
  dlower --write source        lower in place
  dlower review source         see what would change
  dlower run app.d -- 1 2      lower, compile and run

Exit status: 0 done, 1 a fault in the source or a change that --check found,
2 a wrong call or a file that can't be read or written.`;

export function createProgram(report: Report): Command {
  const program = new Command("dlower")
    .description("Rewrites tuples, named arguments, `...`, @rvalue, @value and newer D syntax as plain D.")
    .usage("[options] <path...>\n       dlower <command> [options] <path...>")
    .version(version)
    .enablePositionalOptions()
    .helpCommand(false)
    .addHelpText("after", EPILOGUE)
    .hook("preSubcommand", refuseEarlyOptions)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => report.print(text),
      writeErr: (text) => standardError.write(text),
      outputError: (text, write) => write(`dlower: ${text}`),
    });
  defineLower(program, report);
  defineFormat(program.command("format"), report);
  defineReview(program.command("review"), report);
  defineRun(program.command("run"), report);
  return program;
}

/** Commander would give them to `dlower` itself, and the command would never see them. */
function refuseEarlyOptions(program: Command, command: Command): void {
  if (Object.keys(program.opts()).length > 0) throw new UsageError(`options go after \`${command.name()}\``);
}

function defineLower(command: Command, report: Report): void {
  command.argument("[path...]", PATHS);
  addOptions(command, outputOptions(), loweringOptions(), [
    new Option("--format", "format each whole file after lowering it"),
    new Option("--line-directives", "add #line, so that compilers name the source's lines").conflicts([
      "write",
      "check",
      "format",
    ]),
    new Option("--depfile <file>", "list the imports that were read, for make, ninja or meson"),
    new Option("--watch", "keep the output current until interrupted").conflicts(["write", "check", "depfile"]),
    new Option("--list-features", "print what is lowered, and for which targets"),
  ]);
  addOptions(command, inputOptions());
  command.action(async (paths: string[], flags: LowerFlags) => {
    if (flags.listFeatures) return report.print((await import("./commands/features.js")).featureTable());
    if (paths.length === 0) throw new UsageError("name a file or a folder, or - for standard input; see --help");
    if (flags.watch) return (await import("./commands/watch.js")).watchFiles(paths, flags);
    return lowerFiles(paths, flags, report);
  });
}

function defineFormat(command: Command, report: Report): void {
  command.description("format D, plain or extended, without lowering it").argument("<path...>", PATHS);
  addOptions(command, outputOptions(), inputOptions());
  command.action((paths: string[], flags: InputFlags & OutputFlags) => formatFiles(paths, flags, report));
}

function defineReview(command: Command, report: Report): void {
  command.description("show the source and the result side by side").argument("<path...>", PATHS);
  const views = [
    new Option("--unified", "print a patch for `git apply`"),
    new Option("--html <file>", "write one self-contained page").argParser(parsePath).conflicts("unified"),
  ];
  addOptions(command, views, loweringOptions(), inputOptions());
  command.action(async (paths: string[], flags: ReviewFlags) =>
    (await import("./commands/review.js")).reviewFiles(paths, flags, report),
  );
}

function defineRun(command: Command, report: Report): void {
  command
    .summary("lower a program, compile it and run it")
    .description("Lowers a program and its imports, compiles them with $DC and $DFLAGS, and runs the result.")
    .usage("[options] <file> [-- args...]")
    .argument("<file>", "the program's main module")
    .argument("[args...]", "the program's arguments");
  addOptions(command, loweringOptions());
  command.action(async (file: string, args: string[], flags: LoweringFlags) =>
    (await import("./commands/run.js")).runProgram(file, args, flags, report),
  );
}

function addOptions(command: Command, ...groups: Option[][]): void {
  for (const option of groups.flat()) command.addOption(option);
}

function outputOptions(): Option[] {
  return [
    new Option("-o, --output <path>", "write to this file, or mirror into this folder").argParser(parsePath),
    new Option("--write", "replace each file that changes").conflicts("output"),
    new Option("--check", "list the files that would change, and exit with 1 if any").conflicts(["output", "write"]),
  ];
}

function loweringOptions(): Option[] {
  return [
    new Option("-I, --import-path <folder>", "look for imports there; may be repeated").argParser(addImportPath),
    new Option("--target <version>", "the oldest front end to serve, from 2.100, or a compiler to ask"),
    new Option("--move-last-use", "move every local and by-value parameter on its last use"),
    new Option("--explain-moves", "say of each use that could move whether it does, and why not"),
    new Option("--full-parse", "also report syntax errors in code that needs no lowering"),
  ];
}

function inputOptions(): Option[] {
  return [
    new Option("-j, --jobs <count>", "use at most this many threads").argParser(parseCount),
    new Option("--stdin-filepath <path>", "the path that standard input stands for").argParser(parsePath),
  ];
}

/** D compilers also take `-I=folder`. */
function addImportPath(folder: string, earlier: readonly string[] = []): string[] {
  return [...earlier, folder.replace(/^=/, "")];
}

/** An unset shell variable must not come to mean the current folder. */
function parsePath(path: string): string {
  if (path === "") throw new InvalidArgumentError("It must not be empty.");
  return path;
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 1.");
  return Number(text);
}
