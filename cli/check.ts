import type { LocatedDiagnostic } from "../shared/host/diagnostics.ts";
import { LINE_PATTERN, reviewLines } from "../shared/host/helpers-line/review.ts";
import { count } from "./count.ts";
import { ExitCode, exitWith } from "./exit-code.ts";
import { Coverage } from "./lock/coverage.ts";
import { addDiagnostics, needsPlugin, readAndPlan, showDiagnostics, showSetupHints } from "./read-file.ts";
import type { ReadFile } from "./read-file.ts";

interface Flags {
  json?: boolean;
  strict?: boolean;
  options: object;
}

/** The files that have findings about a lock. The comparison is loaded only if there is something to compare. */
async function checkLocks(coverage: Coverage, options: object): Promise<ReadFile[]> {
  const packages = coverage.lockedPackages();
  if (packages.size === 0) return [];
  const { filesToShow, reviewPackages } = await import("./lock/review.ts");
  return filesToShow(reviewPackages(packages, coverage, options), () => true);
}

export async function check(globs: string[], flags: Flags): Promise<void> {
  const coverage = new Coverage();
  const paths = coverage.findFiles(globs);
  const needingPlugin: string[] = [];
  const diagnostics: LocatedDiagnostic[] = [];
  const report = (file: ReadFile): void => {
    for (const diagnostic of file.diagnostics) diagnostics.push(diagnostic);
    if (!flags.json) showDiagnostics(file, console.log);
  };
  for (const path of paths) {
    const file = readAndPlan(path, flags.options, { pattern: LINE_PATTERN });
    addDiagnostics(file, reviewLines(file).findings);
    report(file);
    coverage.add(file);
    if (needsPlugin(file)) needingPlugin.push(path);
  }
  (await checkLocks(coverage, flags.options)).forEach(report);
  await showSetupHints(needingPlugin);
  if (flags.strict && diagnostics.length > 0) exitWith(ExitCode.Findings);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const summary = `${count(errors, "error")} and ${count(diagnostics.length - errors, "warning")}`;
  console.log(
    flags.json ? JSON.stringify(diagnostics, null, 2) : `${summary} in ${count(paths.length, "file")}.`,
  );
  if (process.exitCode === ExitCode.Usage && !flags.json)
    console.log("The check is incomplete: see the error above.");
}
