import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

interface Manifest {
  type?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** The folders around a file, from its own to the nearest that has a package.json. */
export function foldersInPackage(path: string): string[] {
  const folders: string[] = [];
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    folders.push(folder);
    if (folder === dirname(folder) || existsSync(join(folder, "package.json"))) return folders;
  }
}

/** The nearest package.json. Empty if there is none. */
export function manifestOf(path: string): Manifest {
  try {
    return (
      JSON.parse(readFileSync(join(foldersInPackage(path).at(-1)!, "package.json"), "utf8").trim()) ?? {}
    );
  } catch {
    // A broken package.json is for the host to report.
    return {};
  }
}
