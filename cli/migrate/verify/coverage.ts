// Finds out which edits the type checkers would see.

import { relative } from "node:path";
import { isComponent } from "../../../shared/host/file-names.ts";
import { packageFolderOf, readManifest } from "../../../shared/host/manifest.ts";
import { scriptBlocks } from "../../../shared/host/script-blocks.ts";
import { groupBy } from "../change.ts";
import type { Plan } from "../plan.ts";
import type { WorkingTree } from "../working-tree.ts";
import { importsOf } from "./blame.ts";
import type { Checker } from "./checker.ts";
import { listedFiles } from "./type-checkers.ts";

/** The name in an error's message. After a dot it is only in a code frame, which a linter prints too. */
const PLANTED_NAME = /(?<!\.)enumsmithPlanted(\d+)/g;
const DECLARATION_FILE = /\.d\.[cm]?ts$/;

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

/** The packages that import a changed package through its built declarations, which do not have the edits yet. */
export function findUncheckedPackages(plan: Plan, changed: string[], checkers: Checker[]): string[] {
  const programs = checkers.map(({ baseline }) => listedFiles(baseline));
  const sources = new Set(plan.allPaths);
  const readers = new Set<string>();
  for (const folder of groupBy(changed, packageFolderOf).keys()) {
    const { name, types, typings, main, exports } = (folder ? readManifest(folder) : undefined) ?? {};
    const isBuilt = /\.(?:d\.[cm]?ts|[cm]?js)"/.test(JSON.stringify([types, typings, main, exports]));
    if (!name || !isBuilt) continue;
    // `paths` or an export condition may still lead a type checker to the sources.
    const readingSources = programs.filter((program) => {
      const files = [...program].filter((path) => packageFolderOf(path) === folder);
      return files.length > 0 && files.every((path) => sources.has(path) || !DECLARATION_FILE.test(path));
    });
    for (const path of plan.allPaths) {
      const importsIt = importsOf(plan, path).some((specifier) => `${specifier}/`.startsWith(`${name}/`));
      if (importsIt && !readingSources.some((program) => program.has(path)))
        readers.add(packageFolderOf(path) ?? folder!);
    }
    readers.delete(folder!);
  }
  return [...readers].map((folder) => relative(".", folder) || ".").sort();
}
