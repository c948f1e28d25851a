// The report as data, which is what `--json` prints.

import { relative } from "node:path";
import { groupBy } from "../group-by.ts";
import { countLines, needsAnnotation } from "./change.ts";
import type { ChangeKind, Place, SkippedEdit } from "./change.ts";
import { noChecks } from "./outcome.ts";
import type { Checks, Outcome } from "./outcome.ts";
import type { Plan } from "./plan.ts";
import type { Scan } from "./scan/scan.ts";

/** The edits that are about one declaration. */
export interface Rewrites {
  declaration: string;
  /** The declaring file. */
  file: string;
  /** It gets an annotation. */
  annotates: boolean;
  /** Negative where lines are added. Imports are not counted. */
  linesSaved: number;
  edits: (Omit<Place, "declaration"> & { kind: ChangeKind })[];
}

export interface Report extends Checks, Omit<Scan, "changes" | "skippedEdits"> {
  filesRead: number;
  rewrites: Rewrites[];
  left: SkippedEdit[];
  isWritten: boolean;
  changedFiles: string[];
  linesSaved: number;
}

const shown = (path: string): string => relative(".", path);

/** `outcome` is that of `--write`. Without it, the report says what `--write` would change. */
export async function reportOf(plan: Plan, outcome?: Outcome): Promise<Report> {
  const { repeatedLabels, incompleteLists, uncheckedCasts, skipped } = plan.scan;
  const texts = outcome?.texts ?? (await plan.textsWith(plan.changes, false));
  const rewrites = [...groupBy(plan.changes, ({ declared }) => declared)].map(([{ model }, changes]) => ({
    declaration: model.name,
    file: shown(changes[0].declaringFile),
    annotates: changes.some(needsAnnotation),
    linesSaved: plan.linesSavedBy(changes),
    edits: changes.map(({ place: { file, line, column }, kind }) => ({ file, line, column, kind })),
  }));
  const saved = [...texts].map(
    ([path, text]) => countLines(plan.project.fileAt(path).text) - countLines(text),
  );
  return {
    filesRead: plan.chosenPaths.size,
    repeatedLabels,
    incompleteLists,
    uncheckedCasts,
    rewrites: rewrites.sort((a, b) => b.linesSaved - a.linesSaved),
    left: plan.skippedEdits,
    skipped,
    isWritten: !!outcome,
    changedFiles: [...texts.keys()].map(shown).sort(),
    linesSaved: saved.reduce((a, b) => a + b, 0),
    ...(outcome?.checks ?? noChecks()),
  };
}
