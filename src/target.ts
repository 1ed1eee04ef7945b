import { basename } from "node:path";
import { OLDEST_FRONT_END, spellFrontEnd, type FrontEnd } from "../lowerings/lowering.js";

export interface Target {
  readonly version: FrontEnd;
  /** The compiler that was asked for it, whose library is then the one to read. */
  readonly compiler?: string;
}

/** Thrown for a target that is neither a supported version nor a compiler. */
export class TargetError extends Error {
  override readonly name = "TargetError";
}

const answers = new Map<string, FrontEnd>();

/** Takes `2.104`, `2.104.1`, `2104`, or the name or path of a compiler. */
export function resolveTarget(target: string | FrontEnd): Target {
  const text = String(target);
  const isVersion = /^[\d.]*$/.test(text);
  const version = isVersion ? readVersion(text) : (answers.get(text) ?? askCompiler(text));
  if (version < OLDEST_FRONT_END) {
    throw new TargetError(`the oldest target is ${spellFrontEnd(OLDEST_FRONT_END)}, and \`${text}\` is older`);
  }
  if (isVersion) return { version };
  answers.set(text, version);
  return { version, compiler: text };
}

function readVersion(text: string): FrontEnd {
  const minor = (/^2\.(\d{1,3})(?:\.\d+)?$/.exec(text) ?? /^2(\d{3})$/.exec(text))?.[1];
  if (!minor) throw new TargetError(`\`${text}\` is no front end's version; write it like 2.104`);
  return 2000 + Number(minor);
}

/** `gdc --version` does not name the front end, so each compiler is given a line of D to answer. */
function askCompiler(compiler: string): FrontEnd {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const flags = /gdc/.test(basename(compiler)) ? ["-fsyntax-only", "-x", "d", "-"] : ["-o-", "-"];
  const input = 'pragma(msg, "front end ", __VERSION__);\n';
  const { error, stdout, stderr } = spawnSync(compiler, flags, { input, encoding: "utf8" });
  const answer = /front end (\d{4})/.exec(`${stdout}${stderr}`)?.[1];
  if (answer) return Number(answer);
  const reason =
    error && "code" in error && error.code === "ENOENT"
      ? "there is no such program"
      : "it does not answer as a D compiler does";
  throw new TargetError(`\`${compiler}\` is no version such as 2.104, and ${reason}`);
}
