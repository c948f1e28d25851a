// Reads each file once, and sorts what it finds into what to report and what to change.

import { relative } from "node:path";
import { isCast, parentOf } from "../../../shared/advice/code/nodes.ts";
import type { Node } from "../../../shared/advice/code/nodes.ts";
import { ParsedModule } from "../../../shared/advice/code/parsed-module.ts";
import { findingsIn } from "../../../shared/advice/findings.ts";
import type { Finding, Search } from "../../../shared/advice/findings.ts";
import { FileContext } from "../../../shared/advice/imports/file-context.ts";
import type { Project } from "../../../shared/advice/imports/project.ts";
import { firstReason } from "../../../shared/advice/reasons.ts";
import type { Coverage } from "../../../shared/advice/rewrites/coverage.ts";
import { DeclarationKind } from "../../../shared/core/syntax/declaration.ts";
import { LineTable } from "../../../shared/core/text/line-table.ts";
import { reasonOf } from "../../exit-code.ts";
import type { Change, ChangeKind, Place, SkippedEdit } from "../change.ts";
import { showProgress } from "../progress.ts";
import { isGenerated, isTestFile } from "./ignored-files.ts";
import { incompleteLists } from "./incomplete-lists.ts";
import { inputReadBy } from "./input.ts";
import { repeatedLabels } from "./repeated-labels.ts";
import { unionListsIn } from "./union-lists.ts";
import type { UnionList } from "./union-lists.ts";

export interface ScanFlags {
  casts?: boolean;
  plugin?: boolean;
}

export interface Scan {
  repeatedLabels: (Place & { members: string[] })[];
  incompleteLists: (Place & Coverage)[];
  /** `input` says what the operand reads, if that comes from outside the program. */
  uncheckedCasts: (Place & { hasFallback: boolean; input?: string })[];
  changes: Change[];
  skippedEdits: SkippedEdit[];
  skipped: { file: string; reason: string }[];
}

const SEARCH: Search = { kinds: ["entries", "cast", "guard", "list"], isStrict: true };

/** The kind of change that a finding could become, if any. */
function kindOf(finding: Finding | UnionList): ChangeKind | undefined {
  switch (finding.kind) {
    case "entries":
      return finding.key === "value" && finding.coverage?.missing.length === 0 ? "option list" : undefined;
    case "guard": {
      // An array is worth helpers only where its own `includes` needs a cast.
      const { node, operand, resolved } = finding;
      const isPlain =
        resolved.declared.model.kind === DeclarationKind.Array && !resolved.declared.isAnnotated;
      const list =
        node.type === "CallExpression" && node.callee.type === "MemberExpression" && node.callee.object;
      return !isPlain || isCast(parentOf(operand)) || (list && isCast(list)) ? "guard" : undefined;
    }
    case "list":
      return finding.list.refine ? "filter" : undefined;
    case "union list":
      return "union list";
    case "cast":
      return finding.state === "has fallback" ? "cast" : undefined;
  }
}

/** An annotation costs more lines than one guard or list saves, so only a flag brings one. */
function isAskedFor(
  kind: ChangeKind,
  { resolved, rewrites }: Finding | UnionList,
  flags: ScanFlags,
): boolean {
  if (kind === "cast") return !!flags.casts;
  const { model, isAnnotated } = resolved.declared;
  const usesHelpers = kind !== "option list" || model.isErased || !!rewrites[0]?.helper;
  return !usesHelpers || isAnnotated || !!flags.plugin;
}

function addChange(
  scan: Scan,
  context: FileContext,
  finding: Finding | UnionList,
  kind: ChangeKind,
  place: Place,
): void {
  const { resolved, access, needs, reasons, rewrites } = finding;
  // A change of type is for the type checker to judge.
  const [difference, blocker] = [firstReason(reasons, "behavior"), firstReason(reasons, "blocker")];
  const reason = difference ?? (blocker && `it can be rewritten once ${blocker}`);
  if (reason) scan.skippedEdits.push({ ...place, kind, reason });
  if (reason || rewrites.length === 0) return;
  const route = resolved.imported?.origin.route.map(({ file }) => file.path) ?? [];
  scan.changes.push({
    place,
    kind,
    context,
    edits: rewrites[0].edits,
    needs,
    declared: resolved.declared,
    declaringFile: route.at(-1) ?? context.code.path,
    route,
    usesHelpers: !!rewrites[0].helper,
    barrels: access?.barrels ?? [],
  });
}

function addFindings(scan: Scan, context: FileContext, file: string, flags: ScanFlags): void {
  const { code } = context;
  let lines: LineTable | undefined;
  const placeOf = ({ start }: Node, declaration: string): Place => {
    lines ??= new LineTable(code.text);
    return { file, line: lines.lineOf(start!), column: lines.columnOf(start!), declaration };
  };
  const findings = findingsIn(context, SEARCH);
  const lists = findings.filter((finding) => finding.kind === "entries");
  for (const { node, declaration, members } of repeatedLabels(context, lists))
    scan.repeatedLabels.push({ ...placeOf(node, declaration), members });
  for (const { node, declaration, coverage } of incompleteLists(code, lists))
    scan.incompleteLists.push({ ...placeOf(node, declaration), ...coverage });

  for (const finding of [...findings, ...unionListsIn(context)]) {
    const place = placeOf(finding.node, finding.resolved.declared.model.name);
    if (finding.kind === "cast" && finding.state !== "needless") {
      const hasFallback = finding.state === "has fallback";
      scan.uncheckedCasts.push({ ...place, hasFallback, input: inputReadBy(finding.operand) });
    }
    const kind = kindOf(finding);
    if (kind && isAskedFor(kind, finding, flags)) addChange(scan, context, finding, kind, place);
  }
}

/** `paths` are absolute. */
export function scanFiles(project: Project, paths: string[], flags: ScanFlags): Scan {
  const scan: Scan = {
    repeatedLabels: [],
    incompleteLists: [],
    uncheckedCasts: [],
    changes: [],
    skippedEdits: [],
    skipped: [],
  };
  for (const [i, path] of paths.entries()) {
    const file = relative(".", path);
    const skip = (reason: string): void => void scan.skipped.push({ file, reason });
    showProgress(`Reading file ${i + 1} of ${paths.length}: ${file}`, true);
    const source = project.fileAt(path);
    if (isTestFile(file) || isGenerated(path, source.text)) continue;
    let code: ParsedModule | undefined;
    try {
      if (source.failure) skip(`it cannot be read: ${reasonOf(source.failure)}`);
      // UTF-16 writes ASCII with zero bytes in between, with or without a byte order mark.
      else if (/^\ufffd*[^]?\0/.test(source.text)) skip("it is in UTF-16. Save it as UTF-8");
      else {
        code = new ParsedModule(path, source.text, project.options);
        addFindings(scan, new FileContext(project, code, source.moduleFrom(code)), file, flags);
      }
    } catch (error) {
      // A bug of ours in one file should not cost the report on all the others.
      skip(`${code ? "enumsmith failed to analyze it" : "it does not parse"}: ${reasonOf(error)}`);
    }
  }
  // The fewer members a list lacks, the likelier it is that they were forgotten.
  scan.incompleteLists.sort((a, b) => b.listed / b.total - a.listed / a.total || b.total - a.total);
  return scan;
}
