// Finds and reads package.json. Nothing is cached, since editors and watchers outlive changes to it.

import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps";
import { attempt, isFile } from "./files.ts";

export interface Manifest {
  name?: string;
  version?: string;
  private?: boolean;
  type?: string;
  main?: string;
  bin?: string | Record<string, string>;
  exports?: PathConditions;
  imports?: PathConditionsMap;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  [field: string]: unknown;
}

function hasManifest(folder: string): boolean {
  return isFile(join(folder, "package.json"));
}

/** The package.json in a folder. Returns `undefined` if it is missing or broken, which the package manager reports. */
export function readManifest(folder: string): Manifest | undefined {
  if (!hasManifest(folder)) return undefined;
  // `trim` also removes a byte order mark.
  const parsed: unknown = attempt(() =>
    JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trim()),
  );
  return parsed && typeof parsed === "object" ? (parsed as Manifest) : undefined;
}

/** The folders that contain a file, from its own up to the nearest one with a package.json, or else to the root. */
export function foldersInPackage(path: string): string[] {
  const folders: string[] = [];
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    folders.push(folder);
    if (folder === dirname(folder) || hasManifest(folder)) return folders;
  }
}

/** The folder of the package.json that is nearest to a file. */
export function packageFolderOf(path: string): string | undefined {
  const folder = foldersInPackage(path).at(-1)!;
  return hasManifest(folder) ? folder : undefined;
}

/** The package.json that is nearest to a file. It is empty if there is none. */
export function manifestOf(path: string): Manifest {
  return readManifest(foldersInPackage(path).at(-1)!) ?? {};
}
