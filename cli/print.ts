import { hasScripts } from "../shared/host/file-names.ts";
import { printInsertion } from "../shared/host/print.ts";
import { notAScript } from "./find-files.ts";
import { readAndPlan, showDiagnostics } from "./read-file.ts";

export function print(path: string, flags: { options: object }): void {
  const file = readAndPlan(path, flags.options, { checksOnly: false });
  const insertions = file.scripts.flatMap(({ plan }) => plan.insertions);
  // A file with another ending, such as an executable without one, counts as a script if it turns out to have helpers.
  if (insertions.length === 0 && !hasScripts(path)) throw new Error(notAScript(path));
  showDiagnostics(file, console.error);
  const statements = insertions.flatMap((insertion) => printInsertion(insertion, true));
  if (statements.length > 0) console.log(statements.join("\n\n"));
  else if (file.diagnostics.length === 0 && !process.exitCode)
    console.error(`Nothing is generated for ${path}.`);
}
