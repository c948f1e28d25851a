import { formatRatio } from "../report.ts";
import type { Table } from "../report.ts";
import { OPERATIONS } from "./contestants.ts";
import { DUELS } from "./duels.ts";
import type { Engine } from "./engines.ts";
import { nameOfRow, SIZES } from "./rows.ts";
import type { Result } from "./rows.ts";

const OURS = "enumsmith";
const PEER = "ts-enum-util";

/** `--rows` may leave a line of a table empty. */
function hasFigures(cells: string[]): boolean {
  return cells.slice(1).some(Boolean);
}

export function everyRow(engines: Engine[]): Table {
  const names = [OURS, PEER, "Map/Set"];
  const head = engines.flatMap((engine) => names.map((name, i) => (i ? name : `${engine.name}: ${name}`)));
  const body = engines[0].results.map((row, i) => [
    nameOfRow(row),
    ...engines.flatMap(({ results }) => names.map((name) => results[i].times[name].toFixed(1))),
  ]);
  return [["Nanoseconds", ...head], ...body];
}

export function stringGuards(engines: Engine[]): Table {
  const cell = (results: Result[], size: number): string => {
    const name = nameOfRow({ operation: "is", shape: "strings", size, arrival: "new", spread: "uniform" });
    const times = results.find((row) => nameOfRow(row) === name)?.times;
    return times ? `${times[OURS].toFixed(1)} (${times[PEER].toFixed(1)})` : "";
  };
  const body = SIZES.map((size) => [`${size}`, ...engines.map(({ results }) => cell(results, size))]);
  return [["Members", ...engines.map(({ name }) => name)], ...body.filter(hasFigures)];
}

/** The geometric mean, and the worst row. */
function summary(rows: Result[]): string {
  const ratios = rows.map(({ times }) => times[PEER] / times[OURS]);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return rows.length > 0 ? `${formatRatio(mean)} (${formatRatio(Math.min(...ratios))})` : "";
}

const LARGE = Math.max(...SIZES);

/** The lines of the summary, each with the rows that it covers. */
const LINES: [title: string, covers: (row: Result) => boolean][] = [
  ...OPERATIONS.map((operation): (typeof LINES)[number] => [
    `\`${operation}\``,
    (row) => row.operation === operation && row.shape === "strings" && row.size < LARGE,
  ]),
  [`All, ${LARGE} strings`, ({ shape, size }) => shape === "strings" && size === LARGE],
  ["All, consecutive numbers", ({ shape }) => shape === "consecutive"],
  ["All, scattered numbers", ({ shape }) => shape === "scattered"],
];

export function speedups(engines: Engine[]): Table {
  const body = LINES.map(([title, covers]) => [
    title,
    ...engines.map(({ results }) => summary(results.filter(covers))),
  ]);
  return [["", ...engines.map(({ name }) => name)], ...body.filter(hasFigures)];
}

export function againstHandWritten(engines: Engine<number[]>[]): Table {
  const body = DUELS.map(([ours, theirs], i) => [
    ours,
    theirs,
    ...engines.map(({ results }) => {
      const [ourTime, theirTime] = results[i];
      return formatRatio(theirTime / ourTime);
    }),
  ]);
  return [["Call", "Compared with", ...engines.map(({ name }) => name)], ...body];
}
