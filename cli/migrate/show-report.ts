// The report for a person: a screen or two, with the likely bugs first.

import { count } from "../count.ts";
import { groupBy } from "../group-by.ts";
import type { Place } from "./change.ts";
import { describeChecks } from "./outcome.ts";
import type { Report, Rewrites } from "./report.ts";
import type { ScanFlags } from "./scan/scan.ts";

const MOST_ROWS = 10;
const MOST_NAMES = 5;
const LONGEST_REASON = 200;

const at = ({ file, line }: Omit<Place, "declaration">): string => `${file}:${line}`;

function lines(saved: number): string {
  return saved === 0
    ? "the same number of lines"
    : `${count(Math.abs(saved), "line")} ${saved > 0 ? "fewer" : "more"}`;
}

function some(names: string[]): string {
  const rest = names.length - MOST_NAMES;
  return rest > 1 ? `${names.slice(0, MOST_NAMES).join(", ")} and ${rest} more` : names.join(", ");
}

function shortened(reason: string): string {
  return reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
}

/** Rows in aligned columns, under a heading. */
function section(heading: string, rows: string[][], mostRows = MOST_ROWS): string[] {
  const shown = rows.length > mostRows + 1 ? rows.slice(0, mostRows) : rows;
  const widths = rows[0]?.map((_, column) => Math.max(...shown.map((row) => row[column].length)));
  const table = shown.map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i])).join("  ")}`.trimEnd());
  const rest = shown === rows ? [] : [`  and ${rows.length - shown.length} more, which --json lists`];
  return rows.length > 0 ? [[heading, ...table, ...rest].join("\n")] : [];
}

function rewritesRow({ declaration, edits, annotates, linesSaved }: Rewrites): string[] {
  const kinds = [...groupBy(edits, ({ kind }) => kind)].map(([kind, { length }]) => count(length, kind));
  const what = [...kinds, ...(annotates ? ["annotated"] : [])].join(", ");
  return [declaration, what, lines(linesSaved), at(edits[0]) + (edits.length > 1 ? " …" : "")];
}

/** Most casts are harmless, so only those of outside input are listed. */
function castsSection({ uncheckedCasts }: Report): string[] {
  const heading = `Unchecked casts (${uncheckedCasts.length})`;
  const rows = uncheckedCasts
    .filter(({ input }) => input)
    .map((cast) => [
      at(cast),
      `as ${cast.declaration}, from ${cast.input}${cast.hasFallback ? ", with a fallback" : ""}`,
    ]);
  if (rows.length > 0)
    return section(
      `${heading}, of which ${rows.length} ${rows.length === 1 ? "reads" : "read"} outside input`,
      rows,
    );
  return uncheckedCasts.length > 0
    ? [`${heading}, of which none reads outside input directly. --json lists them.`]
    : [];
}

/** These edits change what the program does, so each is listed. */
function rewrittenCastsSection({ rewrites, isWritten }: Report): string[] {
  const rows = rewrites.flatMap(({ declaration, edits }) =>
    edits.filter(({ kind }) => kind === "cast").map((cast) => [at(cast), `as ${declaration}`]),
  );
  const heading = `Casts that ${isWritten ? "now use" : "would use"} tryParse, so bad input gives the fallback or undefined`;
  return section(`${heading} (${rows.length})`, rows, Infinity);
}

function nextSteps(report: Report, command: string, flags: ScanFlags): string[] {
  const { rewrites, uncheckedCasts, isWritten } = report;
  const steps: string[] = [];
  if (rewrites.length === 0) steps.push(isWritten ? "No file was changed." : "There is nothing to rewrite.");
  else if (isWritten) steps.push(...describeChecks(report), "Read the diff, and run your tests:\n  git diff");
  else steps.push(`To make these edits and check them:\n  ${command} --write`);
  if (!isWritten && !flags.plugin && rewrites.some(({ annotates }) => annotates))
    steps.push("If all your tools use the plugin, add --plugin for shorter code and a smaller bundle.");
  if (!flags.casts && uncheckedCasts.some(({ input, hasFallback }) => input && hasFallback))
    steps.push(`To see which casts can be replaced with tryParse:\n  ${command} --casts`);
  return steps;
}

/** `command` is the command line that made the report, without `--write`. */
export function showReport(report: Report, command: string, flags: ScanFlags): string {
  const { repeatedLabels, incompleteLists, rewrites, left, skipped, isWritten } = report;
  const edits = count(rewrites.flatMap((one) => one.edits).length, "edit");
  const total = `${edits} in ${count(report.changedFiles.length, "file")}, ${lines(report.linesSaved)} including imports`;
  return [
    `Read ${count(report.filesRead, "file")}. Tests, fixtures and generated files are ignored.`,
    ...section(
      `Lists that give two members the same label (${repeatedLabels.length})`,
      repeatedLabels.map((list) => [at(list), `${list.declaration}: ${some(list.members)}`]),
    ),
    ...section(
      `Lists that lack a member (${incompleteLists.length})`,
      incompleteLists.map((list) => [
        at(list),
        `${list.listed} of ${list.total} ${list.declaration}, without ${some(list.missing)}`,
      ]),
    ),
    ...castsSection(report),
    ...section(`${isWritten ? "Changed" : "What --write would change"}: ${total}`, rewrites.map(rewritesRow)),
    ...rewrittenCastsSection(report),
    ...section(
      `Not rewritten (${left.length})`,
      left.map((one) => [at(one), `${one.kind} of ${one.declaration}: ${shortened(one.reason)}`]),
    ),
    ...section(
      `Skipped files (${skipped.length})`,
      skipped.map(({ file, reason }) => [file, reason]),
    ),
    nextSteps(report, command, flags).join("\n"),
  ].join("\n\n");
}
