import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { unsupportedEncoding } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { Diagnostic } from "../shared/core/diagnostics/report.ts";
import { Range } from "../shared/core/text/source.ts";
import { describe, locate } from "../shared/host/diagnostics.ts";
import type { LocatedDiagnostic } from "../shared/host/diagnostics.ts";
import { moduleTypeOf } from "../shared/host/module-type.ts";
import type { ParsedFile } from "../shared/host/parse.ts";
import { planScripts } from "../shared/host/plan-scripts.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { ExitCode, exitWith, reasonOf, reportFailure } from "./exit-code.ts";

export interface ReadFile {
  path: string;
  text: string;
  diagnostics: LocatedDiagnostic[];
  /**
   * The file, or each script block of a component, with the file's offsets. None if the file has an error, or nothing
   * for enumsmith.
   */
  scripts: ParsedFile[];
  /** It has an error, or could not be read. */
  hasFailed: boolean;
}

export function emptyFile(path: string, text: string): ReadFile {
  return { path, text, diagnostics: [], scripts: [], hasFailed: false };
}

/** Whether the file has helpers that exist only if a plugin adds them. */
export function needsPlugin({ scripts }: ReadFile): boolean {
  return scripts.some(({ plan }) => plan.models.some(({ options }) => !options.standalone));
}

/** Adds to a file's diagnostics, in source order. An error sets the exit code. */
export function addDiagnostics({ path, text, diagnostics }: ReadFile, found: Diagnostic[]): void {
  for (const diagnostic of locate(path, text, found)) diagnostics.push(diagnostic);
  diagnostics.sort((a, b) => a.start.line - b.start.line || a.start.column - b.start.column);
  if (found.some(({ problem }) => problem.isError)) exitWith(ExitCode.Findings);
}

function misencoded(path: string, text: string, encoding: string, range: Range): ReadFile {
  const file = { ...emptyFile(path, text), hasFailed: true };
  addDiagnostics(file, [new Diagnostic(unsupportedEncoding(encoding), range)]);
  return file;
}

/** Reads a file, and plans it if its text matches `pattern`. If it cannot be read, says so and gives an empty one. */
export function readAndPlan(
  path: string,
  options: object,
  { pattern = TAG_PATTERN, checksOnly = true } = {},
): ReadFile {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    reportFailure(`cannot read '${path}': ${reasonOf(error)}`);
    return { ...emptyFile(path, ""), hasFailed: true };
  }
  const text = bytes.toString("utf8");
  const file = emptyFile(path, text);
  if (!pattern.test(text)) {
    // UTF-16 and UTF-32 write ASCII with zero bytes in between, with or without a byte-order mark.
    const narrow = text.replaceAll("\0", "");
    return TAG_PATTERN.test(narrow) ? misencoded(path, narrow, "UTF-16 or UTF-32", new Range(0, 0)) : file;
  }
  if (!isUtf8(bytes) && TAG_PATTERN.test(text)) {
    const start = text.indexOf("\ufffd");
    return misencoded(path, text, "a legacy encoding, such as Windows-1252", new Range(start, start + 1));
  }

  const scripts = planScripts(path, text, options, {
    isCommonJs: moduleTypeOf(path) === "commonjs",
    checksOnly,
  });
  const found = scripts.flatMap(({ plan }) => plan.diagnostics);
  addDiagnostics(file, found);
  return found.some(({ problem }) => problem.isError) ? { ...file, hasFailed: true } : { ...file, scripts };
}

export function showDiagnostics({ text, diagnostics }: ReadFile, write: (text: string) => void): void {
  for (const message of describe(text, diagnostics)) write(`${message}\n`);
}

/** Prints the configs that lack the plugin. `paths` are the files that need it. */
export async function showSetupHints(paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const { setupHints } = await import("./setup/index.ts");
  for (const hint of setupHints(paths)) console.error(`${hint}\n`);
}
