import { join, resolve } from "node:path";
import ts from "typescript";
import { root } from "./paths.ts";

const INSTALLED = join(root, "node_modules");

/** Parsing TypeScript's own libraries is most of a small program's time, so programs share the installed files. */
const installedFiles = new Map<string, ts.SourceFile | undefined>();

/** Stands for the options that change how a file is parsed and bound. */
const { getKeyForCompilationSettings } = ts.createDocumentRegistry();

/** A program of these files, which are given as path and text and need not be on disk. */
export function programOf(files: Record<string, string>, options: ts.CompilerOptions): ts.Program {
  const texts = new Map(Object.entries(files).map(([path, text]) => [resolve(path), text]));
  const settings = { strict: true, skipLibCheck: true, target: ts.ScriptTarget.ES2022, ...options };
  const host = ts.createCompilerHost(settings);
  host.readFile = (path) => texts.get(resolve(path)) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(resolve(path)) || ts.sys.fileExists(path);
  const { getSourceFile } = host;
  const settingsKey = getKeyForCompilationSettings({ ...settings, paths: undefined });
  host.getSourceFile = (path, ...rest) => {
    if (!resolve(path).startsWith(INSTALLED)) return getSourceFile(path, ...rest);
    const key = `${settingsKey} ${path}`;
    if (!installedFiles.has(key)) installedFiles.set(key, getSourceFile(path, ...rest));
    return installedFiles.get(key);
  };
  return ts.createProgram([...texts.keys()], settings, host);
}

/** The errors of `tsc` in each of the files. */
export function typeErrors(
  files: Record<string, string>,
  options: ts.CompilerOptions,
): Record<string, string[]> {
  const program = programOf(files, options);
  const describe = ({ file, start, messageText }: ts.Diagnostic): string =>
    `${file ? file.getLineAndCharacterOfPosition(start!).line + 1 : 0}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  return Object.fromEntries(
    Object.keys(files).map((path) => [
      path,
      ts.getPreEmitDiagnostics(program, program.getSourceFile(resolve(path))).map(describe),
    ]),
  );
}
