import { applyEdits } from "../shared/host/helpers-line/edits.ts";
import { withPrettier } from "../shared/host/helpers-line/prettier.ts";
import { LINE_PATTERN, reviewLines } from "../shared/host/helpers-line/review.ts";
import { count } from "./count.ts";
import { ExitCode, exitWith } from "./exit-code.ts";
import { findFiles } from "./find-files.ts";
import { addDiagnostics, readAndPlan, showDiagnostics } from "./read-file.ts";
import { replaceText } from "./write-file.ts";

interface Flags {
  check?: boolean;
  options: object;
}

/** Brings one file's helpers lines up to date, and says whether it changed; with `check`, whether it has to. */
export async function updateFile(path: string, flags: Flags): Promise<boolean> {
  const file = readAndPlan(path, flags.options, LINE_PATTERN);
  const { findings, edits, refusals } = reviewLines(file);
  addDiagnostics(file, refusals);
  showDiagnostics(file, console.error);
  if ((flags.check ? findings : edits).length === 0) return false;
  if (!flags.check && !replaceText(file, applyEdits(file.text, await withPrettier(path, edits))))
    return false;
  console.log(`${flags.check ? "Out of date" : "Updated"}: ${path}`);
  return true;
}

export async function types(globs: string[], flags: Flags): Promise<void> {
  const paths = findFiles(globs);
  let changed = 0;
  for (const path of paths) if (await updateFile(path, flags)) changed++;
  const share = `${changed} of ${count(paths.length, "file")}`;
  if (flags.check && changed > 0) {
    console.log(`${share} would change. Run \`enumsmith types\`.`);
    exitWith(ExitCode.Findings);
  } else {
    console.log(`${share} ${flags.check ? "would change" : "changed"}.`);
  }
}
