// The config that a file is compiled with, and what it says about imports.

import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, createPathsMatcher, parseTsconfig } from "get-tsconfig";
import type { TsConfigJson } from "get-tsconfig";
import type TypeScript from "typescript";
import { isComponent } from "../../host/file-names.ts";
import { attempt, isFile } from "../../host/files.ts";
import { memoize } from "../../host/memoize.ts";

type Resolve = (specifier: string, importer: string) => string | undefined;

export interface TsConfig {
  path: string;
  options: TsConfigJson.CompilerOptions;
  includes(file: string): boolean;
  /** Where `paths` and `baseUrl` lead. */
  aliasTargets(specifier: string): string[];
  /** Returns `undefined` too if the project has no TypeScript with an API. */
  askTypeScript: Resolve;
}

/** Throws if TypeScript is not installed, or is a version without an API, such as 7. */
function typeScriptResolver(configPath: string): Resolve {
  const ts = createRequire(configPath)("typescript") as typeof TypeScript;
  // Only the options are needed, so the config's files are not listed.
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(configPath, {}, host)!;
  const cache = ts.createModuleResolutionCache(dirname(configPath), (name) => name, options);
  const modeOf = memoize((file: string) =>
    ts.getImpliedNodeFormatForFile?.(file, cache.getPackageJsonInfoCache(), host, options),
  );
  return (specifier, importer) =>
    ts.resolveModuleName(specifier, importer, options, host, cache, undefined, modeOf(importer))
      .resolvedModule?.resolvedFileName;
}

function readConfig(path: string): TsConfig {
  const config = parseTsconfig(path);
  const matchAlias = attempt(() => createPathsMatcher({ path, config }));
  const matchFile = createFilesMatcher({ path, config });
  const loadResolver = memoize<void, Resolve | undefined>(() => attempt(() => typeScriptResolver(path)));
  return {
    path,
    options: config.compilerOptions ?? {},
    // A component belongs where a script beside it would.
    includes: (file) => !!matchFile(isComponent(file) ? `${file}.ts` : file),
    aliasTargets: (specifier) => (matchAlias?.(specifier) ?? []).map((target) => resolve(target)),
    askTypeScript: (specifier, importer) => loadResolver()?.(specifier, importer),
  };
}

/** A folder's main config, followed by the others beside it, such as Vite's `tsconfig.app.json`. */
export function configsIn(folder: string): TsConfig[] | undefined {
  const main = ["tsconfig.json", "jsconfig.json"].find((name) => isFile(join(folder, name)));
  if (!main) return undefined;
  const others = readdirSync(folder).filter((name) => name !== main && /tsconfig.*\.json$/.test(name));
  return [main, ...others].flatMap((name) => attempt(() => readConfig(join(folder, name))) ?? []);
}

/** Those of a folder's configs that may be the one for a file. */
export function configsFor(file: string, configs: TsConfig[]): TsConfig[] {
  if (configs.length < 2 || configs[0].includes(file)) return configs.slice(0, 1);
  const owners = configs.filter((config) => config.includes(file));
  return owners.length > 0 ? owners : configs;
}
