import { expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { adapters } from "../support/hosts.ts";
import { checkHistories } from "./real-helpers.ts";

test.each(adapters)(
  "no change that misreads or refuses old data passes, with the helpers of $name",
  async (host) => {
    const runs = Math.ceil(SEEDED.numRuns / 2);
    const { safe, breaking } = await checkHistories(host, runs);
    expect(Math.min(safe, breaking)).toBeGreaterThan(runs / 3);
  },
);
