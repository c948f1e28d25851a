import { resolve } from "node:path";
import { Project } from "../../shared/advice/imports/project.ts";
import { ExitCode, exitWith } from "../exit-code.ts";
import { findFiles, searchFiles } from "../find-files.ts";
import { guard, recover } from "./judge/journal.ts";
import { Plan } from "./plan.ts";
import { clearProgress } from "./progress.ts";
import { reportOf } from "./report.ts";
import { scanFiles } from "./scan.ts";
import { showReport } from "./show-report.ts";
import { write } from "./write.ts";

interface Flags {
  write?: boolean;
  casts?: boolean;
  plugin?: boolean;
  verify?: string;
  force?: boolean;
  json?: boolean;
  options: object;
}

/** The command as it was typed, for any shell, without `--write`. */
function commandLine(): string {
  const words = process.argv.slice(2).filter((word) => word !== "--write");
  return [
    "npx enumsmith",
    ...words.map((word) => (/^[\w./=-]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`)),
  ].join(" ");
}

export async function migrate(globs: string[], flags: Flags): Promise<void> {
  if (process.env.ENUMSMITH_GUARD) return guard(Number(process.env.ENUMSMITH_GUARD));
  if (recover()) console.error("An earlier run was cut short. Its edits are now undone.");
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
      ? await write(plan, allPaths, flags)
      : { texts: await plan.textsWith(plan.changes, false), checkers: [], unchecked: [] };
    const report = reportOf(files.length, scan, plan, outcome, !!flags.write);
    clearProgress();
    console.log(flags.json ? JSON.stringify(report, null, 2) : showReport(report, commandLine(), flags));
    if (scan.skipped.length > 0) exitWith(ExitCode.Findings);
  } finally {
    clearProgress();
  }
}
