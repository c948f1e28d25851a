import { basename, resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { planFile } from "../shared/advice/code/parsed-module.ts";
import { lintSettings } from "../shared/core/diagnostics/catalogue/hosts.ts";
import type { Problem } from "../shared/core/diagnostics/problem.ts";
import type { Range } from "../shared/core/text/source.ts";
import type { Edit } from "../shared/host/editing/edits.ts";
import { hasScripts } from "../shared/host/file-names.ts";
import { LINE_PATTERN } from "../shared/host/helpers-line/review.ts";
import type { ParsedFile } from "../shared/host/parse.ts";

export type Context = TSESLint.RuleContext<string, []>;
export type Rule = TSESLint.RuleModule<string>;

export interface LintedFile {
  /** Absolute. A block of Markdown has a name below its file's. */
  path: string;
  sourceCode: TSESLint.SourceCode;
  /** The project's defaults. */
  options: object;
}

/** By syntax tree, of which ESLint makes one for each pass over a file and shows it to every rule. */
const planned = new WeakMap<object, ParsedFile[]>();

/** The package has its docs beside `dist/`, so they are those of the version in use. */
export function docsOf(rule: string): string {
  const url = import.meta.url;
  return `${url.slice(0, url.lastIndexOf("/dist/"))}/docs/eslint.md#${rule}`;
}

function optionsOf({ settings }: Context): object {
  const options = settings.enumsmith ?? {};
  if (typeof options === "object" && !Array.isArray(options)) return options;
  throw new TypeError(lintSettings(JSON.stringify(options)).message);
}

/** ESLint before 8.40 has only the methods, and ESLint 10 only the properties. */
export function lintedFile(context: Context): LintedFile {
  const name = context.filename ?? context.getFilename();
  return {
    // Text from standard input may have no name.
    path: resolve(context.cwd ?? context.getCwd(), /^<\w+>$/.test(basename(name)) ? `${name}.ts` : name),
    sourceCode: context.sourceCode ?? context.getSourceCode(),
    options: optionsOf(context),
  };
}

/** The file's scripts, if it may have an annotation or a helpers line. ESLint also lints JSON and the like. */
export function scriptsOf({ path, sourceCode, options }: LintedFile): ParsedFile[] {
  let scripts = planned.get(sourceCode.ast);
  if (!scripts) {
    // This text has no byte-order mark, and neither have ESLint's offsets.
    const { text } = sourceCode;
    scripts = LINE_PATTERN.test(text) && hasScripts(path) ? planFile(path, text, options) : [];
    planned.set(sourceCode.ast, scripts);
  }
  return scripts;
}

export function locationOf({ sourceCode }: LintedFile, { start, end }: Range): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

/** oxlint starts each report with `enumsmith(rule):`, which the message must not repeat. */
export function messageOf(context: Context, { code, detail, message }: Problem): string {
  const { name } = (context.languageOptions?.parser ?? {}) as { name?: string };
  if (name !== "oxlint") return message;
  return context.id.endsWith(`/${code}`) ? detail : `${detail} (${code})`;
}

export function fixOf(edits: Edit[]): TSESLint.ReportFixFunction {
  return () => edits.map(({ start, end, text }) => ({ range: [start, end], text }));
}
