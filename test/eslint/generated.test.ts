// A seeded part of what test/sweeps/advice.test.ts tries.

import { expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { casesOf, CROSSINGS, MODULES, someOfEach } from "./generator/cases.ts";
import { judge } from "./generator/judge.ts";
import { plugin, projectWith } from "./support.ts";

const project = projectWith(MODULES);
const { seed } = SEEDED;

test("the advice is safe to take, in each surrounding and for each use and declaration", async () => {
  const crossings = [
    ...someOfEach(({ declaration, surrounding }) => (declaration.isPlain ? surrounding : undefined), seed),
    ...someOfEach(({ use }) => use, seed),
    ...someOfEach(({ declaration }) => declaration, seed),
  ];
  const { faults, suggestions, typeChecked } = await judge(project, casesOf(crossings, seed));
  expect(faults).toEqual([]);
  expect(Math.min(suggestions, typeChecked)).toBeGreaterThan(crossings.length / 20);
});

/** The rule, with each of its reports changed. */
function spoilt(change) {
  const rule = plugin.rules["prefer-helpers"];
  const create = (context) =>
    rule.create(Object.create(context, { report: { value: (report) => context.report(change(report)) } }));
  return { plugin: { ...plugin, rules: { ...plugin.rules, "prefer-helpers": { ...rule, create } } } };
}

const fixesAll = (report) => ({ fix: report.suggest?.[0].fix, ...report, suggest: [] });
const lastFirst = (report) => ({ ...report, suggest: report.suggest?.toReversed() });

test.each([
  [/^a new type error/, fixesAll, "strings", "(x as T)", "if (!(%)) throw"],
  [/^for 'A' it gives false/, fixesAll, "numbers", "as unknown[]", "return %;"],
  [/it gives throws/, lastFirst, "strings", "(x as unknown as T)", "return %;"],
  [/^the guard is not fixed/, (report) => ({ ...report, fix: null }), "strings", "(x as T)", "return %;"],
])("a careless rule is caught: %s", async (fault, change, declared, used, around) => {
  const crossing = CROSSINGS.find(
    ({ name, use, surrounding }) =>
      name === declared && use.code.includes(used) && surrounding.code.includes(around),
  );
  const { faults } = await judge(project, casesOf(Array(6).fill(crossing), 1), spoilt(change));
  expect(faults).toContainEqual(expect.stringMatching(fault));
});
