import { applyEdits } from "../shared/host/editing/edits.ts";
import { withPrettier } from "../shared/host/editing/prettier.ts";
import { LINE_PATTERN, reviewLines } from "../shared/host/helpers-line/review.ts";
import { count } from "./count.ts";
import { ExitCode, exitWith } from "./exit-code.ts";
import { findFiles } from "./find-files.ts";
import { addDiagnostics, needsPlugin, readAndPlan, showDiagnostics, showSetupHints } from "./read-file.ts";
import type { ReadFile } from "./read-file.ts";
import { commandFor } from "./setup/package-manager.ts";
import { finishWritesOnSignal, handleSignals } from "./signals.ts";
import { replaceText } from "./write-file.ts";

interface Flags {
  check?: boolean;
  options: object;
}

/** Brings one file's helpers lines up to date, and says whether it changed; with `check`, whether it has to. */
export async function updateFile(
  path: string,
  flags: Flags,
): Promise<{ file: ReadFile; isChanged: boolean }> {
  const file = readAndPlan(path, flags.options, { pattern: LINE_PATTERN });
  const { isOutdated, edits, refusals, notes } = reviewLines(file);
  addDiagnostics(file, refusals);
  showDiagnostics(file, console.error);
  const isChanged = flags.check
    ? isOutdated
    : edits.length > 0 && replaceText(file, applyEdits(file.text, await withPrettier(path, edits)));
  if (isChanged) console.log(`${flags.check ? "Out of date" : "Updated"}: ${path}`);
  if (isChanged && !flags.check) for (const note of notes) console.log(`  ${note}`);
  return { file, isChanged };
}

export async function types(globs: string[], flags: Flags): Promise<void> {
  const paths = findFiles(globs);
  const needingPlugin: string[] = [];
  let changed = 0;
  finishWritesOnSignal();
  for (const path of paths) {
    const { file, isChanged } = await updateFile(path, flags);
    if (isChanged) changed++;
    if (needsPlugin(file)) needingPlugin.push(path);
    await handleSignals();
  }
  await showSetupHints(needingPlugin);
  const share = `${changed} of ${count(paths.length, "file")}`;
  if (flags.check && changed > 0) {
    console.log(`${share} would change. Run \`${commandFor("types")}\`.`);
    exitWith(ExitCode.Findings);
  } else {
    console.log(`${share} ${flags.check ? "would change" : "changed"}.`);
  }
}
