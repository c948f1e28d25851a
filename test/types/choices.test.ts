import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { OPTIONS } from "./built-library.ts";
import { list } from "./large.ts";

const PRELUDE = `
import { choices, helpersFor } from "enumsmith";
enum Role { Admin, Guest }
const extra = { Admin: "a", Guest: "g", Owner: "o" };
`;

/** Code that must not compile, and what the first two lines of its one error must say. */
const MISTAKES: [code: string, message: string][] = [
  ['choices(Role, { Admin: "a" })', "Property 'Guest' is missing"],
  ['choices(helpersFor(Role), { Admin: { label: "a", run: (a = 1) => a } })', "Property 'Guest' is missing"],
  ['choices(helpersFor(["low", 2]), { low: "l" })', "Property '2' is missing"],
  ['const all: { value: Role }[] = choices(Role, { Guest: "g" })', "Property 'Admin' is missing"],
  [
    `enum Large { ${list((i) => `M${i}`)}, Last }; choices(Large, { ${list((i) => `M${i}: "m"`)} })`,
    "Property 'Last' is missing",
  ],
  ['choices({ A: 1, toString: 2 }, { A: "a" })', "property 'toString'"],
  ['choices(Role, { Admin: "a", Guest: "g", Owner: "o" })', 'UnknownMember<"Owner">'],
  ['choices(Role, { Admin: "a", Guest: "g", Owner: null })', 'UnknownMember<"Owner">'],
  ['choices(Role, { Admin: "a", Guest: "g", Owner: { label: "o" } })', 'UnknownMember<"Owner">'],
  ['choices(Role, { Admin: "a", Gest: "g" })', 'UnknownMember<"Gest">'],
  ['choices(Role, { Admin: "a", Guest: "g", 0: "z" })', 'UnknownMember<"0">'],
  ["choices(Role, extra)", "property 'Owner'"],
  ...["undefined", "true", "1", '() => "g"', '["g"]', "new Map()", "{ value: 1 }"].map(
    (entry): [string, string] => [
      `choices(Role, { Admin: "a", Guest: ${entry} })`,
      'LabelOrFieldsWithoutValue<"Guest">',
    ],
  ),
];

const pathOf = (index: number): string => join(root, `test/types/choices-${index}.ts`);
let errors: Record<string, string[]>;

beforeAll(() => {
  errors = typeErrors(Object.fromEntries(MISTAKES.map(([code], i) => [pathOf(i), PRELUDE + code])), OPTIONS);
});

test.each(MISTAKES.map(([code, message], i) => [code.slice(0, 80), message, i] as const))(
  "the error for %s names the member",
  (_, message, i) => {
    const starts = errors[pathOf(i)].map((error) => error.split("\n", 2).join("\n"));
    expect(starts).toEqual([expect.stringContaining(message)]);
  },
);
