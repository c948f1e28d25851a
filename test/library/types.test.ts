import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { typeErrors } from "../support/type-errors.ts";

const PRELUDE = `
import { codec, helpersFor, mapEnum, match, openEnum, jsonSchema } from "../../shared/library/index.ts";
import { AccessHelpers, Color, ColorHelpers, Domain, DomainHelpers, Status, StatusHelpers } from "./enums.ts";
import { Stored, StoredHelpers, TierHelpers, WireHelpers } from "./enums.ts";
`;

const needsOverride = (name: string): string => `"needs an override for": "${name}";`;

/** Code that must not compile, and what its one error must say. */
const MISTAKES: [code: string, message: string][] = [
  ["match(StatusHelpers, { Pending: 1, Lost: () => 2 })", "Property 'InTransit' is missing"],
  ["match(TierHelpers, { Paid: 1 })", "Property 'Free' is missing"],
  ["match(helpersFor({ A: 1, toString: 2 }), { A: 1 })", `MissingHandler<"toString">`],
  ["match(helpersFor({ A: 1, _: 2 }), { _: 1 })", "Property 'A' is missing"],
  ["match(helpersFor({ A: Date.now(), B: Math.random() }), { A: 1 })", "Property 'B' is missing"],
  ["enum E { A = Date.now(), B = Math.random() }; match(helpersFor(E), { A: 1 })", "Property 'B' is missing"],
  ["match(ColorHelpers, { Rde: 1, _: 2 })", 'UnknownKey<"Rde">'],
  ["match(ColorHelpers, { _: 2 })(Status.Lost)", "'Status.Lost' is not assignable"],
  ["mapEnum(StoredHelpers, DomainHelpers)", needsOverride("NONE")],
  ["mapEnum(StoredHelpers, DomainHelpers, { synonyms: [['a', 'b']] })", needsOverride("NONE")],
  ["mapEnum(WireHelpers, DomainHelpers, { synonyms: true })", needsOverride("archived")],
  ["mapEnum(ColorHelpers, DomainHelpers, { overrides: { Red: Domain.Active } })", needsOverride("Green")],
  [
    "mapEnum(helpersFor({ On: 1 }), helpersFor({ Active: 1, Running: 2 }), { synonyms: true })",
    needsOverride("On"),
  ],
  ["mapEnum(AccessHelpers, helpersFor({ Read: 1, Write: 2 }, { flags: true }))", needsOverride("Exec")],
  [
    "mapEnum(ColorHelpers, ColorHelpers, { overrides: { Red: Status.Lost } })",
    "'Status.Lost' is not assignable",
  ],
  [
    "mapEnum(ColorHelpers, ColorHelpers, { overrides: { Red: null, Blue: Color.Red } })",
    'UnknownKey<"Blue">',
  ],
  ["mapEnum(StoredHelpers, DomainHelpers, { overrides: { NONE: null } }).map(Stored.NONE)", "'Stored.NONE'"],
  ["mapEnum(DomainHelpers, WireHelpers, { synonyms: true }).reverse().map('old')", `'"old"'`],
  ["helpersFor(Color, { members: { Red: {}, Blue: {} } })", 'UnknownKey<"Blue">'],
  ["helpersFor(Color, { name: 'Color', lables: 'title' })", 'UnknownKey<"lables">'],
  ["helpersFor(Color, { members: { Red: { label: 'x', aliases: [] } } })", 'UnknownKey<"aliases">'],
  ["helpersFor(Color, { members: { Red: { exclude: true } } }).byName.Red", "'Red' does not exist"],
  ["const color: Color = openEnum(ColorHelpers).parse('x')", "Unrecognized"],
  ["codec(StatusHelpers, { write: 'cod' })", `'"cod"'`],
  ["codec(StatusHelpers).encode(Color.Red)", "'Color.Red'"],
  ["jsonSchema(ColorHelpers, { by: 'code' })", `'"code"'`],
];

const members = (style: (index: number) => string): string =>
  Array.from({ length: 600 }, (_, i) => style(i)).join();
const LARGE = `${PRELUDE}
enum Upper { ${members((i) => `MEMBER_NUMBER_${i}`)} }
enum Pascal { ${members((i) => `MemberNumber${i} = "m${i}"`)} }
export const seventh: Pascal.MemberNumber7 = mapEnum(helpersFor(Upper), helpersFor(Pascal)).map(Upper.MEMBER_NUMBER_7);
match(helpersFor(Upper), { ${members((i) => `MEMBER_NUMBER_${i}: ${i}`)} });
`;

const here = (name: string): string => `${import.meta.dirname}/${name}`;
// That one reaches the core, whose types need the project's own settings.
const ON_DISK = readdirSync(import.meta.dirname).filter(
  (name) => name.endsWith(".ts") && name != "agreement.test.ts",
);
let errors: Record<string, string[]>;

beforeAll(() => {
  const files = [
    ...ON_DISK.map((name) => [here(name), readFileSync(here(name), "utf8")]),
    ...MISTAKES.map(([code], i) => [here(`mistake-${i}.ts`), PRELUDE + code]),
    [here("large.ts"), LARGE],
  ];
  errors = typeErrors(Object.fromEntries(files), {
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: ["node"],
  });
});

// These hold the inferred types, and the use of the library with i18next, Hono, Drizzle and Ajv.
test.each(ON_DISK)("%s compiles", (name) => {
  expect(errors[here(name)]).toEqual([]);
});

test("enums of 600 members stay within the checker's limits", () => {
  expect(errors[here("large.ts")]).toEqual([]);
});

test.each(MISTAKES.map((mistake, i) => [...mistake, i] as const))("%s does not compile", (_, message, i) => {
  expect(errors[here(`mistake-${i}.ts`)]).toEqual([expect.stringContaining(message)]);
});
