import { printInsertion } from "../shared/host/print.ts";
import { readAndPlan, showDiagnostics } from "./read-file.ts";

export async function print(path: string, flags: { options: object }): Promise<void> {
  const file = await readAndPlan(path, flags.options);
  showDiagnostics(file, console.error);
  const statements =
    file.parsed?.plan.insertions.flatMap((insertion) => printInsertion(insertion, true)) ?? [];
  if (statements.length > 0) console.log(statements.join("\n\n"));
  else if (file.diagnostics.length === 0) console.error(`Nothing is generated for ${path}.`);
}
