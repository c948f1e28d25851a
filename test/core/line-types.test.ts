// What the type checker makes of the helpers of declarations whose own types mislead, with either helpers line.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { written } from "../lines/support.ts";
import { root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";

const PRELUDE = `type Column = "a" | "b";
enum Job { Done, Failed }
const WIDE: readonly Column[] = ["a"];
declare const column: Column, job: Job;
`;

const cautious = (value, type) => `
// @ts-expect-error
EHelpers.label(${value}).length;
if (!EHelpers.is(${value}) && ${value} === ${type}) EHelpers.parse(${value});
`;

const CAUTIOUS = cautious("column", '"b"');

/** The reverse keys are neither values nor names. */
const JUST_SLOW = `
export const values: readonly 0[] = EHelpers.values, names: readonly "Slow"[] = EHelpers.names;
EHelpers.label(E.Slow).length;
`;

const CASES = [
  ['const E = { Slow: 0, 0: "Slow" } as const;', JUST_SLOW],
  ['const E = { "0": "Slow", Slow: 0, /** @exclude */ Back: -1, "-1": "Back" } as const;', JUST_SLOW],
  ['const E: readonly Column[] = ["a"];', CAUTIOUS],
  ['const E: Array<"a" | "b"> = ["a"];', CAUTIOUS],
  ['const E = ["a"] as Column[];', CAUTIOUS],
  ['const E = Object.freeze(<Column[]>["a"]);', CAUTIOUS],
  ['const E: readonly [Column] = ["a"] as const;', CAUTIOUS],
  ["const E = [...WIDE] as const;", CAUTIOUS],
  ["const E = [Job.Done];", cautious("job", "Job.Failed")],
  ['const E = ["a"] as const satisfies readonly Column[];', 'EHelpers.label("a").length;'],
  ['const E: readonly ["a", -1] = ["a", -1];', "EHelpers.label(-1).length;"],
];

const pathOf = (name) => join(root, "test/core", `${name}.ts`);

function errorsOf(cases, options) {
  const files = cases.map(([declaration, use], i) => [
    pathOf(`case-${i}`),
    written(`${PRELUDE}/** @enumHelpers ${options} */\nexport ${declaration}\n`) + use,
  ]);
  const errors = typeErrors(Object.fromEntries(files), { module: ts.ModuleKind.NodeNext, types: [] });
  return Object.values(errors).flatMap((found, i) => found.map((error) => `${cases[i][0]} ${error}`));
}

test.each(["", "standalone"])("the types promise what the helpers hold: @enumHelpers %s", (options) => {
  expect(errorsOf(CASES, options)).toEqual([]);
});

test("an array that holds all of its type keeps the exact line", () => {
  expect(
    errorsOf([['const E: readonly Column[] = ["b", "a"];', "EHelpers.label(column).length;"]], ""),
  ).toEqual([]);
});
