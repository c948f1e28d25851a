// npm run fuzz -- [minutes] [first seed]

import { fuzzOnce, targets } from "./targets.ts";

const minutes = Number(process.argv[2] ?? 10);
const firstSeed = Number(process.argv[3] ?? Date.now() % 1e9);
const deadline = Date.now() + minutes * 60_000;
let seed = firstSeed;
let failures = 0;

for (; Date.now() < deadline && failures < 10; seed++) {
  for (const name of Object.keys(targets)) {
    await fuzzOnce(name, seed).catch((error) => {
      failures++;
      console.error(`${error.message}\n`);
    });
  }
}
console.log(
  `Seeds ${firstSeed} to ${seed - 1}, on ${Object.keys(targets).length} targets each: ${failures} failed.`,
);
process.exitCode = failures > 0 ? 1 : 0;
