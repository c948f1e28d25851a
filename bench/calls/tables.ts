import { formatRatio } from "../report.ts";
import type { Table } from "../report.ts";
import { OPERATIONS } from "./contestants.ts";
import { DUELS } from "./duels.ts";
import type { Engine } from "./engines.ts";
import type { Arrival } from "./race.ts";
import { ARRIVALS, nameOfRow, SHAPES, SIZES } from "./rows.ts";
import type { Result } from "./rows.ts";

const OURS = "enumsmith";
const PEER = "ts-enum-util";
const ARRIVAL_NAMES = { literals: "literals", reused: "JSON, reused", new: "JSON, new" };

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
  const head = engines.flatMap(({ name }) =>
    ARRIVALS.map((arrival, i) => (i ? "" : `${name}: `) + ARRIVAL_NAMES[arrival]),
  );
  const cell = (results: Result[], size: number, arrival: Arrival): string => {
    const name = nameOfRow({ operation: "is", shape: "strings", size, arrival, spread: "uniform" });
    const times = results.find((row) => nameOfRow(row) === name)?.times;
    return times ? `${times[OURS].toFixed(1)} / ${times[PEER].toFixed(1)}` : "";
  };
  const body = SIZES.map((size) => [
    `${size}`,
    ...engines.flatMap(({ results }) => ARRIVALS.map((arrival) => cell(results, size, arrival))),
  ]);
  return [["Members", ...head], ...body.filter(hasFigures)];
}

/** The geometric mean, and the worst row. */
function summary(rows: Result[]): string {
  const ratios = rows.map(({ times }) => times[PEER] / times[OURS]);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return rows.length > 0 ? `${formatRatio(mean)} (${formatRatio(Math.min(...ratios))})` : "";
}

export function speedups(engines: Engine[]): Table {
  const groups = [
    { title: "4 and 14 members", sizes: [4, 14] },
    { title: "100 members", sizes: [100] },
  ];
  const head = [
    "",
    ...engines.flatMap(({ name }) => groups.map(({ title }, i) => (i ? title : `${name}: ${title}`))),
  ];
  const body = SHAPES.flatMap((shape) =>
    OPERATIONS.map((operation) => [
      `\`${operation}\`, ${shape}`,
      ...engines.flatMap(({ results }) =>
        groups.map(({ sizes }) =>
          summary(
            results.filter(
              (row) => row.shape === shape && row.operation === operation && sizes.includes(row.size),
            ),
          ),
        ),
      ),
    ]),
  );
  return [head, ...body.filter(hasFigures)];
}

export function againstHandWritten(engines: Engine<number[]>[]): Table {
  const head = ["Call", "Compared with", ...engines.flatMap(({ name }) => [`${name}: ns`, "Speed"])];
  const body = DUELS.map(([ours, theirs], i) => [
    ours,
    theirs,
    ...engines.flatMap(({ results }) => {
      const [ourTime, theirTime] = results[i];
      return [ourTime.toFixed(ourTime < 100 ? 1 : 0), formatRatio(theirTime / ourTime)];
    }),
  ]);
  return [head, ...body];
}
