import { existsSync } from "node:fs";
import { ExitCode, exitWith } from "../exit-code.ts";
import { commandFor } from "../setup/package-manager.ts";
import { Plan } from "./plan.ts";
import { clearProgress } from "./progress.ts";
import { reportOf } from "./report.ts";
import { refuseSecondRun } from "./run-lock.ts";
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
  try {
    const plan = new Plan(globs, flags);
    const report = await reportOf(plan, flags.write ? await write(plan, flags) : undefined);
    clearProgress();
    console.log(flags.json ? JSON.stringify(report, null, 2) : showReport(report, commandLine(), flags));
    if (report.skipped.length > 0) exitWith(ExitCode.Findings);
  } finally {
    clearProgress();
  }
}
