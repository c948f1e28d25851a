// Finds the type checkers that the project has installed, for each config that reads an edited file.

import { basename, dirname, isAbsolute, join, parse, relative, resolve } from "node:path";
import { parseTsconfig } from "get-tsconfig";
import type { TsConfigJson } from "get-tsconfig";
import { attempt, isFile, nearest } from "../../../shared/host/files.ts";
import { manifestOf, packageFolderOf, readManifest } from "../../../shared/host/manifest.ts";
import { memoize } from "../../../shared/host/memoize.ts";
import { scriptOf } from "../packages.ts";
import type { WorkingTree } from "../working-tree.ts";
import { realPath } from "./blame.ts";
import { Checker } from "./checker.ts";
import type { Output } from "./checker.ts";

/** Each package with its command, in the order of preference. */
const COMPILERS = [
  ["vue-tsc", "vue-tsc"],
  ["typescript", "tsc"],
  ["@typescript/native-preview", "tsgo"],
];

/** With these, tsc writes nothing and reuses no earlier result. */
const FLAGS = [
  ["--noEmit", "--emitDeclarationOnly", "false"],
  ["--composite", "false", "--incremental", "false", "--tsBuildInfoFile", "null"],
  ["--pretty", "false", "--listFiles"],
].flat();

const readConfig = memoize((path: string): TsConfigJson => attempt(() => parseTsconfig(path)) ?? {});

const nearestConfig = nearest((folder) => [join(folder, "tsconfig.json")].find(isFile));

function compilerIn(folder: string): { name: string; script: string } | undefined {
  return COMPILERS.flatMap(([packageName, name]) => {
    const script = scriptOf(packageName, name, folder);
    return script ? { name, script } : [];
  })[0];
}

/** The configs that a config refers to, and those of the build and the tests, which may be stricter or read more files. */
function relatedConfigs(config: string): string[] {
  const folder = dirname(config);
  const references = (readConfig(config).references ?? []).map(({ path }) => path);
  const scripts = Object.values(readManifest(folder)?.scripts ?? {}).join(" ");
  const inScripts = scripts.match(/[\w./-]*\btsconfig[\w.-]*\.json/g) ?? [];
  return [...references, ...inScripts, "tsconfig.build.json", "tsconfig.spec.json", "tsconfig.test.json"]
    .map((path) => resolve(folder, path))
    .flatMap((path) => [path, join(path, "tsconfig.json")].find(isFile) ?? []);
}

/**
 * A project sees its references through their built declarations, which lack the edits, and a build would leave files
 * behind. `references` is not inherited, so a config that extends the real one reads their sources instead.
 */
function withoutReferences(config: string, tree: WorkingTree): string {
  const path = join(dirname(config), `.enumsmith-${basename(config)}`);
  // Sources outside `rootDir` are errors, which would hide others. But `#` imports are resolved through `rootDir`.
  const compilerOptions = manifestOf(config).imports ? {} : { rootDir: parse(config).root };
  tree.writeTemporary(path, JSON.stringify({ extends: `./${basename(config)}`, compilerOptions }));
  return path;
}

/** The real paths of the project's own files among those that tsc has listed. */
export function listedFiles({ lines }: Output): Set<string> {
  const isSource = (line: string): boolean => isAbsolute(line) && !/[\\/]node_modules[\\/]/.test(line);
  return new Set(lines.filter(isSource).map(realPath));
}

async function checkerFor(config: string, edited: string[], tree: WorkingTree): Promise<Checker | undefined> {
  const { files, include, references = [], compilerOptions } = readConfig(config);
  const compiler = compilerIn(dirname(config));
  const hasOnlyReferences = (files ?? include)?.length === 0 && !include?.length;
  if (!compiler || hasOnlyReferences) return undefined;

  const project = references.length > 0 ? withoutReferences(config, tree) : config;
  // `composite` implies `declaration`, which has errors of its own.
  const implied = compilerOptions?.composite ? ["--declaration"] : [];
  const words = [compiler.script, "--project", project, ...FLAGS, ...implied];
  const cwd = resolve();
  const checker = new Checker(compiler.name, { words, cwd }, `${compiler.name} (${relative(".", config)})`);
  const mayReadEdits = (output: Output): boolean => {
    const listed = listedFiles(output);
    const hasCrashed = output.hasFailed && output.problems.length === 0;
    return hasCrashed || edited.some((path) => listed.has(path));
  };
  // Most projects of a monorepo read no edited file, and listing is quicker than checking.
  if (!edited.some((path) => nearestConfig(dirname(path)) === join(dirname(config), "tsconfig.json"))) {
    const listing = await checker.run("to list its files", { words: [...words, "--listFilesOnly"], cwd });
    if (!mayReadEdits(listing)) return undefined;
  }
  await checker.runBaseline();
  return mayReadEdits(checker.baseline) ? checker : undefined;
}

/** The checkers, each with its baseline. Any of `allPaths` may import an edited file. */
export async function findTypeCheckers(
  edited: string[],
  allPaths: string[],
  tree: WorkingTree,
): Promise<Checker[]> {
  const checkers: Checker[] = [];
  const configs = new Set(allPaths.flatMap((path) => nearestConfig(dirname(path)) ?? []));
  for (const config of configs) {
    for (const related of relatedConfigs(config)) configs.add(related);
    const checker = await checkerFor(config, edited, tree);
    if (checker) checkers.push(checker);
  }
  for (const cwd of new Set(edited.flatMap((path) => packageFolderOf(path) ?? []))) {
    const script = scriptOf("svelte-check", "svelte-check", cwd);
    if (!script) continue;
    const words = [script, "--output", "machine", "--threshold", "error"];
    const checker = new Checker("svelte-check", { words, cwd });
    await checker.runBaseline();
    checkers.push(checker);
  }
  return checkers;
}

/** Why `findTypeCheckers` found none for a TypeScript file. */
export function whyNoTypeChecker(path: string): string {
  const isMissing = nearestConfig(dirname(path)) && !compilerIn(dirname(path));
  return isMissing ? "TypeScript is not installed" : `no tsconfig.json includes ${relative(".", path)}`;
}
