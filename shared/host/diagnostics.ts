import { codeFrameColumns } from "@babel/code-frame";
import type { Diagnostic } from "../core/diagnostics/report.ts";
import { LineTable } from "../core/text/line-table.ts";

/** Minified code has lines that nobody wants in a terminal. */
const LONGEST_FRAME = 4000;
const LINES_ABOVE = 2;
const LINES_BELOW = 3;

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

/** `lines` are the file's. The library is shown only those of the frame, since it reads all that it is given. */
function frameOf(lines: string[], { start, end }: LocatedDiagnostic): string | undefined {
  const startLine = Math.max(start.line - LINES_ABOVE, 1);
  const shown = lines.slice(startLine - 1, end.line + LINES_BELOW);
  if (shown.some((line) => line.length > LONGEST_FRAME)) return undefined;
  const options = { startLine, linesAbove: LINES_ABOVE, linesBelow: LINES_BELOW };
  const frame = codeFrameColumns(shown.join("\n"), { start, end }, options);
  return frame.length > LONGEST_FRAME ? undefined : frame;
}

/** For each diagnostic of a file, `file:line:column: message` and a code frame. */
export function describe(text: string, diagnostics: LocatedDiagnostic[]): string[] {
  if (diagnostics.length === 0) return [];
  // The frame would count U+2028 and U+2029 as line ends, which editors and SWC do not.
  const lines = text
    .replace(/^\ufeff/, "")
    .replace(/[\u2028\u2029]/g, " ")
    .split(/\r\n?|\n/);
  return diagnostics.map((diagnostic) => {
    const { file, severity, message, start } = diagnostic;
    const heading = `${file}:${start.line}:${start.column}: ${severity === "warning" ? "warning: " : ""}${message}`;
    const frame = frameOf(lines, diagnostic);
    return frame === undefined ? heading : `${heading}\n${frame}`;
  });
}

/** Passes each warning on. If there is an error, throws them all as one, since a host may drop a failed file's warnings. */
export function raise(
  file: string,
  text: string,
  diagnostics: Diagnostic[],
  warn: (message: string) => void,
): void {
  const messages = describe(text, locate(file, text, diagnostics));
  if (!diagnostics.some(({ problem }) => problem.isError))
    return messages.forEach((message) => warn(message));
  const error = new SyntaxError(messages.join("\n\n"));
  // The fault is in the user's file, and the plugin's own stack would bury it.
  error.stack = `SyntaxError: ${error.message}`;
  throw error;
}
