// What the report of `enumsmith migrate` costs, and how that grows with the app.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { require } from "./compile.ts";
import { times } from "./enums.ts";
import { pairedRatio } from "./measure.ts";
import { formatRatio } from "./report.ts";
import type { Table } from "./report.ts";

/** Real sources with few enums, as most of an app's are. */
const SOURCES = ["@tanstack/react-router/src", "@tanstack/router-core/src", "ajv/lib"];
const SCREENS_PER_PART = 20;

const MIGRATE = [resolve(require("enumsmith/package.json").bin.enumsmith), "migrate"];
const PARSE_ONCE = [
  "-e",
  `const { parse } = require(${JSON.stringify(require.resolve("@babel/parser"))});
  for (const file of fs.readdirSync(".", { recursive: true }).filter((name) => /\\.tsx?$/.test(name))) {
    const plugins = file.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
    parse(fs.readFileSync(file, "utf8"), { sourceType: "module", plugins, errorRecovery: true });
  }`,
];
const TELL_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function screen(name: string): string {
  return `import { ${name} } from "../types";
export const options = [
  { value: ${name}.Open, label: "Open" },
  { value: ${name}.Done, label: "Done" },
];
export const isKnown = (text: string): boolean => Object.values(${name}).includes(text as ${name});
export const read = (text: string | null) => (text as ${name}) ?? ${name}.Open;
`;
}

/** All the enums are behind one barrel, which grows with the app. */
function writeApp(folder: string, parts: number): string {
  const names = times(parts * SCREENS_PER_PART, (i) => `Status${i}`);
  for (const name of ["types", "screens"]) mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, "types/index.ts"), names.map((name) => `export * from "./${name}";\n`).join(""));
  for (const name of names) {
    const declaration = `export enum ${name} { Open = "open", Held = "held", Done = "done" }\n`;
    writeFileSync(join(folder, "types", `${name}.ts`), declaration);
    writeFileSync(join(folder, "screens", `${name}.ts`), screen(name));
  }
  times(parts, (i) => {
    for (const source of SOURCES)
      cpSync(join("node_modules", source), join(folder, `part${i}`, source), { recursive: true });
  });
  return folder;
}

/** Gives the process's peak memory. */
function runNode(cwd: string, words: string[]): number {
  const { status, stderr } = spawnSync(process.execPath, ["--import", TELL_MEMORY, ...words], {
    cwd,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${words[0]} failed: ${stderr}`);
  return Number(stderr);
}

export async function migrateCosts(): Promise<Table> {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-migrate-"));
  try {
    const [small, large] = [1, 10].map((parts) => writeApp(join(folder, String(parts)), parts));
    const report = (): number => runNode(large, MIGRATE);
    return [
      ["The report of `enumsmith migrate`", "Ratio"],
      [
        "Time, to parsing each file once",
        formatRatio(await pairedRatio(() => runNode(large, PARSE_ONCE), report, 10)),
      ],
      [
        "Time, for ten times the files",
        formatRatio(await pairedRatio(() => runNode(small, MIGRATE), report, 10)),
      ],
      ["Memory, for ten times the files", formatRatio(report() / runNode(small, MIGRATE))],
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
