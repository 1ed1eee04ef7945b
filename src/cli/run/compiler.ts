import path from "node:path";
import { resolveTarget, TargetError } from "../../target.js";
import { UsageError } from "../status.js";

const COMPILERS = ["ldc2", "dmd", "gdc"];

export interface Build {
  readonly sources: readonly string[];
  readonly importPaths: readonly string[];
  readonly executable: string;
}

export function findCompiler(): string {
  const compiler = process.env.DC || COMPILERS.find(targetOf);
  if (!compiler)
    throw new UsageError(`no usable D compiler was found; install one of ${COMPILERS.join(", ")}, or set DC`);
  return compiler;
}

/** The compiler as a target. One that does not tell its version gets the default, which all compilers take. */
export function targetOf(compiler: string): string | undefined {
  try {
    resolveTarget(compiler);
    return compiler;
  } catch (error) {
    if (error instanceof TargetError) return undefined;
    throw error;
  }
}

export function compilerArguments(compiler: string, { sources, importPaths, executable }: Build): string[] {
  const output = path.basename(compiler).includes("gdc")
    ? ["-o", executable]
    : [`-of=${executable}`, `-od=${path.dirname(executable)}`];
  const userFlags = process.env.DFLAGS?.split(/\s+/).filter(Boolean) ?? [];
  return [...sources, ...importPaths.map((folder) => `-I${folder}`), ...output, ...userFlags];
}
