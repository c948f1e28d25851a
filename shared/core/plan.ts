import { findAnnotations } from "./annotations/find-annotations.ts";
import { requireTaken } from "./diagnostics/catalogue/declarations.ts";
import { checkFlags } from "./model/check-flags.ts";
import { checkMembers } from "./model/check-members.ts";
import { MemberReader } from "./model/read-members.ts";
import { emit, Insertion } from "./emit/insertions.ts";
import { tokenize } from "./syntax/lexer.ts";
import { EnumModel } from "./model/model.ts";
import { Naming } from "./model/naming.ts";
import { readPluginOptions } from "./annotations/options.ts";
import { Outline, readOutline } from "./syntax/outline.ts";
import { readModel } from "./model/read-model.ts";
import { Diagnostic, Report } from "./diagnostics/report.ts";
import { isDeclarationFile, Range, Source } from "./text/source.ts";

/** What a host has to do to one file. If a diagnostic is an error, there is nothing else. */
export class Plan {
  diagnostics: Diagnostic[] = [];
  models: EnumModel[] = [];
  insertions: Insertion[] = [];
  /** The indexes of the statements that are helpers lines, ascending. */
  removals: i32[] = [];

  /** The file gets `require` instead of `import`. */
  usesRequire: boolean = false;

  /** Whether the file has nothing for the plugin, whatever its text mentions. */
  get isEmpty(): boolean {
    return this.models.length == 0 && this.diagnostics.length == 0;
  }
}

function needsRequire(source: Source, outline: Outline): boolean {
  if (source.isScript) return true;
  // Hosts parse CommonJS files as modules too, and bundlers refuse a file that has both `import` and `module.exports`.
  const isCommonJs = source.isCommonJs || outline.hasCommonJsSyntax || source.fileName.endsWith(".cjs");
  return isCommonJs && !outline.hasModuleSyntax && !outline.bindings.has("require");
}

function helpersLines(models: EnumModel[], statements: Range[]): i32[] {
  const offsets: i32[] = [];
  for (let i: i32 = 0; i < models.length; i++)
    if (models[i].declaredAt >= 0) offsets.push(models[i].declaredAt);
  offsets.sort((a: i32, b: i32): i32 => a - b);
  const indexes: i32[] = [];
  let next: i32 = 0;
  for (let i: i32 = 0; i < statements.length; i++) {
    // A host that strips types first has already dropped the line.
    while (next < offsets.length && offsets[next] < statements[i].start) next++;
    if (next < offsets.length && statements[i].start >= 0 && offsets[next] < statements[i].end) {
      indexes.push(i);
      next++;
    }
  }
  return indexes;
}

function planText(source: Source): Plan {
  const result = new Plan();
  if (isDeclarationFile(source.fileName)) return result;
  const report = new Report(source.text);
  const tokens = tokenize(source);
  const outline = readOutline(tokens);
  const annotations = findAnnotations(tokens, outline, report);
  result.diagnostics = report.diagnostics;
  if (annotations.length == 0) return result;

  const defaults = readPluginOptions(source.options, annotations[0].tag, report);
  const reader = new MemberReader(tokens, outline);
  const naming = new Naming(tokens, outline);
  const models: EnumModel[] = [];
  for (let i: i32 = 0; i < annotations.length; i++) {
    const model = readModel(annotations[i], defaults, reader, report);
    // The plugin may be listed twice, as by a preset and a config.
    if (source.addedNames.has(model.helpersName)) return new Plan();
    naming.claim(model, annotations[i].declaration, report);
    checkMembers(model, report);
    if (model.options.flags) checkFlags(model, report);
    models.push(model);
  }
  if (source.isScript && outline.bindings.has("require")) {
    report.add(
      requireTaken(report.lineOf(tokens.at(outline.bindings.get("require") as i32))),
      annotations[0].tag,
    );
  }
  if (report.errorCount > 0) return result;

  result.models = models;
  result.usesRequire = needsRequire(source, outline);
  result.insertions = emit(models, source.statements, naming, result.usesRequire);
  result.removals = helpersLines(models, source.statements);
  return result;
}

/**
 * The core's one entry point: text, declarations, models, checks, expression trees.
 * `failure` is why the host has no program to show, if it has none.
 */
export function plan(source: Source, failure: Diagnostic | null = null): Plan {
  const result = planText(source);
  // The text alone still tells an annotation from a mention of one, so other files pass.
  if (failure === null || result.isEmpty) return result;
  const refusal = new Plan();
  refusal.diagnostics.push(failure);
  return refusal;
}
