import { basename } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Range } from "../shared/core/text/source.ts";
import type { Edit } from "../shared/host/helpers-line/edits.ts";
import { LINE_PATTERN } from "../shared/host/helpers-line/review.ts";
import { moduleTypeOf } from "../shared/host/module-type.ts";
import type { ParsedFile } from "../shared/host/parse.ts";
import { planScripts } from "../shared/host/plan-scripts.ts";
import { isComponent, scriptBlocks } from "../shared/host/script-blocks.ts";

export type Context = TSESLint.RuleContext<string, []>;
export type Rule = TSESLint.RuleModule<string>;

export const SCRIPT_NAME = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** By syntax tree, of which ESLint makes one for each pass over a file and shows it to every rule. */
const planned = new WeakMap<object, ParsedFile[]>();

/** The project's defaults. */
export function optionsOf({ settings }: Context): object {
  const options = settings.enumsmith ?? {};
  if (typeof options === "object" && !Array.isArray(options)) return options;
  throw new TypeError(
    `settings.enumsmith must be an object, such as { text: "kebab" }, and not ${JSON.stringify(options)}.`,
  );
}

/** A script, or each script of a component. ESLint also lints JSON, Markdown and the like, which have none. */
export function planFile(path: string, text: string, options: object): ParsedFile[] {
  // Text from standard input may have no name.
  const name = /^<\w+>$/.test(basename(path)) ? `${path}.ts` : path;
  if (!SCRIPT_NAME.test(name) && !isComponent(name)) return [];
  return planScripts(name, text, options, { isCommonJs: moduleTypeOf(name) === "commonjs" });
}

/** The linted file's scripts, if it may have an annotation or a helpers line. */
export function scriptsOf(context: Context): ParsedFile[] {
  const { sourceCode, filename } = context;
  let scripts = planned.get(sourceCode.ast);
  if (!scripts) {
    // This text has no byte-order mark, and neither have ESLint's offsets.
    const { text } = sourceCode;
    scripts = LINE_PATTERN.test(text) ? planFile(filename, text, optionsOf(context)) : [];
    planned.set(sourceCode.ast, scripts);
  }
  return scripts;
}

/** oxlint shows a rule one script of a component, and not the markup. */
export function isFragment({ filename, sourceCode }: Context): boolean {
  return isComponent(filename) && scriptBlocks(filename, sourceCode.text).length === 0;
}

export function locationOf({ sourceCode }: Context, { start, end }: Range): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

export function fixOf(edits: Edit[]): TSESLint.ReportFixFunction {
  return () => edits.map(({ start, end, text }) => ({ range: [start, end], text }));
}
