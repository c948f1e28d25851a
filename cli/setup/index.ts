// The set-up check. A missing plugin passes the type checker, and then fails with a message that does not name enumsmith.

import { readFileSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { attempt } from "../../shared/host/files.ts";
import { groupBy } from "../group-by.ts";
import { PLUGIN_NAME } from "./config-file.ts";
import { erasableSyntaxHints } from "./erasable-syntax.ts";
import { gapsOf } from "./gaps.ts";
import { commandFor } from "./package-manager.ts";
import { Folders, Project } from "./project.ts";
import { codeBlock, showGap, shown } from "./show-gap.ts";

/** The files that hold a config and are not scripts. */
const JSON_CONFIGS = ["package.json", ".swcrc", ".babelrc", ".babelrc.json", "babel.config.json"];

function hintsFor(files: string[]): string[] {
  const folders = new Folders();
  const byConfig = new Map<string, string>();
  const others: string[] = [];
  for (const [root, group] of groupBy(files, (file) => folders.rootOf(dirname(file)))) {
    if (root === undefined) continue;
    // Jest chooses its transformer by the extension, and nothing else tells these files apart.
    for (const [file] of groupBy(group, extname).values()) {
      const project = new Project(file, folders);
      for (const gap of attempt(() => gapsOf(project)) ?? []) {
        const key = `${gap.kind} ${gap.config?.path ?? project.folder}`;
        if (!byConfig.has(key)) byConfig.set(key, showGap(gap, project));
      }
    }
    others.push(...erasableSyntaxHints(root, folders.namesIn(root), group));
  }
  return [...byConfig.values(), ...others];
}

/**
 * Hints about the configs around `files`, each of which has an annotation that needs a plugin. A hint has several lines,
 * and no line break at its end. This never throws, since a hint must not change the result of a command.
 */
export function setupHints(files: string[]): string[] {
  return attempt(() => hintsFor(files.map((file) => resolve(file)))) ?? [];
}

/**
 * The hints for `migrate --plugin`, which claims that every tool has the plugin. So it also warns if no file names a
 * plugin at all. `allFiles` are all the scripts of the project.
 */
export function pluginFlagHints(files: string[], allFiles: string[]): string[] {
  const hints = setupHints(files);
  if (hints.length > 0 || files.length === 0) return hints;
  const folders = new Set<string>();
  for (const file of allFiles)
    for (let folder = dirname(resolve(file)); !folders.has(folder); folder = dirname(folder))
      folders.add(folder);
  const configs = [...folders].flatMap((folder) => JSON_CONFIGS.map((name) => join(folder, name)));
  const namesPlugin = (path: string): boolean =>
    !!attempt(() => PLUGIN_NAME.test(readFileSync(path, "utf8")));
  if ([...configs, ...allFiles].some(namesPlugin)) return [];
  const lines = [
    `hint: No config here loads an enumsmith plugin, so the helpers in ${shown(files[0])} would be missing at run time.`,
    "enumsmith's docs/setup.md has the lines for each tool. For Node, tsx or ts-node, add this flag:",
    codeBlock(["--import enumsmith/register"]),
    `To work without a plugin, write "@enumHelpers standalone" and run: ${commandFor("types")}`,
  ];
  return [lines.join("\n")];
}
