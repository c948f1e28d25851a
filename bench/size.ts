// npm run size: fails if a size is over its budget.

import { printTargets } from "./report.ts";
import { sizeTargets } from "./sizes.ts";

const targets = await sizeTargets();
printTargets("Sizes, minified and gzipped", targets);
process.exitCode = targets.every(({ met }) => met) ? 0 : 1;
