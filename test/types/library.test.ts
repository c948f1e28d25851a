import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { LARGE } from "./large.ts";

const PRELUDE = `
import { codec, helpersFor, mapEnum, match, openEnum, jsonSchema, options, subset } from "enumsmith";
import { AccessHelpers, Color, ColorHelpers, Domain, DomainHelpers, Status, StatusHelpers } from "../library/enums.ts";
import { Stored, StoredHelpers, TierHelpers, WireHelpers } from "../library/enums.ts";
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
  ["mapEnum(helpersFor([-1, 0, 1]), helpersFor([0, 1, 2]))", needsOverride("-1")],
  ["mapEnum(helpersFor([0, 1]), helpersFor([-1, 0]))", needsOverride("1")],
  ["mapEnum(helpersFor([1.5, 2]), helpersFor([15, 2]))", needsOverride("1.5")],
  ["mapEnum(helpersFor(['-1d', '1.5x']), helpersFor(['-1D', '15X']))", needsOverride("1.5x")],
  [
    "mapEnum(helpersFor(['-Infinity', '1.5', 'v1.2']), helpersFor(['Infinity', '_1_5', 'V12']))",
    needsOverride("-Infinity"),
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
  ["helpersFor(Color, { names: ['Red', 'Blue'] })", `'"Blue"'`],
  ["helpersFor(Color, { only: ['is', 'vaules'] })", `'"vaules"'`],
  ["helpersFor(Color, { only: ['is'] }).parse('r')", "'parse' does not exist"],
  ["helpersFor(['low'], { members: { low: {}, high: {} } })", 'UnknownKey<"high">'],
  ["options(helpersFor(Color, { only: ['is', 'values'] }))", "is missing the following properties"],
  ["subset(ColorHelpers, [Status.Lost])", "'Status.Lost' is not assignable"],
];

const filesIn = (folder: string): string[] =>
  readdirSync(join(root, folder), { recursive: true })
    .map((name) => `${folder}/${name}`)
    .filter((path) => path.endsWith(".ts"));

// The library's tests hold its use with i18next, Hono, Drizzle and others. Two of them reach the core, whose types
// need the project's own settings.
const ON_DISK = [...filesIn("test/types/programs"), ...filesIn("test/library")].filter(
  (path) => !/agreement|messages-recipe/.test(path),
);
const LARGE_PATH = join(root, "test/types/large-program.ts");
const mistakePath = (index: number): string => join(root, `test/types/mistake-${index}.ts`);
let errors: Record<string, string[]>;

beforeAll(() => {
  const files = [
    ...ON_DISK.map((path) => [join(root, path), readFileSync(join(root, path), "utf8")]),
    ...MISTAKES.map(([code], i) => [mistakePath(i), PRELUDE + code]),
    [LARGE_PATH, LARGE],
  ];
  errors = typeErrors(Object.fromEntries(files), {
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: ["node"],
    paths: { enumsmith: [join(root, "shared/library/index.ts")] },
  });
});

test.each(ON_DISK)("%s compiles", (path) => {
  expect(errors[join(root, path)]).toEqual([]);
});

test("enums and unions of 600 members stay within the checker's limits", () => {
  expect(errors[LARGE_PATH]).toEqual([]);
});

test.each(MISTAKES.map((mistake, i) => [...mistake, i] as const))("%s does not compile", (_, message, i) => {
  expect(errors[mistakePath(i)]).toEqual([expect.stringContaining(message)]);
});
