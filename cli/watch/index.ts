import { realpathSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { count } from "../count.ts";
import { ExitCode, reasonOf, reportFailure } from "../exit-code.ts";
import { findFiles, searchFiles } from "../find-files.ts";
import { FolderWatchers } from "./folder-watchers.ts";
import { needsPlugin, showSetupHints } from "../read-file.ts";
import { STOP_SIGNALS } from "../signals.ts";
import { updateFile } from "../types.ts";

/** A save may take several steps, and a checkout many saves, so a pass waits for this long a silence. */
const QUIET_MS = 100;

/** A file that is written all the time would put the pass off for ever. */
const LONGEST_WAIT_MS = 500;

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
  private watchers?: FolderWatchers;
  private versions = new Map<string, string | undefined>();
  private failures = new Set<string>();
  private passes = Promise.resolve();
  private isScheduled = false;
  private hasNewEvent = false;

  constructor(
    private readonly globs: string[],
    private readonly flags: { options: object },
  ) {}

  /** Resolves when the first pass is over. */
  start(): Promise<void> {
    this.passes = this.updateChanged(true);
    return this.passes;
  }

  private schedule(): void {
    this.hasNewEvent = true;
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.passes = this.passes.then(async () => {
      for (let waited = 0; this.hasNewEvent && waited < LONGEST_WAIT_MS; waited += QUIET_MS) {
        this.hasNewEvent = false;
        await sleep(QUIET_MS);
      }
      this.isScheduled = false;
      await this.updateChanged(!this.hasNewEvent);
    });
  }

  private async updateChanged(isQuiet: boolean): Promise<void> {
    const before = this.versions;
    // Taken before a file is read, so that a save in between causes another update.
    this.versions = new Map(this.search().map((path) => [path, versionOf(path)]));
    // Without a silence, each file has to show that it is not in the middle of a save. If it is, another pass follows.
    if (!isQuiet) await sleep(QUIET_MS);
    const needingPlugin: string[] = [];
    for (const [path, version] of this.versions) {
      if (version === before.get(path) || version !== versionOf(path)) continue;
      try {
        const { file, isChanged } = await updateFile(path, this.flags);
        // The set-up is checked at the start, and again for a new helpers line, but not on every save.
        if (needsPlugin(file) && (isChanged || before.size === 0)) needingPlugin.push(path);
      } catch (error) {
        reportFailure(`cannot update '${path}': ${reasonOf(error)}`);
      }
    }
    await showSetupHints(needingPlugin);
  }

  private search(): string[] {
    const { failures } = this;
    this.failures = new Set();
    const onFailure = (message: string): void => {
      if (!failures.has(message)) reportFailure(message);
      this.failures.add(message);
    };
    const watchers = new FolderWatchers(() => this.schedule());
    const onFolder = (folder: string): void => {
      try {
        watchers.add(folder);
      } catch (error) {
        onFailure(`cannot watch '${folder}': ${reasonOf(error)}`);
      }
    };
    onFolder(realpathSync.native("."));
    const { paths } = searchFiles(this.globs, { onFailure, onFolder });
    // Replaced, since a folder may be a new one of the same name; and closed last, so that no event is missed.
    this.watchers?.close();
    this.watchers = watchers;
    return paths;
  }
}

export async function watchTypes(globs: string[], flags: { options: object }): Promise<void> {
  // A file is replaced in one synchronous step, so a handler never runs in the middle of a write.
  for (const signal of STOP_SIGNALS) process.on(signal, () => process.exit(ExitCode.Success));
  // An argument that is wrong from the start ends the command. One that goes wrong later may come right again.
  const { length } = findFiles(globs);
  if (process.exitCode) return;
  await new Watcher(globs, flags).start();
  console.log(`Watching ${count(length, "file")}. Press Ctrl+C to stop.`);
}
