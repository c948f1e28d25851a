// The report for a person: a screen or two, with the likely bugs first.

import { count } from "../count.ts";
import { groupBy } from "./change.ts";
import type { Place } from "./change.ts";
import { describeChecks } from "./outcome.ts";
import type { Report, Rewrites } from "./report.ts";

const MOST_ROWS = 10;
const MOST_NAMES = 5;
const LONGEST_REASON = 200;

const at = ({ file, line }: Omit<Place, "declaration">): string => `${file}:${line}`;

function lines(saved: number): string {
  return saved === 0 ? "as many lines" : `${count(Math.abs(saved), "line")} ${saved > 0 ? "fewer" : "more"}`;
}

function some(names: string[]): string {
  const rest = names.length - MOST_NAMES;
  return rest > 1 ? `${names.slice(0, MOST_NAMES).join(", ")} and ${rest} more` : names.join(", ");
}

function shortened(reason: string): string {
  return reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
}

/** Rows in aligned columns, under a heading. */
function section(heading: string, rows: string[][]): string[] {
  const shown = rows.length > MOST_ROWS + 1 ? rows.slice(0, MOST_ROWS) : rows;
  const widthOf = (column: number): number => Math.max(...shown.map((row) => row[column].length));
  const table = shown.map((row) => `  ${row.map((cell, i) => cell.padEnd(widthOf(i))).join("  ")}`.trimEnd());
  const rest = shown === rows ? [] : [`  and ${rows.length - shown.length} more, which --json lists`];
  return rows.length > 0 ? [[heading, ...table, ...rest].join("\n")] : [];
}

function rewritesRow({ declaration, edits, annotates, linesSaved }: Rewrites): string[] {
  const kinds = [...groupBy(edits, ({ kind }) => kind)].map(([kind, { length }]) => count(length, kind));
  const what = [...kinds, ...(annotates ? ["annotated"] : [])].join(", ");
  return [declaration, what, lines(linesSaved), at(edits[0]) + (edits.length > 1 ? " …" : "")];
}

interface Flags {
  casts?: boolean;
  plugin?: boolean;
}

/** `command` is the command line that made the report, without `--write`. */
function nextSteps(report: Report, command: string, flags: Flags): string[] {
  const withFallback = flags.casts
    ? 0
    : report.uncheckedCasts.filter(({ hasFallback }) => hasFallback).length;
  const casts = `To check the ${count(withFallback, "cast")} with a fallback${report.isWritten ? ", commit and run" : " too"}:`;
  const steps = withFallback > 0 ? [`${casts}\n  ${command} --write --casts`] : [];
  if (report.rewrites.length === 0)
    return [report.isWritten ? "No file was changed." : "There is nothing to rewrite.", ...steps];
  if (!report.isWritten) {
    if (!flags.plugin && report.rewrites.some(({ annotates }) => annotates))
      steps.push(
        "Add --plugin if every tool has the plugin: the annotations and your bundle are then smaller.",
      );
    return [`To make these edits, with your type checker as the judge:\n  ${command} --write`, ...steps];
  }
  return [...describeChecks(report), "Read the diff, and run your tests:\n  git diff", ...steps];
}

export function showReport(report: Report, command: string, flags: Flags): string {
  const { incompleteLists, uncheckedCasts, rewrites, left, skipped, isWritten } = report;
  const edits = count(rewrites.flatMap((one) => one.edits).length, "edit");
  const total = `${edits} in ${count(report.changedFiles.length, "file")}, ${lines(report.linesSaved)} with the imports`;
  const casts = [...uncheckedCasts].sort((a, b) => Number(b.hasFallback) - Number(a.hasFallback));
  return [
    `Read ${count(report.filesRead, "file")}.`,
    ...section(
      `Lists that lack a member (${incompleteLists.length})`,
      incompleteLists.map((list) => [
        at(list),
        `${list.listed} of ${list.total} ${list.declaration}, without ${some(list.missing)}`,
      ]),
    ),
    ...section(
      `Unchecked casts (${casts.length})`,
      casts.map((cast) => [at(cast), `as ${cast.declaration}${cast.hasFallback ? ", with a fallback" : ""}`]),
    ),
    ...section(`${isWritten ? "Changed" : "What --write would change"}: ${total}`, rewrites.map(rewritesRow)),
    ...section(
      `Left as written (${left.length})`,
      left.map((one) => [at(one), `${one.kind} of ${one.declaration}: ${shortened(one.reason)}`]),
    ),
    ...section(
      `Skipped files (${skipped.length})`,
      skipped.map(({ file, reason }) => [file, reason]),
    ),
    nextSteps(report, command, flags).join("\n"),
  ].join("\n\n");
}
