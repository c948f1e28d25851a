// Calls that only hand-written code has a counterpart for. These run in Node.

import { loader } from "../compile.ts";
import { below, times } from "../enums.ts";
import type { Sample, Shape, Value } from "../enums.ts";
import { formatRatio } from "../report.ts";
import type { Table } from "../report.ts";
import { codec, helpersFor, standardSchema } from "../../shared/library/index.ts";
import type { AnyHelpers } from "../../shared/library/index.ts";
import { OPERATIONS, textOf } from "./contestants.ts";
import { loopOf, race } from "./race.ts";
import type { Loop } from "./race.ts";
import { annotated, drawInputs, samplesOf } from "./rows.ts";

const SIZE = 14;

interface Duel {
  shape: Shape;
  options?: string;
  size?: number;
  /** Makes the `S` of `ours`. Default: the generated helpers. */
  subject?: (helpers: AnyHelpers, sample: Sample) => unknown;
  inputs: (sample: Sample) => Value[];
  ours: string;
  theirs: string;
  /** Makes the `S` of `theirs` from a Map of `entries`. Default: that Map. */
  byHand?: (map: Map<Value, Value>) => unknown;
  entries?: (sample: Sample) => [Value, Value][];
}

const values = (sample: Sample): Value[] => drawInputs(sample, "is", "uniform");
const texts = (sample: Sample): Value[] => drawInputs(sample, "tryParse", "uniform");
const names = (sample: Sample): Value[] => {
  const asValues = (entries: Sample["entries"]): Sample["entries"] => entries.map(([name]) => [name, name]);
  return values({ ...sample, entries: asValues(sample.entries), misses: asValues(sample.misses) });
};
const validTexts = (sample: Sample): Value[] => texts({ ...sample, misses: sample.entries });
const anyCase = (sample: Sample): Value[] =>
  texts(sample).map((text) =>
    `${text}`.replace(/./g, (letter) => (below(2) ? letter.toUpperCase() : letter)),
  );
const byText = ({ entries }: Sample): [Value, Value][] => entries.map((entry) => [textOf(entry), entry[1]]);
const byValue = ({ entries }: Sample): [Value, Value][] => entries.map(([name, value]) => [value, name]);

const GUARD = {
  shape: "strings",
  inputs: values,
  ours: "+S.is(x)",
  theirs: "+S.has(x)",
  entries: byValue,
} as const;
const PARSE = { shape: "strings", inputs: texts, theirs: "S.get(x) ? 1 : 0", entries: byText } as const;
const CASELESS = { ...PARSE, inputs: anyCase, theirs: "S.get(x.toLowerCase()) ? 1 : 0" };

const atRunTime: Duel["subject"] = (_, { entries }) => helpersFor(Object.fromEntries(entries));
const parsing = (options: string): string => `S.tryParse(x, ${options}) ? 1 : 0`;
const BY_TEXT = { ...PARSE, ours: parsing('{ by: "text" }') };
const IGNORING_CASE = { ...CASELESS, ours: parsing("{ ignoreCase: true }") };
const VALIDATE = {
  ...PARSE,
  inputs: validTexts,
  subject: (helpers: AnyHelpers) => standardSchema(helpers, { by: "text" })["~standard"],
  ours: "S.validate(x).issues ? 0 : 1",
  theirs: "S.validate(x).issues ? 0 : 1",
  byHand: (map: Map<Value, Value>) => ({
    validate(input: Value) {
      const value = map.get(input);
      return value === undefined ? { issues: [{ message: `Invalid: ${input}` }] } : { value };
    },
  }),
};

const [GET, GET_LOWER] = ["`map.get(x)`", "`map.get(x.toLowerCase())`"];

const DUELS: [ours: string, theirs: string, Duel][] = [
  ['`tryParse(x, { by: "text" })`', GET, BY_TEXT],
  [
    '`tryParse(x, { by: "name" })`',
    GET,
    { ...PARSE, inputs: names, entries: (sample) => sample.entries, ours: parsing('{ by: "name" }') },
  ],
  ['`tryParse(x, { by: "value" })`', GET, { ...PARSE, ours: parsing('{ by: "value" }') }],
  ["`tryParse(x, { ignoreCase })`, mixed case", GET_LOWER, IGNORING_CASE],
  ["The same, lower case", GET_LOWER, { ...IGNORING_CASE, inputs: texts }],
  [
    "`tryParse(x)` with `@enumHelpers ignoreCase`",
    GET_LOWER,
    { ...CASELESS, options: "ignoreCase", ours: "S.tryParse(x) ? 1 : 0" },
  ],
  [
    "`decode` of a `codec`, valid input",
    GET,
    { ...PARSE, inputs: validTexts, subject: (helpers) => codec(helpers), ours: "S.decode(x) ? 1 : 0" },
  ],
  ["`validate` by text, valid input", "`{ value: map.get(x) }`", VALIDATE],
  ["`is` with `only=is`", "`map.has(x)`", { ...GUARD, options: "only=is" }],
  [
    "`format(v, { by })`",
    "`map.get(v) ?? String(v)`",
    { ...GUARD, ours: 'S.format(x, { by: "label" }).length', theirs: "(S.get(x) ?? String(x)).length" },
  ],
  [
    "`has(v, f)` of flags",
    "`(v & f) === f`",
    {
      shape: "flags",
      options: "flags",
      inputs: () => times(4096, () => below(2 ** SIZE)),
      ours: "+S.has(x, 12)",
      theirs: "+((x & 12) === 12)",
    },
  ],
  ["`is` from `helpersFor`", "`map.has(x)`", { ...GUARD, subject: atRunTime }],
  ["`tryParse` by text from `helpersFor`", GET, { ...BY_TEXT, subject: atRunTime }],
  ["`tryParse` by text, 100 members", GET, { ...BY_TEXT, size: 100 }],
  ["`tryParse` by a list of forms", GET, { ...PARSE, ours: parsing('{ by: ["text", "label"] }') }],
  ["`validate` by text, a tenth invalid", "`{ value: map.get(x) }`", { ...VALIDATE, inputs: texts }],
];

function helpersOf(samples: Sample[], options?: string): AnyHelpers[] {
  const app = loader(annotated(samples, options))();
  return samples.map(({ name }) => app[`${name}Helpers`] as AnyHelpers);
}

export function duels(): Table {
  const body = DUELS.map(([ours, theirs, duel]) => {
    const samples = samplesOf(duel.shape, duel.size ?? SIZE);
    const subjects = helpersOf(samples, duel.options).map(
      (helpers, i) => duel.subject?.(helpers, samples[i]) ?? helpers,
    );
    const maps = samples.map((sample) => new Map(duel.entries?.(sample)));
    const inputs = samples.map(duel.inputs);
    const [ourTime, theirTime] = race(
      [
        { inputs, loops: subjects.map((subject) => loopOf(subject, duel.ours)) },
        { inputs, loops: maps.map((map) => loopOf(duel.byHand?.(map) ?? map, duel.theirs)) },
      ],
      "new",
    );
    return [ours, ourTime.toFixed(1), theirs, theirTime.toFixed(1), formatRatio(theirTime / ourTime)];
  });
  return [["Call", "ns", "By hand", "ns", "Speed"], ...body];
}

/** The least growth of the heap over a warm loop. */
function growth(loop: Loop, inputs: Value[]): number {
  const samples = times(300, () => {
    const before = process.memoryUsage().heapUsed;
    loop(inputs);
    return process.memoryUsage().heapUsed - before;
  });
  return Math.min(...samples.filter((bytes) => bytes >= 0));
}

/** The most bytes that a call of any operation allocates. `format` of a non-member has to make a string. */
export function allocation(): number {
  const idle = growth(() => 0, []);
  const bytes = (["strings", "consecutive", "scattered"] as const).flatMap((shape) => {
    const [sample] = samplesOf(shape, SIZE);
    const [helpers] = helpersOf([sample]);
    return OPERATIONS.map((operation) => {
      const drawn = operation === "format" ? { ...sample, misses: sample.entries } : sample;
      const inputs = drawInputs(drawn, operation, "uniform");
      return (growth(loopOf(helpers, `S.${operation}(x) ? 1 : 0`), inputs) - idle) / inputs.length;
    });
  });
  return Math.round(Math.max(...bytes));
}
