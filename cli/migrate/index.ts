import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Project } from "../../shared/advice/imports/project.ts";
import { ExitCode, exitWith } from "../exit-code.ts";
import { findFiles, searchFiles } from "../find-files.ts";
import { commandFor } from "../setup/package-manager.ts";
import { noChecks } from "./outcome.ts";
import { Plan } from "./plan.ts";
import { clearProgress } from "./progress.ts";
import { reportOf } from "./report.ts";
import { refuseSecondRun } from "./run-lock.ts";
import { scanFiles } from "./scan.ts";
import { showReport } from "./show-report.ts";
import { write } from "./write.ts";
import type { WriteFlags } from "./write.ts";

interface Flags extends WriteFlags {
  write?: boolean;
  casts?: boolean;
  json?: boolean;
  options: object;
}

/** The command as it was typed, for any shell, without `--write`. */
function commandLine(): string {
  const words = process.argv.slice(2).filter((word) => word !== "--write");
  const quoted = words.map((word) => (/^[\w./=-]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`));
  return commandFor(quoted.join(" "));
}

/** Earlier releases kept the originals in this folder during a run. */
function warnOfOldJournal(): void {
  if (!existsSync(".enumsmith-migrate/journal.json")) return;
  console.error(
    "warning: .enumsmith-migrate/ holds the originals of the files that an interrupted run was editing, and its " +
      "journal.json names them. Restore those that you need, and then delete the folder.",
  );
}

export async function migrate(globs: string[], flags: Flags): Promise<void> {
  if (flags.write) refuseSecondRun();
  warnOfOldJournal();
  const files = findFiles(globs);
  const chosen = new Set(files.map((file) => resolve(file)));
  // The others may import or mock the chosen ones.
  const others = globs.length > 0 ? searchFiles([], { onFailure: () => {} }).paths : [];
  const allPaths = [...new Set([...chosen, ...others.map((file) => resolve(file))])];

  try {
    const project = new Project(flags.options, "all");
    const scan = scanFiles(project, files, !!flags.casts, allPaths);
    const plan = new Plan(project, scan.changes, chosen, allPaths, !flags.plugin);
    const outcome = flags.write
      ? await write(plan, flags)
      : { texts: await plan.textsWith(plan.changes, false), checks: noChecks() };
    const report = reportOf(files.length, scan, plan, outcome, !!flags.write);
    clearProgress();
    console.log(flags.json ? JSON.stringify(report, null, 2) : showReport(report, commandLine(), flags));
    if (scan.skipped.length > 0) exitWith(ExitCode.Findings);
  } finally {
    clearProgress();
  }
}
