import { statSync, watch } from "node:fs";
import type { FSWatcher } from "node:fs";
import { hasScripts } from "../shared/host/file-names.ts";
import { count } from "./count.ts";
import { ExitCode, reasonOf, reportFailure } from "./exit-code.ts";
import { findFiles, searchFiles } from "./find-files.ts";
import { updateFile } from "./types.ts";

/** A save may take several steps, and a checkout many saves, so a pass waits for this long a silence. */
const QUIET_MS = 100;

/** Differs after a save, whether that wrote into the file or replaced it. Absent if the file has gone. */
function versionOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return undefined;
  }
}

/**
 * An event says only that it is time to look again. Each pass repeats the search, so it chooses the files that a plain
 * run would, however an editor saves and whatever became of the folders and ignore files.
 */
class Watcher {
  private folders = new Map<string, FSWatcher>();
  private versions = new Map<string, string | undefined>();
  private failures = new Set<string>();
  private passes = Promise.resolve();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly globs: string[],
    private readonly flags: { options: object },
  ) {}

  /** Queues a pass, and resolves when it is over. */
  update(): Promise<void> {
    this.passes = this.passes.then(() => this.updateChanged());
    return this.passes;
  }

  private async updateChanged(): Promise<void> {
    const before = this.versions;
    // Taken before a file is read, so that a save in between causes another update.
    this.versions = new Map(this.search().map((path) => [path, versionOf(path)]));
    for (const [path, version] of this.versions) {
      if (version === before.get(path)) continue;
      try {
        await updateFile(path, this.flags);
      } catch (error) {
        reportFailure(`cannot update '${path}': ${reasonOf(error)}`);
      }
    }
  }

  private search(): string[] {
    const { folders, failures } = this;
    this.folders = new Map();
    this.failures = new Set();
    const onFailure = (message: string): void => {
      if (!failures.has(message)) reportFailure(message);
      this.failures.add(message);
    };
    const onFolder = (folder: string): void => this.follow(folder, onFailure);
    onFolder(process.cwd());
    const { paths } = searchFiles(this.globs, { onFailure, onFolder });
    // Replaced, since a folder may be a new one of the same name; and closed last, so that no event is missed.
    for (const watcher of folders.values()) watcher.close();
    return paths;
  }

  private follow(folder: string, onFailure: (message: string) => void): void {
    if (this.folders.has(folder)) return;
    try {
      const watcher = watch(folder, (event, name) => {
        // A log that grows is no reason to look. "rename" stands for any entry that comes or goes.
        if (event === "rename" || !name || name === ".gitignore" || hasScripts(name)) this.schedule();
      });
      // Windows reports the removal of a watched folder as an error.
      watcher.on("error", () => this.schedule());
      this.folders.set(folder, watcher);
    } catch (error) {
      onFailure(`cannot watch '${folder}': ${reasonOf(error)}`);
    }
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.update(), QUIET_MS);
  }
}

export async function watchTypes(globs: string[], flags: { options: object }): Promise<void> {
  // A file is replaced in one synchronous step, so a handler never runs in the middle of a write.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => process.exit(ExitCode.Success));
  // An argument that is wrong from the start ends the command. One that goes wrong later may come right again.
  const { length } = findFiles(globs);
  if (process.exitCode) return;
  await new Watcher(globs, flags).update();
  console.log(`Watching ${count(length, "file")}. Press Ctrl+C to stop.`);
}
