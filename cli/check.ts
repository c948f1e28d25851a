import type { LocatedDiagnostic } from "../shared/host/diagnostics.ts";
import { LINE_PATTERN, reviewLines } from "../shared/host/helpers-line/review.ts";
import { count } from "./count.ts";
import { ExitCode, exitWith } from "./exit-code.ts";
import { findFiles } from "./find-files.ts";
import { addDiagnostics, readAndPlan, showDiagnostics } from "./read-file.ts";

export function check(globs: string[], flags: { json?: boolean; strict?: boolean; options: object }): void {
  const paths = findFiles(globs);
  const diagnostics: LocatedDiagnostic[] = [];
  for (const path of paths) {
    const file = readAndPlan(path, flags.options, LINE_PATTERN);
    addDiagnostics(file, reviewLines(file).findings);
    for (const diagnostic of file.diagnostics) diagnostics.push(diagnostic);
    if (!flags.json) showDiagnostics(file, console.log);
  }
  if (flags.strict && diagnostics.length > 0) exitWith(ExitCode.Findings);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const summary = `${count(errors, "error")} and ${count(diagnostics.length - errors, "warning")}`;
  console.log(
    flags.json ? JSON.stringify(diagnostics, null, 2) : `${summary} in ${count(paths.length, "file")}.`,
  );
}
