// What a line has to allow for outside its own file.

import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { getTsconfig } from "get-tsconfig";
import { foldersInPackage, manifestOf } from "../manifest.ts";
import { moduleTypeOf } from "../module-type.ts";
import type { ParsedFile } from "../parse.ts";

const NUXT_CONFIGS = ["ts", "js", "mts", "mjs"].map((extension) => `nuxt.config.${extension}`);

/**
 * Nuxt's auto-imports find exports by a pattern. It takes `export declare const` for a type, and a key in a standalone
 * line for one more export; an `export { X }` it reads right. Any file of an app or a layer may be scanned, through
 * `imports.dirs`, a module or an `export *`.
 */
export function isInNuxt(path: string): boolean {
  const { dependencies, devDependencies } = manifestOf(path);
  return (
    "nuxt" in { ...dependencies, ...devDependencies } ||
    foldersInPackage(path).some((folder) => NUXT_CONFIGS.some((name) => existsSync(join(folder, name))))
  );
}

/** Whether a file has nothing that makes it a module, so that other files may be using its names. */
export function looksGlobal({ program, block, source }: ParsedFile): boolean {
  if (block || /\.[cm][jt]s$/.test(source.fileName)) return false;
  // The parser takes some of TypeScript's own imports and exports for those of a script.
  const hasModuleSyntax = program.body.some((node) =>
    node.type === "TSImportEqualsDeclaration"
      ? node.isExport || node.moduleReference.type === "TSExternalModuleReference"
      : /^(Import|Export|TSExport)/.test(node.type),
  );
  return !hasModuleSyntax && program.sourceType === "script";
}

/** Whether the project makes a module of a file that has no import or export. */
export function isModuleAnyway(path: string): boolean {
  if (moduleTypeOf(path) === "module") return true;
  try {
    const { module = "", moduleDetection } =
      getTsconfig(dirname(resolve(path)))?.config.compilerOptions ?? {};
    return moduleDetection ? moduleDetection === "force" : /^node/i.test(module);
  } catch {
    // A broken tsconfig.json is for the compiler to report.
    return false;
  }
}
