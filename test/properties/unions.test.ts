import fc from "fast-check";
import { expect, test } from "vitest";
import { describeHelpers, execute } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { unionsAccordingToTsc } from "../support/tsc-unions.ts";
import { SEEDED, unionBodies } from "./arbitraries.ts";

test("a union's members are the type checker's, and every adapter agrees", async () => {
  let built = 0;
  const property = fc.asyncProperty(
    unionBodies,
    fc.constantFrom(";", "\n"),
    async ([before, body, after], end) => {
      const source = `type Before = ${before}${end}/** @enumHelpers */ export type T = ${body}${end}type After = ${after}`;
      const { values } = unionsAccordingToTsc(source).find(({ name }) => name === "T");
      const results = [];
      for (const host of adapters) results.push(await host.compile(source));
      // `1` and `"1"` would have one name.
      const clashes = new Set(values.map(String)).size < values.length;
      for (const { diagnostics } of results) {
        expect(diagnostics.map(({ message }) => /\((.*?)\)/.exec(message)[1]).slice(0, 1)).toEqual(
          clashes ? ["duplicate-member"] : [],
        );
      }
      if (clashes) return;
      built++;
      const helpers = results.map(({ code }) => execute(code).THelpers);
      for (const H of helpers) {
        expect([H.count, new Set(H.values)]).toEqual([values.length, new Set(values)]);
        expect(describeHelpers(H)).toEqual(describeHelpers(helpers[0]));
      }
    },
  );
  await fc.assert(property, SEEDED);
  expect(built).toBeGreaterThan(SEEDED.numRuns / 2);
});
