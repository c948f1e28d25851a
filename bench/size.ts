// npm run size: fails if a size is over its budget.

import { markdown } from "./report.ts";
import { measureLibrary, measureSizes } from "./sizes.ts";

const sizes = [...(await measureSizes()), ...(await measureLibrary())];
const rows = sizes.map(({ what, bytes, budget }) => [
  what,
  `${bytes}`,
  `${budget}`,
  bytes > budget ? "too large" : "",
]);
console.log(markdown([["", "Bytes", "Budget", ""], ...rows]));
process.exitCode = sizes.some(({ bytes, budget }) => bytes > budget) ? 1 : 0;
