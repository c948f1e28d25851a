// The ESLint rule's fixes and first suggestions, on generated code. `SEED` draws other cases.

import { expect, test } from "vitest";
import { casesOf, CROSSINGS, MODULES, someOfEach } from "../eslint/generator/cases.ts";
import { judge } from "../eslint/generator/judge.ts";
import { lint, plugin, projectWith } from "../eslint/support.ts";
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

test.each([
  ["the enum", '/** @enumHelpers */\nexport enum E { A = "a" }', ["same"]],
  ["nothing", "export {};", []],
  ["its start", 'export * from "./0";', []],
])("a chain of 3,000 `export *` is followed to %s", (end, last, verdicts) => {
  const links = Array.from({ length: 3000 }, (_, i) => [`${end}/${i}.ts`, `export * from "./${i + 1}";`]);
  project.write({ ...Object.fromEntries(links), [`${end}/3000.ts`]: last });
  const source = 'import { E } from "./0";\nexport const count = Object.keys(E).length;';
  expect(lint(project.path(`${end}/main.ts`), source).map(({ messageId }) => messageId)).toEqual(verdicts);
});
