import { expect, test } from "vitest";
import { fuzzOnce, targets } from "./targets.ts";

test.each(Object.keys(targets))("a short fuzz of %s", async (name) => {
  for (let seed = 0; seed < 25; seed++) await expect(fuzzOnce(name, seed)).resolves.toBeUndefined();
});
