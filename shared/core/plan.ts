import { findAnnotations } from "./annotations/find-annotations.ts";
import { readPluginOptions } from "./annotations/options.ts";
import { requireTaken } from "./diagnostics/catalogue/declarations.ts";
import { lostPositions } from "./diagnostics/catalogue/hosts.ts";
import { Diagnostic, Report } from "./diagnostics/report.ts";
import { emit, Insertion } from "./emit/insertions.ts";
import { helpersLines, isPlaceable } from "./emit/placement.ts";
import { placeholders } from "./emit/placeholders.ts";
import { LibraryImport, unusedImports } from "./emit/unused-imports.ts";
import { EnumModel } from "./model/model.ts";
import { Modeller } from "./model/modeller.ts";
import { Outline, readOutline } from "./syntax/outline.ts";
import { readFile } from "./syntax/read-file.ts";
import { isDeclarationFile, Source } from "./text/source.ts";

/** What a host has to do to one file. If a diagnostic is an error, there is nothing else but `placeholders`. */
export class Plan {
  diagnostics: Diagnostic[] = [];
  models: EnumModel[] = [];
  insertions: Insertion[] = [];
  /** The indexes of the statements that are helpers lines or `unusedImports`, ascending. */
  removals: i32[] = [];
  /** The imports that only the helpers lines used. */
  unusedImports: LibraryImport[] = [];
  /** For a host that compiles on after an error, as Turbopack does, and would report every import of the helpers too. */
  placeholders: Insertion[] = [];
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

function planText(source: Source): Plan {
  const result = new Plan();
  if (isDeclarationFile(source.fileName)) return result;
  const report = new Report(source.text);
  result.diagnostics = report.diagnostics;
  const file = readFile(source, report);
  if (report.errorCount > 0) return result;
  const tokens = file.tokens;
  const outline = readOutline(tokens);
  const annotations = findAnnotations(tokens, outline, source.fileName, report);
  if (annotations.length == 0) {
    if (report.errorCount > 0) result.placeholders = placeholders([], outline, source.statements.length);
    return result;
  }

  const firstTag = annotations[0].tag;
  const modeller = new Modeller(source, tokens, outline, readPluginOptions(source.options, firstTag, report));
  const models: EnumModel[] = [];
  for (let i: i32 = 0; i < annotations.length; i++) {
    const model = modeller.modelOf(annotations[i], report);
    if (model === null) continue;
    // The plugin may be listed twice, as by a preset and a config.
    if (source.addedNames.has(model.helpersName)) return new Plan();
    if (!isPlaceable(model, file.statements)) report.add(lostPositions(), annotations[i].tag);
    models.push(model);
  }
  if (source.isScript && outline.bindings.has("require") && models.length > 0) {
    report.add(requireTaken(report.lineOf(tokens.at(outline.bindings.get("require") as i32))), firstTag);
  }
  if (report.errorCount > 0) {
    result.placeholders = placeholders(models, outline, source.statements.length);
    return result;
  }

  const statements = file.statements.ranges;
  result.models = models;
  result.usesRequire = needsRequire(source, outline);
  if (source.checksOnly) return result;
  result.insertions = emit(models, statements, modeller.naming, result.usesRequire);
  result.unusedImports = unusedImports(models, statements, modeller.naming, result.insertions);
  result.removals = helpersLines(models, statements);
  for (let i: i32 = 0; i < result.unusedImports.length; i++)
    result.removals.push(result.unusedImports[i].index);
  result.removals.sort((a: i32, b: i32): i32 => a - b);
  return result;
}

/**
 * Runs every stage of the core: text, declarations, models, checks, expression trees.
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
