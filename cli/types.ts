import writeFileAtomic from "write-file-atomic";
import { isDeclarationFile } from "../shared/core/text/source.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { count } from "./count.ts";
import { updateDeclareLines } from "./declare-lines.ts";
import { ExitCode } from "./exit-code.ts";
import { findFiles } from "./find-files.ts";
import { readAndPlan, showDiagnostics } from "./read-file.ts";

/** A file that has lost its last annotation may still have a `declare` line to remove. */
const PATTERN = new RegExp(`${TAG_PATTERN.source}|["']enumsmith["']`, "i");

export async function types(globs: string[], flags: { check?: boolean; options: object }): Promise<void> {
  const paths = (await findFiles(globs)).filter(
    (path) => /\.[cm]?tsx?$/.test(path) && !isDeclarationFile(path),
  );
  let changed = 0;
  for (const path of paths) {
    const file = await readAndPlan(path, flags.options, PATTERN);
    showDiagnostics(file, console.error);
    const updated = file.parsed ? await updateDeclareLines(file.parsed) : file.text;
    if (updated === file.text) continue;
    changed++;
    if (!flags.check) await writeFileAtomic(path, updated);
    console.log(`${flags.check ? "Out of date" : "Updated"}: ${path}`);
  }
  const share = `${changed} of ${count(paths.length, "file")}`;
  if (flags.check && changed > 0) {
    console.log(`${share} would change. Run \`enumsmith types\`.`);
    process.exitCode = ExitCode.Findings;
  } else {
    console.log(`${share} ${flags.check ? "would change" : "changed"}.`);
  }
}
