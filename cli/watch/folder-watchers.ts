import { watch } from "node:fs";
import type { FSWatcher } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { hasScripts } from "../../shared/host/file-names.ts";

/**
 * On Windows a watcher holds its folder open, which keeps that folder or those around it from being deleted or renamed.
 * So there one watcher serves a whole tree. Elsewhere Node would do that by walking all of it, node_modules too.
 */
const IS_RECURSIVE = process.platform === "win32";

/** Tells of changes to the entries of some folders. */
export class FolderWatchers {
  private readonly folders = new Set<string>();
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(private readonly onChange: () => void) {}

  /** `folder` is absolute, with its links resolved. Throws if it cannot be watched. */
  add(folder: string): void {
    if (this.folders.has(folder)) return;
    this.folders.add(folder);
    if (IS_RECURSIVE && [...this.watchers.keys()].some((root) => folder.startsWith(join(root, sep)))) return;
    const watcher = watch(folder, { recursive: IS_RECURSIVE }, (event, name) => {
      if (!name || this.matters(event, join(folder, name))) this.onChange();
    });
    // Windows reports the removal of a watched folder as an error.
    watcher.on("error", this.onChange);
    this.watchers.set(folder, watcher);
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private matters(event: string, path: string): boolean {
    if (IS_RECURSIVE && !this.folders.has(dirname(path))) return false;
    // A log that grows is no reason to look. "rename" stands for any entry that comes or goes.
    return event === "rename" || basename(path) === ".gitignore" || hasScripts(path);
  }
}
