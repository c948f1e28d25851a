import { expect, test } from "vitest";
import { fuzzOnce, targets } from "../fuzz/targets.ts";

test.each(Object.keys(targets))("a longer fuzz of %s", async (name) => {
  for (let seed = 0; seed < 600; seed++) await expect(fuzzOnce(name, seed)).resolves.toBeUndefined();
});
