// Decides which changes to make, and produces the files' new texts from any choice of them.

import { relative, resolve } from "node:path";
import { planFile } from "../../shared/advice/code/parsed-module.ts";
import type { Declared } from "../../shared/advice/imports/declared.ts";
import { Project } from "../../shared/advice/imports/project.ts";
import type { Hop } from "../../shared/advice/imports/project.ts";
import { followLink } from "../../shared/advice/imports/resolver.ts";
import { importEdits, namesFreedBy } from "../../shared/advice/rewrites/import-edits.ts";
import { applyEdits, inOrder, insert } from "../../shared/host/editing/edits.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";
import { lineEndAfter, separatorLike } from "../../shared/host/editing/lines.ts";
import { withPrettier } from "../../shared/host/editing/prettier.ts";
import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { memoize } from "../../shared/host/memoize.ts";
import { findFiles, searchFiles } from "../find-files.ts";
import { groupBy } from "../group-by.ts";
import { annotate } from "./annotations.ts";
import type { Annotation } from "./annotations.ts";
import { linesSavedBy, needsAnnotation, pathsOf } from "./change.ts";
import type { Change, FileEdits, SkippedEdit } from "./change.ts";
import { mockConflicts } from "./mocks.ts";
import { candidates } from "./scan/candidates.ts";
import { isGenerated } from "./scan/ignored-files.ts";
import { scanFiles } from "./scan/scan.ts";
import type { Scan, ScanFlags } from "./scan/scan.ts";

function overlap(a: Edit, b: Edit): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Of changes that edit the same text, keeps the first. A list that repeats a union goes first, with its own guards. */
function withoutOverlaps(changes: Change[]): Change[] {
  const kept = new Set<Change>();
  const taken = memoize<string, Edit[]>(() => []);
  for (const change of new Set([...changes.filter(({ kind }) => kind === "union list"), ...changes])) {
    const { context, edits, declaringFile, declared } = change;
    const isReplaced =
      !declared.isAnnotated &&
      taken(declaringFile).some(({ start, end }) => start < declared.definedAt && end > declared.start);
    const others = taken(context.code.path);
    if (isReplaced || edits.some((edit) => others.some((other) => overlap(edit, other)))) continue;
    others.push(...edits);
    kept.add(change);
  }
  return changes.filter((change) => kept.has(change));
}

/** All the edits of one file, with the imports that they add and remove. */
function withImports(group: FileEdits[]): Edit[] {
  const { context } = group[0];
  const edits = group.flatMap((one) => one.edits);
  const needs = group.flatMap((one) => one.needs);
  return [...importEdits(context, needs, namesFreedBy(context.code, edits), edits), ...edits];
}

/** The option lists of enums and objects are rewritten only where they save more lines than their import costs. */
function withoutUnprofitableLists(changes: Change[]): Change[] {
  const shortensFile = (lists: Change[]): boolean =>
    linesSavedBy(lists[0].context.code.text, withImports(lists)) > 0;
  const lists = changes.filter(
    ({ usesHelpers, context, edits }) => !usesHelpers && linesSavedBy(context.code.text, edits) > 0,
  );
  const profitable = new Set(
    [...groupBy(lists, ({ context }) => context).values()].filter(shortensFile).flat(),
  );
  return changes.filter((change) => change.usesHelpers || profitable.has(change));
}

function exportEdit({ file: { text }, by }: Hop, helpersName: string): Edit {
  const { specifier, statement, source } = by!;
  if (specifier) return insert(specifier.end, `,${separatorLike(text, specifier.start, " ")}${helpersName}`);
  const mark = text.includes(`'${source}'`) ? "'" : '"';
  const from = source ? ` from ${mark}${source}${mark}` : "";
  const semicolon = text[statement.end - 1] === ";" ? ";" : "";
  const line = `${separatorLike(text, statement.start, "\n")}export { ${helpersName} }${from}${semicolon}`;
  return insert(lineEndAfter(text, statement.end) ?? statement.end, line);
}

export class Plan {
  readonly project: Project;
  readonly scan: Scan;
  /** The absolute paths of the files that may be edited. */
  readonly chosenPaths: Set<string>;
  /** Those of the whole project, whose other files may import or mock the chosen ones. */
  readonly allPaths: string[];
  changes: Change[];
  readonly skippedEdits: SkippedEdit[];
  readonly #annotations = new Map<Declared, Annotation | string>();

  constructor(globs: string[], flags: ScanFlags & { options: object }) {
    const pathsOfFiles = (files: string[]): string[] => files.map((file) => followLink(resolve(file)));
    this.chosenPaths = new Set(pathsOfFiles(findFiles(globs)));
    const others = globs.length > 0 ? searchFiles([], { onFailure: () => {} }).paths : [];
    this.allPaths = [...new Set([...this.chosenPaths, ...pathsOfFiles(others)])];
    this.project = new Project(flags.options, candidates);
    this.scan = scanFiles(this.project, [...this.chosenPaths], flags);
    this.skippedEdits = this.scan.skippedEdits;
    this.changes = withoutOverlaps(this.scan.changes);

    const whyUneditable = memoize((path: string) => this.#whyUneditable(path));
    this.leaveOut((change) => pathsOf(change).map(whyUneditable).find(Boolean));
    this.leaveOut(mockConflicts(this.project, this.allPaths));
    for (const [declared, [{ declaringFile }]] of groupBy(
      this.changes.filter(needsAnnotation),
      (one) => one.declared,
    ))
      this.#annotations.set(declared, annotate(this.project, declaringFile, declared, !flags.plugin));
    this.leaveOut((change) => {
      const annotation = needsAnnotation(change) && this.#annotations.get(change.declared);
      return typeof annotation === "string" ? annotation : undefined;
    });
    this.changes = withoutUnprofitableLists(this.changes);
  }

  /** Drops each change for which there is a reason, and keeps that reason for the report. */
  leaveOut(reasonFor: (change: Change) => string | undefined): void {
    const skipped: SkippedEdit[] = [];
    this.changes = this.changes.filter((change) => {
      const reason = reasonFor(change);
      if (reason) skipped.push({ ...change.place, kind: change.kind, reason });
      return !reason;
    });
    // The last reasons, such as a revert, matter most to the reader.
    this.skippedEdits.unshift(...skipped);
  }

  /** What the changes of one declaration save, less its annotation. Imports are not counted. */
  linesSavedBy(changes: Change[]): number {
    const saved = changes.map(({ context, edits }) => linesSavedBy(context.code.text, edits));
    return saved.reduce((a, b) => a + b, 0) - (this.#annotationFor(changes)?.linesAdded ?? 0);
  }

  /** The new text of each file, by its absolute path. With `usesPrettier`, Prettier formats the helpers lines. */
  async textsWith(changes: Change[], usesPrettier: boolean): Promise<Map<string, string>> {
    const edits = new Map<string, Edit[]>();
    const add = (path: string, more: Edit[]): void =>
      void edits.set(path, [...(edits.get(path) ?? []), ...more]);
    const annotations: Annotation[] = [];
    for (const [{ model }, group] of groupBy(changes, ({ declared }) => declared)) {
      const annotation = this.#annotationFor(group);
      if (annotation) annotations.push(annotation);
      const barrels = new Map(group.flatMap(({ barrels }) => barrels.map((hop) => [hop.file.path, hop])));
      for (const [path, hop] of barrels) add(path, [exportEdit(hop, model.helpersName)]);
    }
    const pathOf = ({ context }: FileEdits): string => context.code.path;
    for (const [path, group] of groupBy([...changes, ...annotations], pathOf)) add(path, withImports(group));

    const annotated = new Set(annotations.map(pathOf));
    const texts = new Map<string, string>();
    for (const [path, list] of edits) {
      const text = applyEdits(this.project.fileAt(path).text, inOrder(list));
      const lines = annotated.has(path)
        ? reviewLines({ path, text, scripts: planFile(path, text, this.project.options) }).edits
        : [];
      texts.set(
        path,
        applyEdits(text, usesPrettier && lines.length > 0 ? await withPrettier(path, lines) : lines),
      );
    }
    return texts;
  }

  /** `changes` are about one declaration. */
  #annotationFor(changes: Change[]): Annotation | undefined {
    const change = changes.find(needsAnnotation);
    return change && (this.#annotations.get(change.declared) as Annotation);
  }

  #whyUneditable(path: string): string | undefined {
    const { text } = this.project.fileAt(path);
    const name = relative(".", path);
    if (isGenerated(path, text)) return `it needs an edit of ${name}, which is generated`;
    if (!this.chosenPaths.has(path)) return `it needs an edit of ${name}, which is not among the given files`;
    return text.includes("\ufffd") ? `${name} is not in UTF-8` : undefined;
  }
}
