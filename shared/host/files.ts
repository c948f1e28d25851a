import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoize } from "./memoize.ts";

/** Returns `undefined` if `work` throws. Use it for failures that another tool reports, such as a broken config. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return !!attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/**
 * Makes a search that starts in a folder and goes up until `find` returns something. The search caches its results,
 * so a process that outlives changes to the files must make a new one.
 */
export function nearest<T>(find: (folder: string) => T | undefined): (folder: string) => T | undefined {
  const search = memoize(
    (folder: string): T | undefined =>
      find(folder) ?? (dirname(folder) === folder ? undefined : search(dirname(folder))),
  );
  return search;
}

/** Like `nearest`, for the folder that has a file with one of these names. */
export function nearestFolderWith(...names: string[]): (folder: string) => string | undefined {
  return nearest((folder) => (names.some((name) => isFile(join(folder, name))) ? folder : undefined));
}
