import { expect, test } from "vitest";
import { errorsIn, pathOf, testAgreement } from "../lines/agreement.ts";
import { written } from "../lines/support.ts";
import { fixtures } from "../support/fixtures.ts";

testAgreement(fixtures);

test("a default needs no assertion, and a stale line with no object to read is a type error", () => {
  const sound = {};
  const stale = {};
  const use = (type) => `export const value: ${type} = EHelpers.tryParse("x") ?? EHelpers.defaultValue;`;
  const kinds = [
    ["export enum E { /** @default */ A, B }", "E"],
    ["export const enum E { /** @default */ A, B }", "E", "A, B }", ["A }", "A, B, C }"]],
    ['export type E = /** @default */ "a" | "b";', "E", ' | "b";', [";", ' | "b" | "c";']],
    ['export const E = { /** @default */ A: "a", B: 1 } as const;', '"a" | 1'],
    ['export const E = [/** @default */ "a", 1] as const;', '"a" | 1'],
  ];
  for (const [i, [declaration, type, from, changes = []]] of kinds.entries()) {
    for (const [j, options] of ["", "standalone", "standalone only=tryParse,defaultValue"].entries()) {
      const text = written(`/** @enumHelpers ${options} */\n${declaration}\n`);
      sound[pathOf(`sound-${i}-${j}.ts`)] = text + use(type);
      if (options)
        changes.forEach((to, k) => (stale[pathOf(`stale-${i}-${j}-${k}.ts`)] = text.replace(from, to)));
    }
  }
  const failing = Object.entries(errorsIn({ ...sound, ...stale })).filter(([, errors]) => errors.length > 0);
  expect(failing.filter(([path]) => path in sound)).toEqual([]);
  expect(failing.map(([path]) => path)).toEqual(Object.keys(stale));
});
