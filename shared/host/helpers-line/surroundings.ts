// What a line has to allow for outside its own file.

import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { getTsconfig, parseTsconfig } from "get-tsconfig";
import { attempt, isFile } from "../files.ts";
import { foldersInPackage, manifestOf } from "../manifest.ts";
import { moduleTypeOf } from "../module-type.ts";
import { isTypeScript } from "../parse.ts";
import type { ParsedFile } from "../parse.ts";

const NUXT_CONFIGS = ["ts", "js", "mts", "mjs"].map((extension) => `nuxt.config.${extension}`);

/**
 * Nuxt's auto-imports find exports by a pattern. It takes `export declare const` for a type, and a key in a standalone
 * line for one more export; an `export { X }` it reads right. Any file of an app or a layer may be scanned, through
 * `imports.dirs`, a module or an `export *`.
 */
function isInNuxt(path: string): boolean {
  const { dependencies, devDependencies } = manifestOf(path);
  return (
    "nuxt" in { ...dependencies, ...devDependencies } ||
    foldersInPackage(path).some((folder) => NUXT_CONFIGS.some((name) => isFile(join(folder, name))))
  );
}

/** Whether a file has nothing that makes it a module, so that other files may be using its names. */
function looksGlobal({ program, block, source }: ParsedFile): boolean {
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
function isModuleAnyway(path: string): boolean {
  if (moduleTypeOf(path) === "module") return true;
  const { module = "", moduleDetection } =
    attempt(() => getTsconfig(dirname(resolve(path)))?.config.compilerOptions) ?? {};
  return moduleDetection ? moduleDetection === "force" : /^node/i.test(module);
}

/** Libraries often turn the option on in `tsconfig.build.json` only, so every config in the package counts. */
function usesIsolatedDeclarations(path: string): boolean {
  return foldersInPackage(path).some((folder) =>
    attempt(() => readdirSync(folder))
      ?.filter((name) => /^tsconfig.*\.json$/.test(name))
      .some((name) => attempt(() => parseTsconfig(join(folder, name)).compilerOptions?.isolatedDeclarations)),
  );
}

/** What a script allows or requires of its lines. Other files are read only when an answer is needed. */
export class Surroundings {
  /** Vue's `<script setup>` may export types only. */
  readonly canExport: boolean;
  readonly looksGlobal: boolean;
  readonly #file: ParsedFile;
  #canImport: boolean | undefined;
  #isAutoImported: boolean | undefined;
  #exportsNeedTypes: boolean | undefined;

  constructor(file: ParsedFile) {
    this.#file = file;
    this.canExport = !file.block?.isSetup;
    this.looksGlobal = looksGlobal(file);
  }

  /** Whether it can import a value without hiding its names from other files. */
  get canImport(): boolean {
    const { plan, source } = this.#file;
    return (this.#canImport ??= !this.looksGlobal || plan.usesRequire || isModuleAnyway(source.fileName));
  }

  get isAutoImported(): boolean {
    const { block, source } = this.#file;
    return (this.#isAutoImported ??= !block && isInNuxt(source.fileName));
  }

  get exportsNeedTypes(): boolean {
    const { language, source } = this.#file;
    return (this.#exportsNeedTypes ??= isTypeScript(language) && usesIsolatedDeclarations(source.fileName));
  }
}
