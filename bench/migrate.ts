// What the report of `enumsmith migrate` costs, and how that grows with the app.

import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { require } from "./compile.ts";
import { times } from "./enums.ts";
import { pairedRatio } from "./measure.ts";
import { formatRatio } from "./report.ts";
import type { Table } from "./report.ts";
import { ENUMSMITH, runNode } from "./run-node.ts";

/** Real sources with few enums, as most of an app's are. */
const SOURCES = ["@tanstack/react-router/src", "@tanstack/router-core/src", "ajv/lib"];
const SCREENS_PER_PART = 20;
/** About 2,500 files. */
const PARTS = 9;

const MIGRATE = [ENUMSMITH, "migrate"];
const PARSE_ONCE = [
  "-e",
  `const { parse } = require(${JSON.stringify(require.resolve("@babel/parser"))});
  for (const file of fs.readdirSync(".", { recursive: true }).filter((name) => /^(?!node_modules).*\\.tsx?$/.test(name))) {
    const plugins = file.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
    parse(fs.readFileSync(file, "utf8"), { sourceType: "module", plugins, errorRecovery: true });
  }`,
];

function screen(name: string): string {
  return `import { ${name} } from "../types";
export const options = [
${["Open", "Held", "Done"].map((member) => `  {\n    value: ${name}.${member},\n    label: "${member}",\n  },`).join("\n")}
];
export const filters = [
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
  for (const name of ["types", "screens", "node_modules"]) mkdirSync(join(folder, name), { recursive: true });
  symlinkSync(resolve("node_modules/typescript"), join(folder, "node_modules/typescript"), "junction");
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: { module: "preserve" } }));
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

function costOf(app: string): { time: number; memory: number } {
  const start = performance.now();
  const memory = runNode(app, MIGRATE);
  return { time: performance.now() - start, memory };
}

export async function migrateCosts(): Promise<Table> {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-migrate-"));
  try {
    const [small, large] = [PARTS, PARTS * 10].map((parts) => writeApp(join(folder, String(parts)), parts));
    const toParsing = await pairedRatio(
      () => runNode(small, PARSE_ONCE),
      () => runNode(small, MIGRATE),
      10,
    );
    // The large app takes too long to repeat, so it runs once, between two runs of the small one.
    const [before, ofLarge, after] = [small, large, small].map(costOf);
    const growth = (cost: "time" | "memory"): string =>
      formatRatio((2 * ofLarge[cost]) / (before[cost] + after[cost]));
    return [
      ["The report of `enumsmith migrate`", "Ratio"],
      ["Time vs. parsing each file once", formatRatio(toParsing)],
      ["Time, for ten times the files, from 2,500", growth("time")],
      ["Memory, for ten times the files, from 2,500", growth("memory")],
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
