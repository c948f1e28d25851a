// The ESLint rule's fixes and first suggestions, on generated code. `SEED` draws other cases.

import { expect, test } from "vitest";
import { casesOf, MODULES, someOfEach } from "../eslint/generator/cases.ts";
import { judge } from "../eslint/generator/judge.ts";
import { projectWith } from "../eslint/support.ts";
import { SEEDED } from "../properties/arbitraries.ts";

const project = projectWith(MODULES);
const { seed } = SEEDED;

/** Each takes one case for each of its keys. */
const PARTS = {
  "each use in each surrounding": ({ declaration, use, surrounding }) =>
    declaration.isPlain ? use.code + surrounding.code : undefined,
  "each declaration with each use": ({ name, use }) => name + use.code,
  "each kind of declaration in each surrounding": ({
    declaration: { shape, isPlain, isNumeric },
    use,
    surrounding,
  }) => [shape, isPlain, isNumeric, use.kind, surrounding.code].join(),
};

test.each(Object.keys(PARTS))("the advice is safe to take: %s", { timeout: 900_000 }, async (part) => {
  const { faults, ...counts } = await judge(project, casesOf(someOfEach(PARTS[part], seed), seed));
  expect(faults).toEqual([]);
  expect(Math.min(counts.suggestions, counts.typeChecked)).toBeGreaterThan(counts.cases / 30);
});
