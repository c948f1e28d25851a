import { median } from "./calls/race.ts";

export type Run = (round: number) => unknown;

/**
 * The median ratio of `work` to `base` over many pairs of runs, in alternating order. For work that is long enough to
 * include garbage collection, where the best time would be a matter of luck.
 */
export async function pairedRatio(base: Run, work: Run, seconds: number): Promise<number> {
  const ratios: number[] = [];
  const time = async (run: Run): Promise<number> => {
    const start = performance.now();
    await run(ratios.length);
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
