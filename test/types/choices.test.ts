import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { programOf, typeErrors } from "../support/type-errors.ts";

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2022.d.ts"],
  types: [],
  paths: { enumsmith: [join(root, "dist/esm/shared/library/index.d.ts")] },
};

const list = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, i) => write(i)).join(", ");

const PRELUDE = `
import { choices, helpersFor } from "enumsmith";
enum Role { Admin, Guest }
enum Large { ${list(500, (i) => `M${i}`)} }
const extra = { Admin: "a", Guest: "g", Owner: "o" };
`;

/** Code that must not compile, and what the first two lines of its one error must say. */
const MISTAKES: [code: string, message: string][] = [
  ['choices(Role, { Admin: "a" })', "Property 'Guest' is missing"],
  ['choices(helpersFor(Role), { Admin: { label: "a", run: (a = 1) => a } })', "Property 'Guest' is missing"],
  ['choices(helpersFor(["low", 2]), { low: "l" })', "Property '2' is missing"],
  ['const all: { value: Role }[] = choices(Role, { Guest: "g" })', "Property 'Admin' is missing"],
  [`choices(Large, { ${list(499, (i) => `M${i}: "m"`)} })`, "Property 'M499' is missing"],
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

/** What the checker did for a list of this many members: the types that it instantiated, and those that it compared. */
function workFor(count: number, source: string, entry: (index: number) => string, more: string): number {
  const code = `
    import { choices } from "enumsmith";
    import type { EnumHelpers } from "enumsmith";
    enum E { ${list(count, (i) => `M${i} = "m${i}"`)} }
    declare const H: EnumHelpers<typeof E>;
    const items = choices(${source}, { ${list(count, (i) => `M${i}: ${entry(i)}`)} });
    export const options: { value: string; label: string }[] = items;
    export const labels = items.map((item) => item.label);
    ${more}`;
  const program = programOf({ [pathOf(0)]: code }, OPTIONS);
  expect(program.getSemanticDiagnostics(program.getSourceFile(pathOf(0)))).toEqual([]);
  const comparisons = Object.values(program.getRelationCacheSizes()).reduce((sum, size) => sum + size);
  return program.getInstantiationCount() + comparisons;
}

test.each([
  ["labels", "E", (i: number) => `"m${i}"`, 'items.unshift({ value: H.parse(""), label: "" });'],
  [
    "like objects",
    "H",
    (i: number) => `{ type: "item", label: "m${i}" }`,
    'items.push({ value: H.parse(""), type: "item", label: "" });',
  ],
  ["labels for helpers", "H", (i: number) => `"m${i}"`, ""],
  ["callbacks", "E", (i: number) => `{ label: "m${i}", style: { top: 1 }, run: () => {} }`, ""],
  ["mixed entries", "E", (i: number) => [`"m${i}"`, "null", `{ label: "m${i}", icon: "i${i}" }`][i % 3], ""],
])("the checker's work grows linearly up to 500 members, with %s", (_, source, entry, more) => {
  const [small, middle, large] = [100, 300, 500].map((count) => workFor(count, source, entry, more));
  expect((large - middle) / (middle - small)).toBeLessThan(1.1);
});
