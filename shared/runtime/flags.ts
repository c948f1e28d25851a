import {
  difference,
  has,
  hasAny,
  isBits,
  isSingleBit,
  symmetricDifference,
  union,
  unsigned,
} from "./bits.ts";
import type { Operator } from "./bits.ts";
import { createHelpers } from "./enum.ts";
import { show } from "./failure.ts";
import { isString, LONGEST_INPUT, spell } from "./forms.ts";
import type { Helpers, Member, ParseOptions, Spec } from "./spec.ts";

export interface FlagOperations {
  all: number;
  has: (value: number, flags: number) => boolean;
  hasAny: (value: number, flags: number) => boolean;
  add: (value: number, flags: number) => number;
  remove: (value: number, flags: number) => number;
  toggle: (value: number, flags: number) => number;
  split: (value: number) => number[];
}

const CACHED_VALUES = 256;
/** Without the cap, a long run of spaces would take quadratic time. */
const SEPARATOR = / {0,16}[,|] */;

/** Helpers for a bit set whose values were known and checked at build time. */
export const defineFlags = (spec: Spec): Helpers & FlagOperations =>
  createHelpers(spec, ({ values: plainValues, member: plainMember }, find, reject) => {
    const values = plainValues as number[];
    const signed = values.some((value) => value < 0);
    /** Gives bit 31 the sign that the enum declares. */
    const declared = <T>(value: T): T | number =>
      typeof value == "number" && (value === (value | 0) || value === value >>> 0)
        ? signed
          ? value | 0
          : value >>> 0
        : value;
    /** Any result for other input would be stored, as too many flags or too few. */
    const checked = (input: unknown): number => {
      if (isBits(input)) return input;
      throw new TypeError(
        `enumsmith(invalid-argument): In ${spec.name}, ${show(input)} is not a set of bits.`,
      );
    };
    const operation =
      (operator: Operator): Operator =>
      (value, flags) =>
        declared(operator(checked(value), checked(flags)));
    const add = operation(union);
    const descending = [...values].sort((a, b) => unsigned(b) - unsigned(a));
    const member = (value: unknown): Member | undefined => plainMember(declared(value));

    /** The members that make up `value`, ascending; `undefined` if they leave a bit over. */
    const parts = (value: unknown): Member[] | undefined => {
      if (typeof value != "number") return;
      if (member(value)) return [member(value)!];
      const found: Member[] = [];
      let covered = 0;
      for (const flag of descending) {
        if (has(value, flag) && !has(covered, flag)) {
          covered = add(covered, flag);
          found.unshift(member(flag)!);
        }
      }
      return covered === declared(value) ? found : undefined;
    };
    const is = spec.is ?? ((input: unknown) => !!parts(input));

    const list = (value: unknown, by: string): string | undefined => {
      const texts = parts(value)?.map((part) => spell(part, by));
      if (texts && !texts.includes(undefined)) return texts.length ? texts.join(", ") : "0";
    };
    const cached = (by: string): ((value: unknown) => string | undefined) => {
      const cache = new Map<unknown, string>();
      return (value) => {
        let text = cache.get(value);
        if (text == null && (text = list(value, by)) != null) {
          if (cache.size >= CACHED_VALUES) cache.clear();
          cache.set(value, text);
        }
        return text;
      };
    };
    const text = cached("text");

    const parseOne = (input: unknown, options?: ParseOptions): number | undefined => {
      if (input === "0" && !member(0)) return 0;
      const match = find(input, options);
      if (match) return match.value as number | undefined;
      const number = isString(input) && input.length < 20 && `${+input}` == input ? +input : input;
      if ([options?.by].flat().includes("value") && is(number)) return declared(number as number);
    };
    const parseList = (input: unknown, options?: ParseOptions, strict?: boolean): number | undefined => {
      // A label may hold a comma, but a name that looks like a list of texts must not win over that list.
      const whole = !isString(input) || input.length > LONGEST_INPUT || (options?.by && find(input, options));
      let result = 0;
      for (const part of whole ? [input] : input.split(SEPARATOR)) {
        const value = parseOne(part, options);
        if (value == null) return strict ? reject(input, options, part) : undefined;
        result = add(result, value);
      }
      return result;
    };

    return {
      is,
      member,
      nameOf: (value) => member(value)?.name,
      label: cached("label"),
      format: (value, options) =>
        options?.by == "value"
          ? String(declared(value))
          : options?.by && is(value)
            ? list(value, options.by)
            : (text(value) ?? String(value)),
      parse: (input, options) => parseList(input, options, true)!,
      tryParse: (input, options) => parseList(input, options),
      all: values.reduce(add, 0),
      has,
      hasAny,
      add,
      remove: operation(difference),
      toggle: operation(symmetricDifference),
      split: (value) => {
        checked(value);
        return descending.filter((flag) => isSingleBit(flag) && has(value, flag)).reverse();
      },
    } satisfies Partial<Helpers> & FlagOperations;
  }) as Helpers & FlagOperations;
