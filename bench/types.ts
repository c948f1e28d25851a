// What the helpers cost the type checker. TypeScript counts its work, so these figures are the same on any machine.
// Each enum is declared, and has `is`, `parse` and `label` called once.

import { resolve } from "node:path";
import ts from "typescript";
import { sampleEnum, sourceOf, times } from "./enums.ts";
import type { Table } from "./report.ts";

const ENUMS = 100;
const MEMBERS = 8;
/** Inside the package, so that it finds `enumsmith` by name. */
const FILE = resolve("enums.ts");

const LINES: Record<string, (name: string) => string> = {
  "`declare` line": (name) => `export declare const ${name}Helpers: EnumHelpers<typeof ${name}>;`,
  "`standalone` line": (name) => `export const ${name}Helpers = helpersFor(${name}, { name: "${name}" });`,
};

function instantiations(source: string): number {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (resolve(path) === FILE ? source : ts.sys.readFile(path));
  const program = ts.createProgram([FILE], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  return program.getInstantiationCount();
}

export function typeCosts(): Table {
  const samples = times(ENUMS + 1, (i) => sampleEnum(`Enum${i}`, "strings", MEMBERS));
  const rows = Object.entries(LINES).map(([what, lineOf]) => {
    const enums = samples.map((sample) => {
      const helpers = `${sample.name}Helpers`;
      const use = `(x: unknown) => ${helpers}.label(${helpers}.is(x) ? x : ${helpers}.parse(x))`;
      return `${sourceOf(sample, undefined)}${lineOf(sample.name)}\nexport const use${sample.name} = ${use};\n`;
    });
    const [one, all] = [enums.slice(0, 1), enums].map((list) =>
      instantiations(`import { helpersFor, type EnumHelpers } from "enumsmith";\n${list.join("")}`),
    );
    return [what, Math.round((all - one) / ENUMS).toLocaleString("en")];
  });
  return [["Type instantiations in `tsc`, for each enum"], ...rows];
}
