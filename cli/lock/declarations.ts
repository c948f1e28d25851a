// Finds the stored declarations of a package, also in files that the run was not given.

import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { EnumModel } from "../../shared/core/model/model.ts";
import { attempt, isFile } from "../../shared/host/files.ts";
import { searchFiles } from "../find-files.ts";
import { readAndPlan } from "../read-file.ts";
import type { ReadFile } from "../read-file.ts";
import { isStored } from "./coverage.ts";
import type { AnnotatedFile, Coverage } from "./coverage.ts";
import type { Lock } from "./entry.ts";

export interface Declaration {
  file: AnnotatedFile;
  /** The file as a lock entry names it. */
  fileInPackage: string;
  model: EnumModel;
}

export interface Declarations {
  /** By key. More than one under a key is an error. */
  stored: Map<string, Declaration[]>;
  /** Those in the files that the lock names, which lack the option. */
  unstored: Map<string, Declaration>;
  /** Locked keys that were not found, and may be in a file that has an error. */
  unknown: Set<string>;
  /** Files outside the run that had to be read, and have errors. */
  failedFiles: ReadFile[];
}

const keyOf = ({ name, options }: EnumModel): string => options.name || name;

export function findDeclarations(
  folder: string,
  filesOfRun: AnnotatedFile[],
  lock: Lock,
  coverage: Coverage,
  options: object,
): Declarations {
  const found: Declarations = { stored: new Map(), unstored: new Map(), unknown: new Set(), failedFiles: [] };
  const files = new Set(filesOfRun);
  const read = (path: string): AnnotatedFile | undefined => {
    const known = coverage.get(path);
    if (known || !isFile(path)) return known;
    const file = readAndPlan(relative(".", path), options);
    if (file.hasFailed) found.failedFiles.push(file);
    return coverage.add(file);
  };
  const declarationsIn = (file: AnnotatedFile): Declaration[] => {
    if (coverage.packageOf(dirname(file.realPath)) !== folder) return [];
    const fileInPackage = relative(folder, file.realPath).replaceAll(sep, "/");
    return file.models.map((model) => ({ file, fileInPackage, model }));
  };
  const addStored = (declaration: Declaration): void => {
    const key = keyOf(declaration.model);
    found.stored.set(key, [...(found.stored.get(key) ?? []), declaration]);
  };

  const lockedFiles = new Map<string, AnnotatedFile | undefined>();
  for (const [key, { file }] of lock) if (file !== undefined) lockedFiles.set(key, read(join(folder, file)));
  for (const file of lockedFiles.values()) if (file) files.add(file);
  for (const declaration of [...files].flatMap(declarationsIn)) {
    const key = keyOf(declaration.model);
    if (isStored(declaration.model)) addStored(declaration);
    else if (lockedFiles.get(key) === declaration.file) found.unstored.set(key, declaration);
  }

  // A declaration that is not where the lock says may have moved to a file outside the run.
  const missing = [...lockedFiles.keys()].filter((key) => !found.stored.has(key) && !found.unstored.has(key));
  for (const key of missing) if (lockedFiles.get(key)?.hasFailed) found.unknown.add(key);
  if (missing.length === found.unknown.size) return found;
  for (const path of searchFiles([folder], { onFailure: () => {} }).paths) {
    const text = attempt(() => readFileSync(path, "utf8")) ?? "";
    const mentioned = text.includes("stored") ? missing.filter((key) => text.includes(key)) : [];
    const file = mentioned.length > 0 ? read(path) : undefined;
    if (file?.hasFailed) for (const key of mentioned) found.unknown.add(key);
    if (!file || files.has(file)) continue;
    files.add(file);
    declarationsIn(file)
      .filter(({ model }) => isStored(model) && mentioned.includes(keyOf(model)))
      .forEach(addStored);
  }
  return found;
}
