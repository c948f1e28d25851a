import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { reasonOf, reportFailure } from "./exit-code.ts";
import type { ReadFile } from "./read-file.ts";

const WRITE_BITS = 0o222;

function copyOwner({ uid, gid }: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

/** Writes a temporary file beside the target, and renames it once `prepare` has approved. */
function writeAtomically(
  target: string,
  text: string,
  mode: number,
  prepare: (temporary: string) => void,
): void {
  const temporary = join(dirname(target), `.enumsmith-${randomUUID()}`);
  try {
    fs.writeFileSync(temporary, text, { flag: "wx", mode, flush: true });
    prepare(temporary);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function replace(target: string, before: string, after: string): void {
  const stats = fs.statSync(target);
  // A rename asks only the folder's permission, and root needs none.
  if ((stats.mode & WRITE_BITS) === 0) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);
  writeAtomically(target, after, 0o600, (temporary) => {
    copyOwner(stats, temporary);
    fs.chmodSync(temporary, stats.mode);
    // Compared after the slow steps, so that a save made during them is seen.
    const bytes = fs.readFileSync(target);
    if (bytes.toString() !== before) throw new Error("it has changed since it was read");
    if (!isUtf8(bytes)) throw new Error("it is not in UTF-8");
  });
}

function tryToWrite(path: string, write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    reportFailure(`cannot write '${path}': ${reasonOf(error)}`);
    return false;
  }
}

/** Replaces a file atomically, keeping its mode, its owner and links to it. If it cannot, says why and gives `false`. */
export function replaceText({ path, text }: Pick<ReadFile, "path" | "text">, updated: string): boolean {
  return tryToWrite(path, () => replace(fs.realpathSync(path), text, updated));
}

/** The same for a file that does not exist yet. */
export function createText(path: string, text: string): boolean {
  return tryToWrite(path, () =>
    writeAtomically(path, text, 0o666, () => {
      if (fs.lstatSync(path, { throwIfNoEntry: false })) throw new Error("something else has taken its name");
    }),
  );
}
