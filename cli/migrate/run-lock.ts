import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { attempt, nearest } from "../../shared/host/files.ts";

function isStale(lock: string): boolean {
  try {
    // The lock is empty for a moment after it is created. That gives the id 0, which counts as running.
    const pid = Number(readFileSync(lock, "utf8"));
    // In a container, every run may get the same id.
    return process.kill(pid, 0) && pid === process.pid;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** Throws if another `--write` is running in this repository. Otherwise holds the lock until the process exits. */
export function refuseSecondRun(): void {
  const root = nearest((folder) => (existsSync(join(folder, ".git")) ? folder : undefined))(resolve());
  const id = createHash("sha256")
    .update(root ?? resolve())
    .digest("hex")
    .slice(0, 16);
  // The lock of a killed run is passed over and not replaced, because two runs could both replace it.
  const locks: string[] = [];
  for (;;) {
    const lock = join(tmpdir(), `enumsmith-migrate-${id}-${locks.length}.lock`);
    locks.push(lock);
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    if (!isStale(lock))
      throw new Error(`enumsmith migrate --write is already running here. If it is not, delete ${lock}`);
  }
  process.on("exit", () => locks.forEach((lock) => attempt(() => rmSync(lock))));
}
