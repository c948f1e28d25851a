import { getSystemErrorMap } from "node:util";

export enum ExitCode {
  Success = 0,
  /** A file has an error, or is out of date. */
  Findings = 1,
  /** The command could not do its job: bad arguments, or a file that cannot be read or written. */
  Usage = 2,
}

/** A run goes on after a failure, and ends with the code of the worst. */
export function exitWith(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Reports a part of the job that could not be done. */
export function reportFailure(message: string): void {
  console.error(`error: ${message}`);
  exitWith(ExitCode.Usage);
}

/** Such as "permission denied". Node's own message repeats the path, or names a temporary file. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
