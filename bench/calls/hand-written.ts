// Calls that only hand-written code has a counterpart for. These run in Node.

import { loader } from "../compile.ts";
import { below, times } from "../enums.ts";
import type { Sample, Shape, Value } from "../enums.ts";
import { formatRatio } from "../report.ts";
import type { Table } from "../report.ts";
import { helpersFor } from "../../shared/library/index.ts";
import { OPERATIONS, textOf } from "./contestants.ts";
import { loopOf, race } from "./race.ts";
import type { Loop } from "./race.ts";
import { annotated, drawInputs, samplesOf } from "./rows.ts";

const SIZE = 14;

interface Duel {
  shape: Shape;
  options?: string;
  /** Instead of the generated helpers. */
  helpers?: (sample: Sample) => unknown;
  inputs: (sample: Sample) => Value[];
  ours: string;
  /** `S` is a Map of `entries`. */
  theirs: string;
  entries?: (sample: Sample) => [Value, Value][];
}

const values = (sample: Sample): Value[] => drawInputs(sample, "is", "uniform");
const texts = (sample: Sample): Value[] => drawInputs(sample, "tryParse", "uniform");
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

const DUELS: [ours: string, theirs: string, Duel][] = [
  ["`is` with `only=is`", "`map.has(x)`", { ...GUARD, options: "only=is" }],
  [
    "`is` from `helpersFor`",
    "`map.has(x)`",
    { ...GUARD, helpers: ({ entries }) => helpersFor(Object.fromEntries(entries)) },
  ],
  ["`tryParse(x, { by })`", "`map.get(x)`", { ...PARSE, ours: 'S.tryParse(x, { by: "text" }) ? 1 : 0' }],
  [
    "`tryParse(x)` with `ignoreCase`",
    "`map.get(x.toLowerCase())`",
    { ...CASELESS, options: "ignoreCase", ours: "S.tryParse(x) ? 1 : 0" },
  ],
  [
    "`tryParse(x, { ignoreCase })`",
    "`map.get(x.toLowerCase())`",
    { ...CASELESS, ours: "S.tryParse(x, { ignoreCase: true }) ? 1 : 0" },
  ],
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
];

function helpersOf(samples: Sample[], options?: string): unknown[] {
  const app = loader(annotated(samples, options))();
  return samples.map(({ name }) => app[`${name}Helpers`]);
}

export function duels(): Table {
  const body = DUELS.map(([ours, theirs, duel]) => {
    const samples = samplesOf(duel.shape, SIZE);
    const helpers = duel.helpers ? samples.map(duel.helpers) : helpersOf(samples, duel.options);
    const inputs = samples.map(duel.inputs);
    const [ourTime, theirTime] = race(
      [
        { inputs, loops: helpers.map((subject) => loopOf(subject, duel.ours)) },
        { inputs, loops: samples.map((sample) => loopOf(new Map(duel.entries?.(sample)), duel.theirs)) },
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
