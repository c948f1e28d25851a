import { isBits } from "./bits.ts";
import { defineEnum } from "./enum.ts";
import { refuse, show } from "./failure.ts";
import { defineFlags } from "./flags.ts";
import type { FlagOperations } from "./flags.ts";
import { defaultText, isString, LONGEST_INPUT } from "./forms.ts";
import type { Helpers, PartialSpec, Spec, Value } from "./spec.ts";

// The core checks what it can see at build time. These are the same rules for values that exist only at run time.

type CompleteSpec = Spec & { texts: string[] };

const spellingsOf = (spec: CompleteSpec, index: number): string[] => [
  spec.texts[index],
  ...(spec.aliases?.[index] ?? []),
];

const read = (source: object, partial: PartialSpec): CompleteSpec => {
  const { names } = partial;
  const values = names.map((name, i): Value => {
    const value: unknown = partial.values[i] ?? (source as Record<string, unknown>)[name];
    if (isString(value) || (typeof value == "number" && !Number.isNaN(value))) return value;
    const problem = `${name} is ${show(value)}, not a string or a number`;
    return refuse(partial, "invalid-value", `${problem}. Change or exclude it`);
  });
  const texts = values.map(
    (value, i) => partial.texts?.[i] ?? (partial.textIsValue ? `${value}` : defaultText(names[i], value)),
  );
  const spec = { ...partial, values, texts };
  const owners = new Map<string, number>();
  values.forEach((value, i) => {
    for (const spelling of spellingsOf(spec, i)) {
      if (spelling.length > LONGEST_INPUT)
        refuse(spec, "limit-exceeded", `a text of ${names[i]} is too long to parse`);
      const owner = owners.get(spelling) ?? i;
      if (values[owner] !== value) {
        refuse(
          spec,
          "duplicate-text",
          `${names[owner]} and ${names[i]} both parse from ${show(spelling)}. Change one of them`,
        );
      }
      owners.set(spelling, owner);
    }
  });
  return spec;
};

/** Helpers for an enum with values that could not be known at build time. Throws rather than build a wrong table. */
export const loadEnum = (source: object, partial: PartialSpec): Helpers => defineEnum(read(source, partial));

/** `loadEnum` for a bit set. */
export const loadFlags = (source: object, partial: PartialSpec): Helpers & FlagOperations => {
  const spec = read(source, partial);
  const values = spec.values as number[];
  const negative = values.findIndex((value) => value < 0);
  const hasZero = values.includes(0);
  values.forEach((value, i) => {
    const name = spec.names[i];
    if (!isBits(value)) {
      refuse(spec, "invalid-flag", `${name} is ${show(value)}, not a set of bits`);
    }
    if (negative >= 0 && value >= 2 ** 31 && value < 2 ** 32) {
      refuse(spec, "invalid-flag", `${spec.names[negative]} and ${name} give bit 31 different signs`);
    }
    for (const spelling of spellingsOf(spec, i)) {
      if (/[,|]|^ | $/.test(spelling) || (spelling == "0" && !hasZero)) {
        refuse(spec, "invalid-flag-text", `${show(spelling)} cannot stand for ${name} in a list of flags`);
      }
    }
  });
  return defineFlags(spec);
};
