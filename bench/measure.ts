import { do_not_optimize, measure } from "mitata";

const ROUNDS = 31;
const SETTINGS = { min_cpu_time: 2e6, min_samples: 2, warmup_samples: 1, batch_threshold: 0, gc: false };

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1];
}

/**
 * The time of each piece of work, in nanoseconds. They take short turns, and each is timed relative to the first in the
 * same round, so that a slow spell of the machine favours none.
 */
export async function race(works: (() => unknown)[]): Promise<number[]> {
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times: number[] = [];
    for (const work of works) times.push((await measure(() => do_not_optimize(work()), { ...SETTINGS })).min);
    rounds.push(times);
  }
  const first = Math.min(...rounds.map(([time]) => time));
  return works.map((_, i) => first * median(rounds.map((times) => times[i] / times[0])));
}

export type Run = (round: number) => unknown;

/**
 * The median ratio of `work` to `base` over many pairs of runs, in alternating order. For work that is long enough to
 * include garbage collection, where the best time would be a matter of luck.
 */
export async function pairedRatio(base: Run, work: Run, seconds: number): Promise<number> {
  const ratios: number[] = [];
  const time = async (run: Run): Promise<number> => {
    const start = performance.now();
    do_not_optimize(await run(ratios.length));
    return performance.now() - start;
  };
  for (const run of [base, work, base, work]) await time(run);
  for (const end = performance.now() + seconds * 1000; performance.now() < end;) {
    const [first, second, third, fourth] = [
      await time(base),
      await time(work),
      await time(work),
      await time(base),
    ];
    ratios.push((second + third) / (first + fourth));
  }
  return median(ratios);
}

let loops = 0;

/** A loop with a call site of its own, as in an app, that adds up `expression` for each input `x`. */
export function loopOver(inputs: unknown[], subject: unknown, expression: string): () => number {
  // The engine would share one compiled function, and its feedback, between identical sources.
  const body = `return () => { // ${loops++}
    let sum = 0;
    for (let i = 0; i < inputs.length; i++) { const x = inputs[i]; sum += (${expression}); }
    return sum;
  };`;
  return new Function("inputs", "S", body)(inputs, subject) as () => number;
}
