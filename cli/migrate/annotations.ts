// The annotations that changes need. Each is tried on the real file, so that the core has the last word.

import { ParsedModule, planFile } from "../../shared/advice/code/parsed-module.ts";
import type { Declared } from "../../shared/advice/imports/declared.ts";
import { FileContext } from "../../shared/advice/imports/file-context.ts";
import type { Project } from "../../shared/advice/imports/project.ts";
import { valueOf } from "../../shared/advice/rewrites/rewrite.ts";
import type { EnumModel } from "../../shared/core/model/model.ts";
import { applyEdits, edit, insert } from "../../shared/host/editing/edits.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";
import { isHeaderComment } from "../../shared/host/editing/headers.ts";
import { indentationAt, lineStartOf, startsLine } from "../../shared/host/editing/lines.ts";
import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { countLines, linesSavedBy } from "./change.ts";
import type { FileEdits } from "./change.ts";

export interface Annotation extends FileEdits {
  /** With those of its helpers line. */
  linesAdded: number;
}

/** A comment that applies to the next line, so nothing may be put below it. */
const NEXT_LINE_DIRECTIVE = /^\s*(?:@ts-|\S*(?:disable-next-line|ignore)\b)/;

/** Adds a tag to the doc comment before an offset, or else in a new one. */
function addTag(code: ParsedModule, at: number, tag: string): Edit {
  const { text } = code;
  const { newline } = code.scriptAt(at).style;
  const margin = newline + indentationAt(text, at);
  let start = at;
  for (const comment of code.comments.filter(({ end }) => end! <= at).reverse()) {
    const isRightAbove = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(text.slice(comment.end!, start));
    if (!isRightAbove || !startsLine(text, comment.start!) || isHeaderComment(comment)) break;
    if (comment.type === "CommentBlock" && comment.value.startsWith("*")) {
      const closer = comment.end! - "*/".length;
      if (startsLine(text, closer))
        return insert(lineStartOf(text, closer), `${indentationAt(text, closer)}* ${tag}${newline}`);
      return edit(
        comment.start!,
        comment.end!,
        ["/**", ` * ${comment.value.slice(1).trim()}`, ` * ${tag}`, " */"].join(margin),
      );
    }
    if (!NEXT_LINE_DIRECTIVE.test(comment.value)) break;
    start = comment.start!;
  }
  return insert(start, `/** ${tag} */${startsLine(text, start) ? margin : " "}`);
}

function tagFor({ name, helpersName }: EnumModel, isStandalone: boolean, pluginOptions: object): string {
  // A line that runs without the plugin cannot see the plugin's options.
  const options: Record<string, unknown> = isStandalone ? { standalone: true, ...pluginOptions } : {};
  if (helpersName !== `${name}Helpers`) options.name = helpersName;
  const words = Object.entries(options).map(([key, value]) =>
    value === true ? key : `${key}=${String(value)}`,
  );
  return ["@enumHelpers", ...words].join(" ");
}

function membersOf({ members }: EnumModel): string {
  return JSON.stringify(members.map((member) => [member.name, valueOf(member)]));
}

/** Returns the annotation of a declaration in the file at `path`, or why it cannot have one. */
export function annotate(
  project: Project,
  path: string,
  { model, start, isExported }: Declared,
  isStandalone: boolean,
): Annotation | string {
  const file = project.fileAt(path);
  const code = new ParsedModule(path, file.text, project.options);
  if (isExported && code.directives.includes("use server"))
    return 'a "use server" file can export only functions';
  const edits = [addTag(code, start, tagFor(model, isStandalone, project.options))];
  const text = applyEdits(code.text, edits);
  const scripts = planFile(path, text, project.options);
  const review = reviewLines({ path, text, scripts });
  const known = code.planned.flatMap(({ plan }) => plan.diagnostics.map(({ problem }) => problem.code));
  const added = [...scripts.flatMap(({ plan }) => plan.diagnostics), ...review.refusals].find(
    ({ problem }) => !known.includes(problem.code),
  );
  if (added) return `an annotation would cause ${added.problem.message.replace(/\.$/, "")}`;
  const annotated = scripts
    .flatMap(({ plan }) => plan.models)
    .find((one) => one.helpersName === model.helpersName);
  if (!annotated || membersOf(annotated) !== membersOf(model))
    return `a tag in the comments of ${model.name} would change the members of its helpers`;

  const context = new FileContext(project, code, file.module);
  // The helpers line would bring its own import, but cannot tell the project's aliases from packages.
  const takesImport = isStandalone && context.imports.size > 0;
  const needs = takesImport ? context.library("helpersFor", "helpersFor", code.statements[0]).needs : [];
  const line = review.edits.find((one) => one.text.includes(`const ${model.helpersName}`));
  const linesAdded = countLines(line?.text ?? "") - linesSavedBy(code.text, edits);
  return { context, edits, needs: needs ?? [], linesAdded };
}
