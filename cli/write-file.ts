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

function replace(target: string, before: string, after: string): void {
  const stats = fs.statSync(target);
  // A rename asks only the folder's permission, and root needs none.
  if ((stats.mode & WRITE_BITS) === 0) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.enumsmith-${randomUUID()}`);
  try {
    fs.writeFileSync(temporary, after, { flag: "wx", mode: 0o600, flush: true });
    copyOwner(stats, temporary);
    fs.chmodSync(temporary, stats.mode);
    // Compared after the slow steps, so that a save made during them is seen.
    const bytes = fs.readFileSync(target);
    if (bytes.toString() !== before) throw new Error("it has changed since it was read");
    if (!isUtf8(bytes)) throw new Error("it is not in UTF-8");
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Replaces a file atomically, keeping its mode, its owner and links to it. If it cannot, says why and gives `false`. */
export function replaceText({ path, text }: Pick<ReadFile, "path" | "text">, updated: string): boolean {
  try {
    replace(fs.realpathSync(path), text, updated);
    return true;
  } catch (error) {
    reportFailure(`cannot write '${path}': ${reasonOf(error)}`);
    return false;
  }
}
