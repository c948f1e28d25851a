// `--write`: makes the changes that the project's checkers accept.

import { accessSync, constants, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { attempt } from "../../shared/host/files.ts";
import { packageFolderOf, readManifest } from "../../shared/host/manifest.ts";
import { memoize } from "../../shared/host/memoize.ts";
import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";
import { ExitCode, exitWith } from "../exit-code.ts";
import { pluginFlagHints } from "../setup/index.ts";
import { installedFolder } from "../setup/packages.ts";
import { countLines, needsAnnotation, pathsOf } from "./change.ts";
import type { Change } from "./change.ts";
import { formatLike } from "./formatter.ts";
import { noChecks } from "./outcome.ts";
import type { Outcome } from "./outcome.ts";
import type { Plan } from "./plan.ts";
import { clearProgress, showProgress } from "./progress.ts";
import { unrestorable } from "./restorable.ts";
import { verifyEdits } from "./verify/index.ts";
import { WorkingTree } from "./working-tree.ts";

export interface WriteFlags {
  verify?: string;
  force?: boolean;
  plugin?: boolean;
}

function isWritable(path: string): boolean {
  // Root has access to every file, so the mode is tested too.
  return !!attempt(() => (accessSync(path, constants.W_OK), statSync(path).mode & 0o222));
}

function manifestName(folder: string): string {
  return relative(".", join(folder, "package.json"));
}

function skipUnwritable(plan: Plan, isForced: boolean): void {
  const unsafe = unrestorable(isForced ? [] : [...new Set(plan.changes.flatMap(pathsOf))]);
  const skipReason = memoize((path: string) => {
    const name = relative(".", path);
    if (unsafe.has(path)) return `${name} ${unsafe.get(path)}`;
    if (!isWritable(path)) return `${name} is read-only`;
    if (installedFolder("enumsmith", dirname(path))) return undefined;
    const manifest = manifestName(packageFolderOf(path) ?? ".");
    return `${name} cannot import enumsmith. Add it to "dependencies" in ${manifest}, and install it`;
  });
  const before = plan.changes.length;
  plan.leaveOut((change) => pathsOf(change).map(skipReason).find(Boolean));
  if (plan.changes.length < before) exitWith(ExitCode.Usage);
}

/** A production install leaves out `devDependencies`, and the dependencies of other workspace packages. */
function warnOfMissingDependency(texts: Map<string, string>): void {
  const importers = [...texts].filter(([, text]) => /["']enumsmith["']/.test(text) || TAG_PATTERN.test(text));
  for (const folder of new Set(importers.flatMap(([path]) => packageFolderOf(path) ?? []))) {
    const { dependencies, peerDependencies } = readManifest(folder) ?? {};
    if ("enumsmith" in { ...dependencies, ...peerDependencies }) continue;
    console.error(
      `warning: the new code imports enumsmith at run time. Add it to "dependencies" in ${manifestName(folder)}.`,
    );
  }
}

type TextsWith = (changes: Change[]) => Promise<Map<string, string>>;

/** Gives the new text of each file, as the project's formatter lays it out. */
function formattedTexts(plan: Plan): TextsWith {
  // Most files have the same text in every round.
  const formatterOf = memoize((path: string) =>
    memoize((text: string) => formatLike(path, plan.project.fileAt(path).text, text)),
  );
  return async (changes) => {
    const texts = await plan.textsWith(changes, true);
    for (const [path, text] of texts) {
      showProgress(`Formatting ${relative(".", path)}`, true);
      texts.set(path, await formatterOf(path)(text));
    }
    return texts;
  };
}

/** An option list is rewritten to make its file shorter, but a formatter can spread the new call over more lines. */
async function skipListsThatGrow(plan: Plan, textsWith: TextsWith): Promise<void> {
  const texts = await textsWith(plan.changes.filter(({ usesHelpers }) => !usesHelpers));
  plan.leaveOut(({ usesHelpers, context: { code } }) =>
    !usesHelpers && countLines(texts.get(code.path)!) >= countLines(code.text)
      ? "its file would be no shorter after formatting"
      : undefined,
  );
}

/** Afterwards the plan has only the changes that were made. */
export async function write(plan: Plan, flags: WriteFlags): Promise<Outcome> {
  const textsWith = formattedTexts(plan);
  skipUnwritable(plan, !!flags.force);
  await skipListsThatGrow(plan, textsWith);
  if (plan.changes.length === 0) return { texts: new Map(), checks: noChecks() };
  const tree = new WorkingTree((path) => plan.project.fileAt(path).text);
  const textsOfPlan = (): Promise<Map<string, string>> => textsWith(plan.changes);
  const outcome = await tree.transact(() => verifyEdits(plan, tree, textsOfPlan, flags.verify));

  clearProgress();
  warnOfMissingDependency(outcome.texts);
  const annotated = plan.changes.filter(needsAnnotation).map(({ declaringFile }) => declaringFile);
  for (const hint of flags.plugin ? pluginFlagHints(annotated, plan.allPaths) : [])
    console.error(`${hint}\n`);
  return outcome;
}
