import { formatRatio } from "../report.ts";
import type { Table } from "../report.ts";
import type { Shape } from "../enums.ts";
import { OPERATIONS } from "./contestants.ts";
import { DUELS } from "./duels.ts";
import type { Engine } from "./engines.ts";
import { nameOfRow } from "./rows.ts";
import type { Result } from "./rows.ts";

const OURS = "enumsmith";
const PEER = "ts-enum-util";
const ARRIVAL_NAMES = { literals: "literals", reused: "JSON, reused", new: "JSON, new" };

function timesTable(
  engines: Engine[],
  names: string[],
  heads: string[],
  cellsOf: (row: Result) => string[] | undefined,
): Table {
  const head = [
    ...heads,
    ...engines.flatMap((engine) => names.map((name, i) => (i ? name : `${engine.name}: ${name}`))),
  ];
  const body = engines[0].results.flatMap((row, i) => {
    const cells = cellsOf(row);
    const times = engines.flatMap(({ results }) => names.map((name) => results[i].times[name].toFixed(1)));
    return cells ? [[...cells, ...times]] : [];
  });
  return [head, ...body];
}

export function everyRow(engines: Engine[]): Table {
  return timesTable(engines, [OURS, PEER, "Map/Set"], ["Nanoseconds"], (row) => [nameOfRow(row)]);
}

export function stringGuards(engines: Engine[]): Table {
  return timesTable(
    engines,
    [OURS, PEER],
    ["Members", "Input"],
    ({ operation, shape, spread, size, arrival }) =>
      operation === "is" && shape === "strings" && spread === "uniform"
        ? [`${size}`, ARRIVAL_NAMES[arrival]]
        : undefined,
  );
}

/** The geometric mean, and the worst row. */
function summary(rows: Result[]): string {
  const ratios = rows.map(({ times }) => times[PEER] / times[OURS]);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return rows.length > 0 ? `${formatRatio(mean)} (${formatRatio(Math.min(...ratios))})` : "";
}

export function speedups(engines: Engine[], shapes: Shape[]): Table {
  const groups = [
    { title: "4 and 14 members", sizes: [4, 14] },
    { title: "100 members", sizes: [100] },
  ];
  const head = [
    "",
    ...engines.flatMap(({ name }) => groups.map(({ title }, i) => (i ? title : `${name}: ${title}`))),
  ];
  const body = shapes.flatMap((shape) =>
    OPERATIONS.map((operation) => [
      shapes.length > 1 ? `\`${operation}\`, ${shape}` : `\`${operation}\``,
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
  return [head, ...body.filter((cells) => cells.slice(1).some(Boolean))];
}

export function againstHandWritten(engines: Engine<number[]>[]): Table {
  const head = ["Call", "By hand", ...engines.flatMap(({ name }) => [`${name}: ns`, "Speed"])];
  const body = DUELS.map(([ours, theirs], i) => [
    ours,
    theirs,
    ...engines.flatMap(({ results }) => {
      const [ourTime, theirTime] = results[i];
      const speed = theirTime / ourTime;
      return [
        ourTime.toFixed(ourTime < 100 ? 1 : 0),
        speed < 0.1 ? `1/${Math.round(1 / speed)}` : formatRatio(speed),
      ];
    }),
  ]);
  return [head, ...body];
}
