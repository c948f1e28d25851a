import type { Statement } from "@babel/types";
import {
  lineInGlobalScript,
  missingLine,
  orphanedLine,
  regeneratedLine,
  staleLine,
  staleStandaloneLine,
  typeOnlyExport,
} from "../../core/diagnostics/catalogue/helpers-line.ts";
import { Diagnostic } from "../../core/diagnostics/report.ts";
import type { EnumModel } from "../../core/model/model.ts";
import { isDeclarationFile, statementsAfter } from "../../core/text/source.ts";
import { applyEdits, inOrder } from "../editing/edits.ts";
import type { Edit } from "../editing/edits.ts";
import { Script } from "../editing/script.ts";
import { quote } from "../editing/style.ts";
import { isTypeScript, parseSyntax } from "../parse.ts";
import type { ParsedFile } from "../parse.ts";
import { TAG_PATTERN } from "../tag-pattern.ts";
import { findEarlyUses } from "./early-uses.ts";
import { exportListsOf, inlineImportOf, isMarkedPure, lineOf } from "./find-lines.ts";
import type { Line } from "./find-lines.ts";
import { helpersTypes, typeNameOf } from "./helpers-type.ts";
import { Imports } from "./imports.ts";
import { Orphans } from "./orphans.ts";
import { isSameLine } from "./same-line.ts";
import { standaloneLine } from "./standalone-line.ts";
import { Surroundings } from "./surroundings.ts";

/** Files worth a review. One that has lost its last annotation may still have a line to remove. */
export const LINE_PATTERN = new RegExp(`${TAG_PATTERN.source}|["']enumsmith["']`, "i");

/** After these warnings, a line that seems orphaned may belong to an annotation that is only misspelled or misplaced. */
const MAY_HIDE_ANNOTATION = ["near-miss", "already-lowered"];

export interface ReviewedFile {
  path: string;
  text: string;
  /** The file itself, or each script block of a component. */
  scripts: ParsedFile[];
}

export interface Review {
  /** A warning for each line that is missing, stale or orphaned, and for each use of helpers above their definition. */
  findings: Diagnostic[];
  /** Whether a finding is about a line. If not, the findings are about the user's own code. */
  isOutdated: boolean;
  /** They fix all lines at once, since lines share imports. They may also make a correct line's type more precise. */
  edits: Edit[];
  /** The findings for lines that cannot be written until the user makes a choice. */
  refusals: Diagnostic[];
  /** What to tell the user after the edits are written, since they may undo a change that was made by hand. */
  notes: string[];
}

class Reviewer {
  readonly findings: Diagnostic[] = [];
  readonly refusals: Diagnostic[] = [];
  readonly notes: string[] = [];
  readonly #script: Script;
  readonly #surroundings: Surroundings;
  readonly #imports: Imports;

  constructor(script: Script, imports: Imports) {
    this.#script = script;
    this.#surroundings = new Surroundings(script.file);
    this.#imports = imports;
  }

  /** `claimed` has the helpers' names of the whole file. */
  review(claimed: Set<string>): void {
    const script = this.#script;
    const { program, source, plan } = script.file;
    const lines = program.body.flatMap((statement) => lineOf(statement) ?? []);
    const byOffset = new Map(lines.map((line) => [line.id.start, line]));
    const indexes = statementsAfter(
      source.statements,
      plan.models.map(({ end }) => end),
    );
    plan.models.forEach((model, i) =>
      this.#reviewModel(model, program.body[indexes[i] - 1], byOffset.get(model.declaredAt)),
    );

    if (plan.diagnostics.some(({ problem }) => MAY_HIDE_ANNOTATION.includes(problem.code))) return;
    const orphans = new Orphans(script, this.#imports);
    const exportLists = exportListsOf(program);
    for (const line of lines) {
      if (!claimed.has(line.id.name) && orphans.has(line)) this.#remove(line, exportLists.get(line.id.name));
    }
  }

  #reviewModel(model: EnumModel, declaration: Statement, line: Line | undefined): void {
    const script = this.#script;
    const { standalone } = model.options;
    if (!standalone && !isTypeScript(script.file.language)) {
      if (line) this.#remove(line);
      return;
    }
    if (standalone && !this.#surroundings.canImport) {
      this.refusals.push(new Diagnostic(lineInGlobalScript(model.helpersName), model.nameRange));
      return;
    }
    const isExported = (line ?? model).isExported && this.#surroundings.canExport;
    const needsList = isExported && this.#surroundings.isAutoImported;
    const wanted = this.#correctLines(model, line, isExported && !needsList ? "export " : "");
    const best = needsList ? script.joined(wanted[0], `export { ${model.helpersName} }`) : wanted[0];
    if (!line) {
      this.findings.push(new Diagnostic(missingLine(model.helpersName), model.nameRange));
      return script.addAfter(script.endOf(declaration), best);
    }

    // Code runs in order, so a line that starts to run goes where the plugins put the helpers.
    const mustMove =
      standalone &&
      (line.value
        ? line.statement.start! < declaration.start!
        : script.statementBefore(line.statement) !== declaration);
    const rank = mustMove
      ? -1
      : wanted.findIndex((code) => isSameLine(line, lineOf(parseSyntax(code, "ts").program.body[0])!));
    const lacksImport =
      (standalone && this.#imports.isMissing("helpersFor")) ||
      (!!line.type && !inlineImportOf(line) && this.#imports.isMissing(typeNameOf(model)));
    const isTakenForType = needsList && !standalone;
    if (rank < 0 && standalone && line.value && !mustMove) {
      this.findings.push(new Diagnostic(staleStandaloneLine(model.helpersName, model.name), line.nameRange));
      this.notes.push(regeneratedLine(model.helpersName, model.name));
    } else if (rank < 0 || lacksImport)
      this.findings.push(new Diagnostic(staleLine(model.helpersName), line.nameRange));
    else if (isTakenForType)
      this.findings.push(new Diagnostic(typeOnlyExport(model.helpersName), line.nameRange));
    if (rank === 0 && !isTakenForType && (!standalone || isMarkedPure(line, script.file))) return;
    this.#imports.drop(line.statement);
    if (mustMove) script.move(line.statement, script.endOf(declaration), best);
    else script.replace(line.statement, best);
  }

  /** The statements that would be a correct line, the most precise first. */
  #correctLines(model: EnumModel, line: Line | undefined, prefix: string): string[] {
    const script = this.#script;
    const { style, file } = script;
    const typed = (): string[] => {
      // An import statement would make a module of a global script.
      const isInline = this.#surroundings.looksGlobal || (line && inlineImportOf(line));
      const localName = isInline
        ? `import(${quote("enumsmith", style)}).${typeNameOf(model)}`
        : this.#imports.use(typeNameOf(model), script, model.end);
      return helpersTypes(model, localName, file.program, style).map(
        (type) => `const ${model.helpersName}: ${type}`,
      );
    };
    if (!model.options.standalone) return typed().map((head) => `${prefix}declare ${head}`);
    const callee = this.#imports.use("helpersFor", script, line?.value ? line.statement.start! : model.end);
    // With `isolatedDeclarations`, an exported constant needs a type. An existing line keeps its type, or the lack of one.
    const hasType = line?.value ? !!line.type : this.#surroundings.exportsNeedTypes;
    const heads = hasType ? typed() : [`const ${model.helpersName}`];
    return heads.map((head) => standaloneLine(model, prefix + head, callee, style));
  }

  #remove(line: Line, exportList?: Statement): void {
    this.findings.push(new Diagnostic(orphanedLine(line.id.name), line.nameRange));
    this.#imports.drop(line.statement);
    if (exportList) this.#script.removeBoth(line.statement, exportList);
    else this.#script.remove(line.statement);
  }
}

/** Reviews scripts that see each other's names. */
function reviewScope(scripts: Script[], markup: string): Reviewer[] {
  const imports = new Imports(scripts, markup);
  const claimed = new Set(
    scripts.flatMap(({ file }) => file.plan.models.map(({ helpersName }) => helpersName)),
  );
  const reviewers = scripts.map((script) => new Reviewer(script, imports));
  for (const reviewer of reviewers) reviewer.review(claimed);
  imports.write();
  return reviewers;
}

/** Compares a file's helpers lines with its annotations, and says how to give each annotation its line, and no other. */
export function reviewLines({ path, text, scripts: files }: ReviewedFile): Review {
  const hasError = files.some(({ plan }) => plan.diagnostics.some(({ problem }) => problem.isError));
  if (hasError || isDeclarationFile(path))
    return { findings: [], isOutdated: false, edits: [], refusals: [], notes: [] };
  const scripts = files
    .filter(({ program }) => program.body.length > 0)
    .map((file) => new Script(file, text));
  const withoutCode = files.flatMap(({ block }) =>
    block ? { start: block.start, end: block.end, text: "" } : [],
  );
  const markup = withoutCode.length > 0 ? applyEdits(text, withoutCode) : "";
  const reviewers = [...new Set(files.map(({ block }) => block?.scope))].flatMap((scope) =>
    reviewScope(
      scripts.filter(({ file }) => file.block?.scope === scope),
      markup,
    ),
  );
  const refusals = reviewers.flatMap((reviewer) => reviewer.refusals);
  const outdated = [...reviewers.flatMap((reviewer) => reviewer.findings), ...refusals];
  return {
    findings: [...outdated, ...files.flatMap(findEarlyUses)].sort((a, b) => a.range.start - b.range.start),
    isOutdated: outdated.length > 0,
    edits: inOrder(scripts.flatMap(({ edits }) => edits)),
    refusals,
    notes: reviewers.flatMap(({ notes }) => notes),
  };
}
