// Collects what a run needs for its lock files: the packages that it covers, and the annotated files that it has read.

import { realpathSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { EnumModel } from "../../shared/core/model/model.ts";
import { attempt, isFile, nearestFolderWith } from "../../shared/host/files.ts";
import { findFiles } from "../find-files.ts";
import type { ReadFile } from "../read-file.ts";

export const LOCK_FILE_NAME = "enumsmith.lock.json";

export interface AnnotatedFile {
  /** As it is shown. */
  path: string;
  realPath: string;
  text: string;
  models: EnumModel[];
  /** It has an error or cannot be read, so its declarations are unknown. */
  hasFailed: boolean;
}

export const isStored = (model: EnumModel): boolean => model.options.stored.length > 0;

const realPathOf = (path: string): string => attempt(() => realpathSync.native(path)) ?? resolve(path);

export class Coverage {
  /** A lock file still counts after its package.json is deleted, since a new one further up would forget what is stored. */
  private readonly nearestPackage = nearestFolderWith("package.json", LOCK_FILE_NAME);
  private readonly workingFolder = realPathOf(".");
  private readonly packages = new Set<string>();
  /** By real path, so that a file and a link to it are one. */
  private readonly files = new Map<string, AnnotatedFile>();

  /** A searched folder counts even if it has no script left, since its lock may name a file that was deleted. */
  findFiles(globs: string[]): string[] {
    return findFiles(globs, (folder) => this.packages.add(this.packageOf(folder)));
  }

  /** The folder of the lock file for a real folder. Without a package.json, a new lock goes in the working folder. */
  packageOf(folder: string): string {
    const isInWorkingFolder = `${folder}${sep}`.startsWith(join(this.workingFolder, sep));
    return this.nearestPackage(folder) ?? (isInWorkingFolder ? this.workingFolder : folder);
  }

  add({ path, text, scripts, hasFailed }: ReadFile): AnnotatedFile | undefined {
    const models = scripts.flatMap(({ plan }) => plan.models);
    if (models.length === 0 && !hasFailed) return undefined;
    const realPath = realPathOf(path);
    if (!this.files.has(realPath)) this.files.set(realPath, { path, realPath, text, models, hasFailed });
    return this.files.get(realPath);
  }

  get(path: string): AnnotatedFile | undefined {
    return this.files.get(path) ?? this.files.get(realPathOf(path));
  }

  /** The covered packages that have a lock file or a stored declaration, each with its files that were read. */
  lockedPackages(): Map<string, AnnotatedFile[]> {
    const packages = new Map([...this.packages].sort().map((folder) => [folder, [] as AnnotatedFile[]]));
    for (const file of this.files.values()) packages.get(this.packageOf(dirname(file.realPath)))?.push(file);
    for (const [folder, files] of packages) {
      const hasStored = files.some(({ models }) => models.some(isStored));
      if (!hasStored && !isFile(join(folder, LOCK_FILE_NAME))) packages.delete(folder);
    }
    return packages;
  }
}
