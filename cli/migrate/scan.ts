// Reads each file once, and sorts what it finds into what to report and what to change.

import { relative, resolve } from "node:path";
import { Code } from "../../shared/advice/code/code.ts";
import { isCast, parentOf } from "../../shared/advice/code/nodes.ts";
import { findingsIn } from "../../shared/advice/findings.ts";
import type { Finding, Search } from "../../shared/advice/findings.ts";
import type { Project } from "../../shared/advice/imports/project.ts";
import { Subjects } from "../../shared/advice/imports/subject.ts";
import type { Coverage } from "../../shared/advice/rewrites/option-lists.ts";
import { DeclarationKind } from "../../shared/core/syntax/declaration.ts";
import { LineTable } from "../../shared/core/text/line-table.ts";
import { reasonOf } from "../exit-code.ts";
import { left, linesSavedBy } from "./change.ts";
import type { Change, ChangeKind, Left, Place } from "./change.ts";
import { partsInImporters } from "./exported-maps.ts";
import { isGenerated } from "./generated.ts";
import { showProgress } from "./progress.ts";

export interface Scan {
  incompleteLists: (Place & Coverage)[];
  uncheckedCasts: (Place & { hasFallback: boolean })[];
  changes: Change[];
  left: Left[];
  skipped: { file: string; reason: string }[];
}

const SEARCH: Search = { kinds: ["entries", "cast", "guard", "list", "literals", "map"], isStrict: true };

/** The kind of change that `--write` makes of a finding, if any. */
function kindOf({ use, subject, state, coverage }: Finding, withCasts: boolean): ChangeKind | undefined {
  switch (use.kind) {
    case "entries":
      return coverage!.key === "value" ? "option list" : undefined;
    case "guard": {
      // An array is worth helpers only where its own `includes` needs a cast.
      const { model, isAnnotated } = subject.declared;
      const isPlain = model.kind === DeclarationKind.Array && !isAnnotated;
      const list =
        use.node.type === "CallExpression" &&
        use.node.callee.type === "MemberExpression" &&
        use.node.callee.object;
      return !isPlain || isCast(parentOf(use.operand)) || (list && isCast(list)) ? "guard" : undefined;
    }
    case "list":
      return use.list.refine ? "filter" : undefined;
    case "literals":
      return "union list";
    case "map":
      return "label map";
    default:
      return withCasts && state === "has fallback" ? "cast" : undefined;
  }
}

class Scanner {
  readonly scan: Scan = { incompleteLists: [], uncheckedCasts: [], changes: [], left: [], skipped: [] };

  constructor(
    readonly project: Project,
    readonly withCasts: boolean,
    readonly allPaths: string[],
  ) {}

  read(file: string): void {
    const source = this.project.fileAt(resolve(file));
    const { path, text, failure } = source;
    if (isGenerated(path, text)) return;
    if (failure) return this.skip(file, "it cannot be read", failure);
    let code: Code;
    try {
      code = new Code(path, text, this.project.options);
    } catch (error) {
      return this.skip(file, "it does not parse", error);
    }
    const subjects = new Subjects(this.project, code, source.moduleFrom(code));
    const findings = findingsIn(subjects, SEARCH);
    const lines = findings.length > 0 ? new LineTable(text) : undefined;
    for (const finding of findings) {
      const start = finding.use.node.start!;
      const { model } = finding.subject.declared;
      const place = {
        file,
        line: lines!.lineOf(start),
        column: lines!.columnOf(start),
        declaration: model.name,
      };
      this.#note(finding, place);
      this.#plan(finding, place, subjects);
    }
  }

  skip(file: string, what: string, error: unknown): void {
    this.scan.skipped.push({ file, reason: `${what}: ${reasonOf(error)}` });
  }

  #note({ coverage, state }: Finding, place: Place): void {
    if (coverage && coverage.missing.length > 0 && coverage.listed * 2 > coverage.total)
      this.scan.incompleteLists.push({ ...place, ...coverage });
    if (state && state !== "needless")
      this.scan.uncheckedCasts.push({ ...place, hasFallback: state === "has fallback" });
  }

  #plan(finding: Finding, place: Place, subjects: Subjects): void {
    const {
      subject,
      access,
      wanted,
      labels,
      exported,
      rewrites: [rewrite],
    } = finding;
    const kind = kindOf(finding, this.withCasts);
    const reason = finding.difference ?? (access?.obstacle && `it has to wait until ${access.obstacle}`);
    if (kind && reason) this.scan.left.push(left({ place, kind }, reason.replace(/^they /, "the helpers ")));
    if (!kind || !rewrite || reason) return;
    const elsewhere = exported ? partsInImporters(subjects, subject, exported, this.allPaths) : [];
    if (!elsewhere) return;
    const isOnlyRemoval = !!exported && subjects.code.referencesTo(exported).length === 0;
    if (isOnlyRemoval && elsewhere.length === 0) return;
    const deleted = linesSavedBy(subjects.code.text, rewrite.edits);
    if (exported && elsewhere.length > deleted)
      return void this.scan.left.push(
        left({ place, kind }, `it would take edits in ${elsewhere.length} files to delete ${deleted} lines`),
      );
    const home = subject.imported?.origin.file.path ?? subjects.code.path;
    this.scan.changes.push({
      place,
      kind,
      parts: [{ subjects, edits: rewrite.edits, wanted }, ...elsewhere],
      declared: subject.declared,
      home,
      route: subject.imported?.origin.route.map(({ file }) => file.path) ?? (exported ? [home] : []),
      usesHelpers: !!rewrite.helper,
      lacking: access?.lacking ?? [],
      labels,
    });
  }
}

/** `allPaths` are the whole project's files, which may import what the chosen ones export. */
export function scanFiles(project: Project, files: string[], withCasts: boolean, allPaths: string[]): Scan {
  const scanner = new Scanner(project, withCasts, allPaths);
  files.forEach((file, i) => {
    showProgress(`Reading file ${i + 1} of ${files.length}: ${relative(".", file)}`, true);
    try {
      scanner.read(file);
    } catch (error) {
      // A fault of ours in one file should not cost the report on all the others.
      scanner.skip(file, "enumsmith cannot follow its code", error);
    }
  });
  // The fewer members a list lacks, the likelier it is that they were forgotten.
  scanner.scan.incompleteLists.sort((a, b) => b.listed / b.total - a.listed / a.total || b.total - a.total);
  return scanner.scan;
}
