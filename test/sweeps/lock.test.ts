import { expect, test } from "vitest";
import { checkHistories } from "../lock/real-helpers.ts";
import { SEEDED } from "../properties/arbitraries.ts";
import { babel } from "../support/hosts.ts";

test("no change that misreads or refuses old data passes, in many more histories", async () => {
  const runs = SEEDED.numRuns * 15;
  const { safe, breaking } = await checkHistories(babel, runs);
  expect(Math.min(safe, breaking)).toBeGreaterThan(runs / 2);
});
