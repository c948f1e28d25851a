// The report as data, which is what `--json` prints.

import { relative } from "node:path";
import { countLines, groupBy } from "./change.ts";
import type { ChangeKind, Left, Place } from "./change.ts";
import type { Checks, Outcome } from "./outcome.ts";
import type { Plan } from "./plan.ts";
import type { Scan } from "./scan.ts";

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

export interface Report extends Checks, Pick<Scan, "incompleteLists" | "uncheckedCasts" | "skipped"> {
  filesRead: number;
  rewrites: Rewrites[];
  left: Left[];
  isWritten: boolean;
  changedFiles: string[];
  linesSaved: number;
}

const shown = (path: string): string => relative(".", path);

export function reportOf(
  filesRead: number,
  scan: Scan,
  plan: Plan,
  outcome: Outcome,
  isWritten: boolean,
): Report {
  const rewrites = [...groupBy(plan.changes, ({ declared }) => declared)].map(
    ([{ model, isAnnotated }, changes]) => ({
      declaration: model.name,
      file: shown(changes[0].home),
      annotates: !isAnnotated && changes.some(({ usesHelpers }) => usesHelpers),
      linesSaved: plan.linesSavedBy(changes),
      edits: changes.map(({ place: { file, line, column }, kind }) => ({ file, line, column, kind })),
    }),
  );
  const saved = [...outcome.texts].map(
    ([path, text]) => countLines(plan.project.fileAt(path).text) - countLines(text),
  );
  return {
    filesRead,
    incompleteLists: scan.incompleteLists,
    uncheckedCasts: scan.uncheckedCasts,
    rewrites: rewrites.sort((a, b) => b.linesSaved - a.linesSaved),
    left: [...plan.left.reverse(), ...scan.left],
    skipped: scan.skipped,
    isWritten,
    changedFiles: [...outcome.texts.keys()].map(shown).sort(),
    linesSaved: saved.reduce((a, b) => a + b, 0),
    ...outcome.checks,
  };
}
