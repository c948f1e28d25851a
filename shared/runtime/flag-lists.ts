// A union of flags as a list of texts, such as "Read, Write".

import { union } from "./bits.ts";
import { fail } from "./failure.ts";
import type { Find } from "./finder.ts";
import { formsIn, isString, LONGEST_INPUT, spell, stringOf } from "./forms.ts";
import { EXPLAINER } from "./spec.ts";
import type { Explainer, Failure, Helpers, Member, ParseOptions } from "./spec.ts";

/** Gives bit 31 the sign that the enum declares, and leaves other input as it is. */
export type Declared = <T>(input: T) => T | number;

/** The members that make up `value`, ascending; `undefined` if they leave a bit over. */
export type Parts = (value: unknown) => Member[] | undefined;

const CACHED_VALUES = 256;
/** Without the cap, a long run of spaces would take quadratic time. */
const SEPARATOR = / {0,16}[,|] */;
/** No set of bits has more digits. */
const LONGEST_NUMBER = 16;

export const flagFormatters = (
  is: Helpers["is"],
  declared: Declared,
  parts: Parts,
): Pick<Helpers, "label" | "format"> => {
  const list = (value: unknown, by: string): string | undefined => {
    const texts = parts(value)?.map((part) => spell(part, by));
    if (texts && !texts.includes(undefined)) return texts.length ? texts.join(", ") : "0";
  };
  const cachedList = (by: string): ((value: unknown) => string | undefined) => {
    const cache = new Map<unknown, string | undefined>();
    return (value) => {
      const cached = cache.get(value);
      if (cached || !is(value)) return cached;
      if (cache.size >= CACHED_VALUES) cache.clear();
      return cache.set(value, list(value, by)).get(value);
    };
  };
  const text = cachedList("text");

  return {
    label: cachedList("label"),
    format: (value, options) => {
      if (options?.by === "value") return stringOf(declared(value));
      return options?.by && is(value) ? list(value, options.by) : (text(value) ?? stringOf(value));
    },
  };
};

export const flagParsers = (
  is: Helpers["is"],
  declared: Declared,
  member: Helpers["member"],
  find: Find,
  explainer: Explainer,
): Pick<Helpers, "parse" | "tryParse" | typeof EXPLAINER> => {
  const parsePart = (input: unknown, options?: ParseOptions): number | undefined => {
    if (input === "0" && !member(0)) return 0;
    const match = find(input, options);
    if (match) return match.value as number | undefined;
    const isDecimal = isString(input) && input.length <= LONGEST_NUMBER && `${+input}` == input;
    const number = isDecimal ? +input : input;
    if (formsIn(options?.by).includes("value") && is(number)) return number as number;
  };
  /** A failure gives what `explain` says of it, or `undefined`. */
  const parseList = <T extends Failure = never>(
    input: unknown,
    options?: ParseOptions,
    explain?: (input: unknown, culprit: unknown) => T,
  ): number | NoInfer<T> | undefined => {
    // A label may hold a comma, but a name that looks like a list of texts must not win over that list.
    const isWhole = !isString(input) || input.length > LONGEST_INPUT || (options?.by && find(input, options));
    let bits = 0;
    for (const part of isWhole ? [input] : input.split(SEPARATOR)) {
      const value = parsePart(part, options);
      if (value == null) return explain?.(input, part);
      bits = union(bits, value);
    }
    return declared(bits);
  };

  return {
    parse: (input, options) =>
      parseList(input, options) ?? fail(parseList(input, options, explainer(options)) as Failure),
    tryParse: (input, options) => {
      try {
        return parseList(input, options);
      } catch {
        // Reading the options can throw, through a getter or a proxy.
        return undefined;
      }
    },
    [EXPLAINER]: (options) => {
      const explain = explainer(options);
      return (input) => parseList(input, options, explain) as Failure;
    },
  };
};
