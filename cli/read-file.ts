import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { unsupportedEncoding } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { Diagnostic } from "../shared/core/diagnostics/report.ts";
import { Range } from "../shared/core/text/source.ts";
import { describe, locate } from "../shared/host/diagnostics.ts";
import type { LocatedDiagnostic } from "../shared/host/diagnostics.ts";
import { parseAndPlan } from "../shared/host/parse.ts";
import type { ParsedFile } from "../shared/host/parse.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { ExitCode } from "./exit-code.ts";

export interface ReadFile {
  text: string;
  diagnostics: LocatedDiagnostic[];
  /** Absent if the file has an error, or nothing for enumsmith. */
  parsed?: ParsedFile;
}

/** Reads and plans a file if its text matches `pattern`. An error in it sets the exit code. */
export async function readAndPlan(
  path: string,
  options: object,
  pattern: RegExp = TAG_PATTERN,
): Promise<ReadFile> {
  const bytes = await readFile(path);
  const decoded = bytes.toString("utf8");
  // UTF-16 and UTF-32 write ASCII with zero bytes in between, with or without a byte-order mark.
  const isWide = !pattern.test(decoded);
  const text = isWide ? decoded.replaceAll("\0", "") : decoded;
  if (isWide && !pattern.test(text)) return { text, diagnostics: [] };

  let parsed: ParsedFile | undefined;
  let found: Diagnostic[];
  if (isWide) {
    found = [new Diagnostic(unsupportedEncoding("UTF-16 or UTF-32"), new Range(0, 0))];
  } else if (!isUtf8(bytes)) {
    const start = text.indexOf("\ufffd");
    found = [
      new Diagnostic(
        unsupportedEncoding("a legacy encoding, such as Windows-1252"),
        new Range(start, start + 1),
      ),
    ];
  } else {
    parsed = parseAndPlan(path, text, options);
    found = parsed.plan.diagnostics;
  }
  const diagnostics = found.map((diagnostic) => locate(path, text, diagnostic));
  if (!found.some(({ problem }) => problem.isError)) return { text, diagnostics, parsed };
  process.exitCode = ExitCode.Findings;
  return { text, diagnostics };
}

export function showDiagnostics({ text, diagnostics }: ReadFile, write: (text: string) => void): void {
  for (const diagnostic of diagnostics) write(`${describe(text, diagnostic)}\n`);
}
