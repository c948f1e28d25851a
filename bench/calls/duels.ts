// Calls with options, and the library's functions, each against hand-written code or zod. Strings are new from
// JSON. The engines do not always inline a call that parses a number by value, so those rows vary from run to run.

import * as zod from "zod";
import type * as enumsmith from "../../shared/library/index.ts";
import { below, pick, times } from "../enums.ts";
import type { Sample, Shape, Value } from "../enums.ts";
import { textOf } from "./contestants.ts";
import { drawInputs, samplesOf } from "./rows.ts";

export const IMPORTS = ["codec", "helpersFor", "standardSchema"] as const;
export type Library = Pick<typeof enumsmith, (typeof IMPORTS)[number]>;

type Entry = [Value, Value];

const SIZE = 14;
/** Few, since a failure takes many times as long as a success. */
const FAILURES = 64;
/** The enums that only duels use: their shape, the options of their annotation, and their size. */
const ANNOTATED: Record<string, [Shape, string, number]> = {
  caseless: ["strings", "ignoreCase", SIZE],
  inline: ["strings", "only=is", SIZE],
  flags: ["flags", "flags", SIZE],
  strings8: ["strings", "", 8],
};

export function duelGroups(): [group: string, samples: Sample[], options: string][] {
  return Object.entries(ANNOTATED).map(([group, [shape, options, size]]) => [
    group,
    samplesOf(shape, size).map((sample) => ({ ...sample, name: `${group}_${sample.name}` })),
    options,
  ]);
}

export interface Duel {
  /** A key of `sampleGroups` or `ANNOTATED`. */
  group: string;
  inputs: (sample: Sample) => Value[];
  /** Makes the `S` of `ours`. Default: the generated helpers. */
  subject?: (library: Library, helpers: enumsmith.AnyHelpers, sample: Sample) => unknown;
  ours: string;
  entries: (sample: Sample) => Entry[];
  /** Makes the `S` of `theirs` from a Map of `entries`. Default: that Map. */
  byHand?: (map: Map<Value, Value>) => unknown;
  theirs: string;
}

const values = (sample: Sample): Value[] => drawInputs(sample, "is", "uniform");
const texts = (sample: Sample): Value[] => drawInputs(sample, "tryParse", "uniform");
const names = (sample: Sample): Value[] => {
  const asValues = (entries: Sample["entries"]): Sample["entries"] => entries.map(([name]) => [name, name]);
  return values({ ...sample, entries: asValues(sample.entries), misses: asValues(sample.misses) });
};
const anyCase = (sample: Sample): Value[] =>
  texts(sample).map((text) =>
    `${text}`.replace(/./g, (letter) => (below(2) ? letter.toUpperCase() : letter)),
  );
const valid = (sample: Sample): Value[] => values({ ...sample, misses: sample.entries });
/** Half are other words, and half are members with a wrong letter, which get a suggestion. */
const invalid = (sample: Sample): Value[] =>
  times(FAILURES, (i) => {
    if (i % 2) return pick(sample.misses)[1];
    const text = `${pick(sample.entries)[1]}`;
    const place = below(text.length);
    return `${text.slice(0, place)}#${text.slice(place + 1)}`;
  });

const byText = ({ entries }: Sample): Entry[] => entries.map((entry) => [textOf(entry), entry[1]]);
const byName = ({ entries }: Sample): Entry[] => entries;
const byValue = ({ entries }: Sample): Entry[] => entries.map(([name, value]) => [value, name]);

const found = (call: string): string => `${call} === undefined ? 0 : 1`;
const parsing = (options: string): string => found(`S.tryParse(x, ${options})`);
const atRunTime: Duel["subject"] = ({ helpersFor }, _, { entries }) =>
  helpersFor(Object.fromEntries(entries));

const GUARD: Duel = {
  group: "strings14",
  inputs: values,
  ours: "+S.is(x)",
  entries: byValue,
  theirs: "+S.has(x)",
};
const BY_TEXT: Duel = {
  group: "strings14",
  inputs: texts,
  ours: parsing('{ by: "text" }'),
  entries: byText,
  theirs: found("S.get(x)"),
};
const BY_VALUE: Duel = { ...BY_TEXT, inputs: values, ours: parsing('{ by: "value" }'), entries: byValue };
const CASELESS: Duel = {
  ...BY_TEXT,
  inputs: anyCase,
  ours: parsing("{ ignoreCase: true }"),
  theirs: found("S.get(x.toLowerCase())"),
};
const DECODE: Duel = {
  ...BY_VALUE,
  inputs: valid,
  subject: ({ codec }, helpers) => codec(helpers),
  ours: found("S.decode(x)"),
};
const VALIDATE: Duel = {
  ...BY_TEXT,
  inputs: valid,
  subject: ({ standardSchema }, helpers) => standardSchema(helpers, { by: "text" })["~standard"],
  ours: found("S.validate(x).value"),
  byHand: (map) => ({
    validate(input: Value) {
      const value = map.get(input);
      return value === undefined ? { issues: [{ message: `Invalid: ${input}` }] } : { value };
    },
  }),
  theirs: found("S.validate(x).value"),
};
/** Reading a character makes the engine join the parts of a message. Both start with "Invalid". */
const MESSAGE = "S.validate(x).issues[0].message.charCodeAt(0)";
const FAILURE: Duel = {
  ...VALIDATE,
  inputs: invalid,
  ours: MESSAGE,
  byHand: (map) => zod.enum([...map.keys()] as string[])["~standard"],
  theirs: MESSAGE,
};

const GET = "`map.get(x)`";
const GET_LOWER = "`map.get(x.toLowerCase())`";
const HAS = "`map.has(x)`";

export const DUELS: [ours: string, theirs: string, Duel][] = [
  ['`tryParse` with `by: "text"`', GET, BY_TEXT],
  ['`by: "name"`', GET, { ...BY_TEXT, inputs: names, ours: parsing('{ by: "name" }'), entries: byName }],
  ['`by: "value"`', GET, BY_VALUE],
  ['`by: "value"`, scattered numbers', GET, { ...BY_VALUE, group: "scattered14" }],
  ["`ignoreCase: true`, mixed case", GET_LOWER, CASELESS],
  ["`ignoreCase: true`, lower case", GET_LOWER, { ...CASELESS, inputs: texts }],
  ["`@enumHelpers ignoreCase`", GET_LOWER, { ...CASELESS, group: "caseless", ours: found("S.tryParse(x)") }],
  ["`decode` of a `codec`", GET, DECODE],
  [
    "`decode` by value, scattered numbers",
    GET,
    { ...DECODE, group: "scattered14", subject: ({ codec }, helpers) => codec(helpers, { write: "value" }) },
  ],
  ["`validate` by text", "`{ value: map.get(x) }`", VALIDATE],
  ["`is` with `only=is`", HAS, { ...GUARD, group: "inline" }],
  [
    '`format` with `by: "name"`',
    "`map.get(v) ?? String(v)`",
    { ...GUARD, ours: 'S.format(x, { by: "name" }).length', theirs: "(S.get(x) ?? String(x)).length" },
  ],
  [
    "`has(v, f)` of flags",
    "`(v & f) === f`",
    {
      ...GUARD,
      group: "flags",
      inputs: () => times(4096, () => below(2 ** SIZE)),
      ours: "+S.has(x, 12)",
      theirs: "+((x & 12) === 12)",
    },
  ],
  ["`is` from `helpersFor`", HAS, { ...GUARD, subject: atRunTime }],
  ['`by: "text"` from `helpersFor`', GET, { ...BY_TEXT, subject: atRunTime }],
  ['`by: "text"`, 100 members', GET, { ...BY_TEXT, group: "strings100" }],
  ['`by: ["text", "value"]`', GET, { ...BY_TEXT, ours: parsing('{ by: ["text", "value"] }') }],
  ["Failed `validate`, 8 members", "`z.enum`", { ...FAILURE, group: "strings8" }],
  ["Failed `validate`, 100 members", "`z.enum`", { ...FAILURE, group: "strings100" }],
];
