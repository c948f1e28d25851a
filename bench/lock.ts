// What the comparison with the lock file adds to `enumsmith check`, and how that grows.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { times } from "./enums.ts";
import { pairedRatio } from "./measure.ts";
import { formatRatio } from "./report.ts";
import type { Table } from "./report.ts";
import { ENUMSMITH, runNode } from "./run-node.ts";

const DECLARATIONS = 200;
const MEMBERS = 8;

/** Every other enum has strings. The app has no other files, which would hide the cost. */
function writeApp(folder: string, options: string, members: number): () => number {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  times(DECLARATIONS, (i) => {
    const list = times(members, (j) => `  StepNumber${j}${i % 2 === 0 ? "" : ` = "step-${j}"`},\n`).join("");
    writeFileSync(
      join(folder, `status${i}.ts`),
      `/** @enumHelpers ${options} */\nexport enum Status${i} {\n${list}}\n`,
    );
  });
  for (const command of ["types", "lock"]) runNode(folder, [ENUMSMITH, command]);
  return () => runNode(folder, [ENUMSMITH, "check", "--strict"]);
}

export async function lockCosts(): Promise<Table> {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-lock-"));
  try {
    const plain = writeApp(join(folder, "plain"), "", MEMBERS);
    const [stored, large, larger] = [1, 5, 50].map((factor) =>
      writeApp(join(folder, String(factor)), "stored", MEMBERS * factor),
    );
    return [
      ["`enumsmith check`", "Ratio"],
      [
        `Time with ${DECLARATIONS} stored enums vs. without \`stored\``,
        formatRatio(await pairedRatio(plain, stored, 20)),
      ],
      ["Time, for ten times the stored members", formatRatio(await pairedRatio(large, larger, 10))],
      ["Memory, for ten times the stored members", formatRatio(larger() / large())],
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
