// Programs that compiled against 0.1.0, and have to go on compiling.
import { codec, helpersFor, localize, options, standardSchema } from "enumsmith";
import type { AnyHelpers, Codec, EnumHelpers, EnumSchema, FlagsHelpers, HelpersConfig } from "enumsmith";
import { AccessHelpers, Color, ColorHelpers, Status, StatusHelpers } from "../../library/enums.js";

/* eslint-disable @typescript-eslint/no-explicit-any */
declare const input: unknown;
declare const untyped: any;

export const casts = [
  ColorHelpers.values as Color[],
  ColorHelpers.values as string[],
  ColorHelpers.values as [string, ...string[]],
  ColorHelpers.values as readonly [Color, Color],
  StatusHelpers.values as number[],
  StatusHelpers.names as string[],
  AccessHelpers as EnumHelpers<any>,
  helpersFor({} as Record<string, string>) as EnumHelpers<typeof Color>,
];

export const assignments: [
  AnyHelpers,
  EnumHelpers<any, any>,
  EnumHelpers<typeof Color>,
  EnumHelpers<Record<string, string | number>>,
  EnumHelpers<{ Red: string; Green: string }>,
  FlagsHelpers<Record<string, number>>,
  EnumHelpers<typeof Color>,
  ReturnType<typeof helpersFor<typeof Color>>,
] = [
  ColorHelpers,
  ColorHelpers,
  ColorHelpers,
  StatusHelpers,
  ColorHelpers,
  AccessHelpers,
  helpersFor(untyped),
  helpersFor<typeof Color>(Color),
];

export function lists(): string {
  const { values, is, label } = StatusHelpers;
  let copy = [...values];
  copy = copy.filter(is).concat(values.slice());
  copy.push(values.find(is) ?? values[0]);
  return values.length === 0
    ? ""
    : values.reduce((text, value) => text + label(value), copy.map(label).join());
}

export function wide(H: EnumHelpers<Record<string, string>>): typeof H {
  [input].filter(H.is).push(H.parse(input));
  return { ...H, is: (value: unknown): value is string => H.is(value), label: localize(H, String) };
}

export function generic<E>(H: EnumHelpers<E>): unknown[] {
  const names: readonly string[] = H.names;
  const found = H.is(input) && H.values.includes(input);
  return [names, found, H.values.map((value) => H.format(value)), options(H)];
}

export const wrap = <E extends object>(source: E): EnumHelpers<E> => helpersFor(source);

export function configs(shared: HelpersConfig, own: HelpersConfig<typeof Color>): unknown[] {
  const widened: HelpersConfig = own;
  return [helpersFor(Status, shared).count, helpersFor(Color, own).count, widened];
}

export const forms = (settings: { write?: "value" }): [Codec<Status, number>, EnumSchema<string, Status>] => [
  codec(StatusHelpers, settings),
  standardSchema(StatusHelpers, { by: ["text", "name"] }),
];
