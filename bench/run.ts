// npm run bench -- [pattern]: runs the parts whose names match. A full run also redraws the chart.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { buildTargets } from "./builds.ts";
import { callTargets, measureCalls, printCalls } from "./calls.ts";
import { drawChart } from "./chart.ts";
import { loadTarget } from "./load.ts";
import { allocationTarget, firstSightTarget, flagTargets, optionTargets } from "./more-calls.ts";
import { printTargets } from "./report.ts";
import type { Target } from "./report.ts";
import { scalingTargets } from "./scaling.ts";

const PARTS: Record<string, () => Target | Promise<Target | Target[]>> = {
  options: optionTargets,
  "first sight": firstSightTarget,
  flags: flagTargets,
  allocation: allocationTarget,
  load: loadTarget,
  builds: buildTargets,
  scaling: scalingTargets,
};

const pattern = process.argv[2];
const filter = new RegExp(pattern ?? "");
const machine = `Node ${process.versions.node}, ${cpus()[0].model}`;

const rows = await measureCalls(filter);
if (rows.length > 0) printCalls(rows);
if (pattern === undefined) writeFileSync("docs/performance.svg", drawChart(rows, machine));

const targets = callTargets(rows);
for (const [name, measure] of Object.entries(PARTS))
  if (filter.test(name)) targets.push(...[await measure()].flat());
printTargets(`Targets, on ${machine}`, targets);
