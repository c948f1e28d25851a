import { do_not_optimize, measure } from "mitata";

const ROUNDS = 5;

/**
 * The best time of each piece of work, in nanoseconds. They take turns, so that a slow spell of the machine does not
 * favour one of them.
 */
export async function race(works: (() => unknown)[], milliseconds = 25): Promise<number[]> {
  const best = works.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, work] of works.entries()) {
      const settings = {
        min_cpu_time: milliseconds * 1e6,
        min_samples: 2,
        warmup_samples: 1,
        batch_threshold: 0,
        gc: false,
      };
      const stats = await measure(async () => do_not_optimize(await work()), settings);
      best[i] = Math.min(best[i], stats.min);
    }
  }
  return best;
}

/**
 * The median ratio of `work` to `base` over many pairs of runs, in alternating order. For work that is long enough to
 * include garbage collection, where the best time would be a matter of luck.
 */
export async function pairedRatio(
  base: () => unknown,
  work: () => unknown,
  seconds: number,
): Promise<number> {
  const time = async (run: () => unknown): Promise<number> => {
    const start = performance.now();
    do_not_optimize(await run());
    return performance.now() - start;
  };
  for (const run of [base, work, base, work]) await time(run);
  const ratios: number[] = [];
  for (const end = performance.now() + seconds * 1000; performance.now() < end;) {
    const [first, second, third, fourth] = [
      await time(base),
      await time(work),
      await time(work),
      await time(base),
    ];
    ratios.push((second + third) / (first + fourth));
  }
  return ratios.sort((a, b) => a - b)[ratios.length >> 1];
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
