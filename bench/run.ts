// npm run bench -- [section...] [--rows pattern] [--write]

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildOverheads } from "./builds.ts";
import { allocation } from "./calls/allocation.ts";
import { drawChart } from "./calls/chart.ts";
import { measureDuels, measureRows } from "./calls/engines.ts";
import { nameOfRow, ROWS } from "./calls/rows.ts";
import { againstHandWritten, everyRow, speedups, stringGuards } from "./calls/tables.ts";
import { lintRatio } from "./lint.ts";
import { loadSpeedup } from "./load.ts";
import { lockCosts } from "./lock.ts";
import { migrateCosts } from "./migrate.ts";
import { formatBytes, formatRatio, inTwoColumns, markdown, writeToPage } from "./report.ts";
import type { Table } from "./report.ts";
import { scaling } from "./scaling.ts";
import { measureLibrary, measureSizes } from "./sizes.ts";
import { typeCosts } from "./types.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: "string" }, write: { type: "boolean" } },
});

/** Several sections have a few rows each in this one table. */
function costs(rows: Table): Record<string, Table> {
  return { costs: [["", "Measured"], ...rows] };
}

function titledRows([[title], ...body]: Table): Table {
  return body.map(([what, figure]) => [`${title}: ${what[0].toLowerCase()}${what.slice(1)}`, figure]);
}

/** Each gives its tables, by the names that mark their places on the performance page. */
const SECTIONS: Record<string, () => Promise<Record<string, Table>>> = {
  async calls() {
    const rows = ROWS.filter((row) => new RegExp(options.rows ?? "").test(nameOfRow(row)));
    if (rows.length === 0) refuse(`No row matches ${options.rows}. One is "${nameOfRow(ROWS[0])}".`);
    const engines = await measureRows(rows);
    console.log(`\n${markdown(everyRow(engines))}`);
    if (options.write) writeFileSync("docs/performance.svg", drawChart(engines[0]));
    return { guards: stringGuards(engines), speedups: speedups(engines) };
  },
  options: async () => ({ options: againstHandWritten(await measureDuels()) }),
  costs: async () =>
    costs([
      ["Memory allocated by `is`, `nameOf`, `label`, `format` or `tryParse`", `${allocation()} B`],
      ["Speed of loading 1,000 enums, over enum-plus", formatRatio(await loadSpeedup())],
    ]),
  sizes: async () => ({
    sizes: [["", "Bytes"], ...(await measureSizes()).map(({ what, bytes }) => [what, formatBytes(bytes)])],
    library: inTwoColumns([
      ["Function", "Alone", "Added"],
      ...(await measureLibrary()).map(({ what, bytes, added }) => [what, ...[bytes, added].map(formatBytes)]),
    ]),
  }),
  builds: async () => ({ builds: await buildOverheads() }),
  lint: async () =>
    costs([["Time of ESLint with `configs.recommended` vs. without", formatRatio(await lintRatio())]]),
  scaling: async () => costs(titledRows(await scaling())),
  types: async () => costs(titledRows(typeCosts())),
  lock: async () => costs(titledRows(await lockCosts())),
  migrate: async () => costs(titledRows(await migrateCosts())),
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const known = Object.keys(SECTIONS);
const chosen = positionals.length > 0 ? positionals : options.rows ? ["calls"] : known;
for (const name of chosen)
  if (!known.includes(name)) refuse(`There is no section ${name}. Choose from ${known.join(", ")}.`);
if (options.rows && options.write) refuse("--write needs all the rows.");

async function runSection(section: string): Promise<void> {
  console.log(`\n# ${section}: Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const [name, table] of Object.entries(await SECTIONS[section]())) {
    if (table.length > 1) console.log(`\n## ${name}\n\n${markdown(table)}`);
    if (options.write) writeToPage(name, table, name === "costs");
  }
}

/** In a process of its own, since the heap and the compiled code that one section leaves would slow the next. */
function spawnSection(section: string): void {
  const flags = [...(options.write ? ["--write"] : []), ...(options.rows ? ["--rows", options.rows] : [])];
  const command = [...process.execArgv, process.argv[1], section, ...flags];
  if (spawnSync(process.execPath, command, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

if (chosen.length === 1) await runSection(chosen[0]);
else chosen.forEach(spawnSection);
