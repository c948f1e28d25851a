import type { LocatedDiagnostic } from "../shared/host/diagnostics.ts";
import { count } from "./count.ts";
import { findFiles } from "./find-files.ts";
import { readAndPlan, showDiagnostics } from "./read-file.ts";

export function check(globs: string[], flags: { json?: boolean; options: object }): void {
  const paths = findFiles(globs);
  const diagnostics: LocatedDiagnostic[] = [];
  for (const path of paths) {
    const file = readAndPlan(path, flags.options);
    diagnostics.push(...file.diagnostics);
    if (!flags.json) showDiagnostics(file, console.log);
  }
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const summary = `${count(errors, "error")} and ${count(diagnostics.length - errors, "warning")}`;
  console.log(
    flags.json ? JSON.stringify(diagnostics, null, 2) : `${summary} in ${count(paths.length, "file")}.`,
  );
}
