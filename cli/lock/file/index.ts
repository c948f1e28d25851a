import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Range } from "../../../shared/core/text/source.ts";
import { reasonOf, reportFailure } from "../../exit-code.ts";
import { commandFor } from "../../setup/package-manager.ts";
import { createText, replaceText } from "../../write-file.ts";
import { LOCK_FILE_NAME } from "../coverage.ts";
import type { Lock } from "../entry.ts";
import { formatLock } from "./format.ts";
import { damaged, parseLock } from "./parse.ts";

export interface LockFile {
  path: string;
  /** Absent if the file does not exist yet. */
  text?: string;
  lock: Lock;
  keyRanges: Map<string, Range>;
}

/** The lock file of a package. If it cannot be used, says why and returns `undefined`. */
export function readLockFile(folder: string): LockFile | undefined {
  const path = relative(".", join(folder, LOCK_FILE_NAME));
  try {
    const bytes = readFileSync(path);
    if (!isUtf8(bytes)) throw damaged("it is not in UTF-8");
    const text = bytes.toString();
    return { path, text, ...parseLock(text, () => commandFor("lock", folder)) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT")
      return { path, lock: new Map(), keyRanges: new Map() };
    reportFailure(`cannot read '${path}': ${reasonOf(error)}`);
    return undefined;
  }
}

/** If it cannot write the file, says why and returns `false`. */
export function writeLockFile({ path, text }: LockFile, lock: Lock): boolean {
  return text === undefined
    ? createText(path, formatLock(lock))
    : replaceText({ path, text }, formatLock(lock));
}
