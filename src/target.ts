import { OLDEST_FRONT_END, type FrontEnd } from "../lowerings/lowering.js";

export interface Target {
  readonly version: FrontEnd;
  /** The compiler that was asked for it, whose library is then the one to read. */
  readonly compiler?: string;
}

/** Thrown for a target that is neither a supported version nor a compiler. */
export class TargetError extends Error {
  override readonly name = "TargetError";
}

export function resolveTarget(target: string | FrontEnd): Target {
  const version = typeof target === "number" ? target : Number(target.replace(".", ""));
  if (!(version >= OLDEST_FRONT_END)) throw new TargetError(`the target must be 2.100 or later, not \`${target}\``);
  return { version };
}
