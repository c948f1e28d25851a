// Finds out which edits the type checkers would see.

import { relative } from "node:path";
import { isComponent } from "../../../shared/host/file-names.ts";
import { packageFolderOf, readManifest } from "../../../shared/host/manifest.ts";
import { memoize } from "../../../shared/host/memoize.ts";
import { scriptBlocks } from "../../../shared/host/script-blocks.ts";
import type { Plan } from "../plan.ts";
import type { WorkingTree } from "../working-tree.ts";
import { importsOf } from "./blame.ts";
import type { Checker } from "./checker.ts";
import { listedFiles } from "./type-checkers.ts";

/** The name in an error's message. After a dot it is only in a code frame, which a linter prints too. */
const PLANTED_NAME = /(?<!\.)enumsmithPlanted(\d+)/g;
const BUILT_FILE = /\.(?:d\.[cm]?ts|[cm]?js)$/;

/** The statement is valid JavaScript and does nothing, in case a dev server loads the file meanwhile. */
function withPlantedError(path: string, text: string, id: number): string {
  const end = isComponent(path) ? scriptBlocks(path, text)[0].end : text.length;
  return `${text.slice(0, end)}\n;void (0).enumsmithPlanted${id};\n${text.slice(end)}`;
}

/** Plants a type error in each file, and returns the files whose error each checker reports. */
export async function findCoverage(
  checkers: Checker[],
  paths: string[],
  tree: WorkingTree,
): Promise<Map<Checker, string[]>> {
  const coverage = new Map<Checker, string[]>();
  for (const checker of checkers) {
    tree.apply(new Map(paths.map((path, i) => [path, withPlantedError(path, tree.originalOf(path), i)])));
    const { lines } = await checker.run("to see which files it checks");
    const reported = [...lines.join("\n").matchAll(PLANTED_NAME)].map(([, id]) => paths[Number(id)]);
    coverage.set(checker, reported);
  }
  return coverage;
}

/** The files that import the package in `folder` through its build output. */
function readersOfBuild(folder: string, plan: Plan, programs: Set<string>[]): string[] {
  const { name, types, typings, main, exports } = readManifest(folder) ?? {};
  const hasBuiltEntry = JSON.stringify([types, typings, main, exports])
    .split('"')
    .some((entry) => BUILT_FILE.test(entry));
  const sources = new Set(plan.allPaths);
  const isInPackage = memoize((path: string) => packageFolderOf(path) === folder);
  const isBuilt = (path: string): boolean => !sources.has(path) && BUILT_FILE.test(path) && isInPackage(path);
  const isSource = (path: string): boolean => !BUILT_FILE.test(path) && isInPackage(path);
  // `paths` or an export condition may lead a type checker to the sources instead.
  const readingSources = programs.filter((all) => [...all].some(isSource) && ![...all].some(isBuilt));
  const readsBuild = (path: string, specifier: string): boolean =>
    `${specifier}/`.startsWith(`${name}/`)
      ? hasBuiltEntry && !readingSources.some((program) => program.has(path))
      : isBuilt(plan.project.open(path, specifier)?.path ?? "");
  return plan.allPaths.filter(
    (path) => !isInPackage(path) && importsOf(plan, path).some((specifier) => readsBuild(path, specifier)),
  );
}

/** The packages that read the built declarations of a changed package, which do not have the edits yet. */
export function findUncheckedPackages(plan: Plan, changed: string[], checkers: Checker[]): string[] {
  const programs = checkers.map(({ baseline }) => listedFiles(baseline));
  const folders = new Set(changed.flatMap((path) => packageFolderOf(path) ?? []));
  const readers = [...folders].flatMap((folder) => readersOfBuild(folder, plan, programs));
  return [...new Set(readers.map((path) => relative(".", packageFolderOf(path) ?? ".") || "."))].sort();
}
