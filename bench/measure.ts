import { median } from "./calls/race.ts";

export type Run = (round: number) => unknown;

export interface Comparison {
  ratio: number;
  /** The milliseconds that one run takes longer. */
  added: number;
}

/**
 * The medians of `work` against `base` over many pairs of runs, in alternating order. For work that is long enough to
 * include garbage collection, where the best time would be a matter of luck.
 */
export async function compare(base: Run, work: Run, seconds: number): Promise<Comparison> {
  const pairs: [ofBase: number, ofWork: number][] = [];
  const time = async (run: Run): Promise<number> => {
    const start = performance.now();
    await run(pairs.length);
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
    pairs.push([(first + fourth) / 2, (second + third) / 2]);
  }
  return {
    ratio: median(pairs.map(([ofBase, ofWork]) => ofWork / ofBase)),
    added: median(pairs.map(([ofBase, ofWork]) => ofWork - ofBase)),
  };
}

export async function pairedRatio(base: Run, work: Run, seconds: number): Promise<number> {
  return (await compare(base, work, seconds)).ratio;
}
