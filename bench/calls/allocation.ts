import { loader } from "../compile.ts";
import { times } from "../enums.ts";
import type { Value } from "../enums.ts";
import { OPERATIONS } from "./contestants.ts";
import { loopOf } from "./race.ts";
import type { Loop } from "./race.ts";
import { annotated, drawInputs, samplesOf } from "./rows.ts";

/** The least growth of the heap over a warm loop. */
function growth(loop: Loop, inputs: Value[]): number {
  const samples = times(300, () => {
    const before = process.memoryUsage().heapUsed;
    loop(inputs);
    return process.memoryUsage().heapUsed - before;
  });
  return Math.min(...samples.filter((bytes) => bytes >= 0));
}

/** The most bytes that a call of any operation allocates. `format` of a non-member has to make a string. */
export function allocation(): number {
  const idle = growth(() => 0, []);
  const bytes = (["strings", "consecutive", "scattered"] as const).flatMap((shape) => {
    const [sample] = samplesOf(shape, 14);
    const helpers = loader(annotated([sample]))()[`${sample.name}Helpers`];
    return OPERATIONS.map((operation) => {
      const drawn = operation === "format" ? { ...sample, misses: sample.entries } : sample;
      const inputs = drawInputs(drawn, operation, "uniform");
      return (growth(loopOf(helpers, `S.${operation}(x) ? 1 : 0`), inputs) - idle) / inputs.length;
    });
  });
  return Math.round(Math.max(...bytes));
}
