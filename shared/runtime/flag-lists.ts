// A union of flags as a list of texts, such as "Read, Write".

import { union } from "./bits.ts";
import type { Reject } from "./enum.ts";
import type { Find } from "./finder.ts";
import { formsIn, isString, LONGEST_INPUT, spell, stringOf } from "./forms.ts";
import type { Helpers, Member, ParseOptions } from "./spec.ts";

export interface FlagSet extends Pick<Helpers, "is" | "member"> {
  /** Gives bit 31 the sign that the enum declares, and leaves other input as it is. */
  declared: <T>(input: T) => T | number;
  /** The members that make up `value`, ascending; `undefined` if they leave a bit over. */
  parts: (value: unknown) => Member[] | undefined;
}

const CACHED_VALUES = 256;
/** Without the cap, a long run of spaces would take quadratic time. */
const SEPARATOR = / {0,16}[,|] */;
/** No set of bits has more digits. */
const LONGEST_NUMBER = 16;

export const flagFormatters = ({ declared, parts, is }: FlagSet): Pick<Helpers, "label" | "format"> => {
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
  { declared, member, is }: FlagSet,
  find: Find,
  reject: Reject,
): Pick<Helpers, "parse" | "tryParse"> => {
  const parsePart = (input: unknown, options?: ParseOptions): number | undefined => {
    if (input === "0" && !member(0)) return 0;
    const match = find(input, options);
    if (match) return match.value as number | undefined;
    const isDecimal = isString(input) && input.length <= LONGEST_NUMBER && `${+input}` == input;
    const number = isDecimal ? +input : input;
    if (formsIn(options?.by).includes("value") && is(number)) return number as number;
  };
  const parseList = (input: unknown, options?: ParseOptions, onFailure?: Reject): number | undefined => {
    // A label may hold a comma, but a name that looks like a list of texts must not win over that list.
    const isWhole = !isString(input) || input.length > LONGEST_INPUT || (options?.by && find(input, options));
    let bits = 0;
    for (const part of isWhole ? [input] : input.split(SEPARATOR)) {
      const value = parsePart(part, options);
      if (value == null) return onFailure?.(input, options, part);
      bits = union(bits, value);
    }
    return declared(bits);
  };

  return {
    parse: (input, options) => parseList(input, options, reject)!,
    tryParse: (input, options) => {
      try {
        return parseList(input, options);
      } catch {
        // Reading the options can throw, through a getter or a proxy.
        return undefined;
      }
    },
  };
};
