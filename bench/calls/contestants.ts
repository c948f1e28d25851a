import { Enum as enumPlus } from "enum-plus";
// @ts-expect-error It has no declarations.
import flowEnum from "flow-enums-runtime";
import { $enum } from "ts-enum-util";
import * as valibot from "valibot";
import * as zod from "zod";
import type { Sample, Value } from "../enums.ts";

export const OPERATIONS = ["is", "nameOf", "label", "format", "tryParse"] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Contestant {
  name: string;
  /** The others enter only the rows of the chart. */
  entersAll?: boolean;
  /** It searches a list or copies the enum at each call, and would take minutes over all the inputs. */
  isSlow?: boolean;
  /** Makes the `S` of the expressions, from the compiled enum and its generated helpers. */
  prepare(sample: Sample, object: Record<string, Value>, helpers: unknown): unknown;
  /**
   * Its own way to do each operation on `x`, with `STRINGS` true for a string enum.
   * One that has no labels or texts gives the name.
   */
  calls: Partial<Record<Operation, string>>;
}

export function textOf([name, value]: [string, Value]): string {
  return typeof value === "string" ? value : name;
}

export const CONTESTANTS: Contestant[] = [
  {
    name: "enumsmith",
    entersAll: true,
    prepare: (_sample, _object, helpers) => helpers,
    calls: {
      is: "S.is(x)",
      nameOf: "S.nameOf(x)",
      label: "S.label(x)",
      format: "S.format(x)",
      tryParse: "S.tryParse(x)",
    },
  },
  {
    name: "Map/Set",
    entersAll: true,
    prepare: ({ entries }) =>
      Object.freeze({
        values: new Set(entries.map(([, value]) => value)),
        names: new Map(entries.map(([name, value]) => [value, name])),
        texts: new Map(entries.map((entry) => [entry[1], textOf(entry)])),
        byText: new Map(entries.map((entry) => [textOf(entry), entry[1]])),
      }),
    calls: {
      is: "S.values.has(x)",
      nameOf: "S.names.get(x)",
      label: "S.names.get(x)",
      format: "S.texts.get(x) ?? String(x)",
      tryParse: "S.byText.get(x)",
    },
  },
  {
    name: "ts-enum-util",
    entersAll: true,
    prepare: (_sample, object) => $enum(object as Record<string, string>),
    calls: {
      is: "S.isValue(x)",
      nameOf: "S.getKeyOrDefault(x)",
      label: "S.getKeyOrDefault(x)",
      format: "(STRINGS ? S.asValueOrDefault(x) : S.getKeyOrDefault(x)) ?? String(x)",
      tryParse: "STRINGS ? S.asValueOrDefault(x) : S.getValueOrDefault(x)",
    },
  },
  {
    name: "enum-plus",
    isSlow: true,
    prepare: ({ entries }) => enumPlus(Object.fromEntries(entries)),
    calls: {
      is: "S.has(x)",
      nameOf: "S.key(x)",
      tryParse: 'S.findBy(STRINGS ? "value" : "key", x)?.value',
    },
  },
  {
    name: "flow-enums-runtime",
    prepare: ({ entries }) => flowEnum(Object.fromEntries(entries)),
    calls: {
      is: "S.isValid(x)",
      nameOf: "S.getName(x)",
    },
  },
  {
    name: "zod",
    isSlow: true,
    prepare: (_sample, object) => zod.enum(object),
    calls: { is: "S.safeParse(x).success" },
  },
  {
    name: "valibot",
    isSlow: true,
    prepare: (_sample, object) => Object.freeze({ is: valibot.is, schema: valibot.enum(object) }),
    calls: { is: "S.is(S.schema, x)" },
  },
  {
    name: "Object.values",
    isSlow: true,
    prepare: (_sample, object) => object,
    calls: { is: "Object.values(S).includes(x)" },
  },
];
