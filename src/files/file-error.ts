import { getSystemErrorMap } from "node:util";

/** A file that can't be read or written. The message says why, and leaves naming the file to `path`. */
export class FileError extends Error {
  override readonly name = "FileError";

  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "errno" in error;
}

/** `no such file or directory`, without the code, call and path that Node puts around it. */
export function reasonOf({ errno = 0, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Runs `work`, and turns the system's refusal into a `FileError`. */
export function attempt<Result>(action: "read" | "write" | "remove", path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw isSystemError(error) ? new FileError(path, `can't ${action} this: ${reasonOf(error)}`) : error;
  }
}
