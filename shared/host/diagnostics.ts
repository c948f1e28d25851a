import { codeFrameColumns } from "@babel/code-frame";
import type { Diagnostic } from "../core/diagnostics/report.ts";
import { LineTable } from "../core/text/line-table.ts";

/** Minified code has lines that nobody wants in a terminal. */
const LONGEST_FRAME = 4000;

/** Both from 1. Columns count UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export interface LocatedDiagnostic {
  file: string;
  severity: "error" | "warning";
  code: string;
  message: string;
  start: Position;
  end: Position;
}

export function locate(file: string, text: string, diagnostics: Diagnostic[]): LocatedDiagnostic[] {
  const lines = new LineTable(text);
  const positionAt = (offset: number): Position => ({
    line: lines.lineOf(offset),
    column: lines.columnOf(offset),
  });
  return diagnostics.map(({ problem, range }) => ({
    file,
    severity: problem.isError ? "error" : "warning",
    code: problem.code,
    message: problem.message,
    start: positionAt(range.start),
    end: positionAt(range.end),
  }));
}

/** `file:line:column: message`, and a code frame. */
export function describe(text: string, { file, severity, message, start, end }: LocatedDiagnostic): string {
  // The frame would count U+2028 and U+2029 as line ends, which editors and SWC do not.
  const shown = text.replace(/^\ufeff/, "").replace(/[\u2028\u2029]/g, " ");
  const frame = codeFrameColumns(shown, { start, end });
  const heading = `${file}:${start.line}:${start.column}: ${severity === "warning" ? "warning: " : ""}${message}`;
  return frame.length > LONGEST_FRAME ? heading : `${heading}\n${frame}`;
}

/** Passes each warning on. If there is an error, throws them all as one, since a host may drop a failed file's warnings. */
export function raise(
  file: string,
  text: string,
  diagnostics: Diagnostic[],
  warn: (message: string) => void,
): void {
  const messages = locate(file, text, diagnostics).map((diagnostic) => describe(text, diagnostic));
  if (!diagnostics.some(({ problem }) => problem.isError))
    return messages.forEach((message) => warn(message));
  const error = new SyntaxError(messages.join("\n\n"));
  // The fault is in the user's file, and the plugin's own stack would bury it.
  error.stack = `SyntaxError: ${error.message}`;
  throw error;
}
