import type { Helpers, Value } from "../runtime/spec.ts";
import { checkOptions, isListOf, RECORD, STRINGS } from "./support/check.ts";
import type { Rule } from "./support/check.ts";
import type { AnyHelpers } from "./types/infer.ts";
import { findBitClash, mapBits, ownBits } from "./mapping/bits.ts";
import { findPairs, qualified } from "./mapping/pairs.ts";
import type { Pair } from "./mapping/pairs.ts";
import type { Complete, EnumMapping, MapOptions, NoTypos, Pairs } from "./types/mapping.ts";
import { refuse, rejectValue } from "./support/refuse.ts";
import { SYNONYMS } from "./mapping/synonyms.ts";
import type { Groups } from "./mapping/synonyms.ts";
import type { NoMeta } from "./types/helpers.ts";
import { isFlags, untyped } from "./support/untyped.ts";

const GROUPS: Rule = [
  "true, false or a list of lists of names",
  (value) => typeof value == "boolean" || isListOf(value, STRINGS[1]),
];

const findClash = (pairs: Pair[]): Pair | undefined => {
  const sources = new Map<Value, Value>();
  for (const [source, target] of pairs) {
    if (sources.has(target)) return [sources.get(target)!, source];
    sources.set(target, source);
  }
};

const createMapping = (from: Helpers, to: Helpers, pairs: Pair[]): object => {
  const bitwise = isFlags(from) && isFlags(to);
  const bits = pairs as Pair<number>[];
  const table = new Map<unknown, Value>(pairs);
  const tryMap = (value: unknown): Value | undefined => {
    if (!bitwise) return table.get(from.member(value)?.value ?? value);
    return from.is(value) ? mapBits(from, to, bits, value as number) : undefined;
  };
  const fail = (value: Value): never => {
    if (!from.is(value)) rejectValue(from, value);
    const isCulprit = (bit: number): boolean =>
      bitwise && from.has(value as number, bit) && tryMap(bit) == null;
    const culprit = (bitwise && ownBits(from).find(isCulprit)) || value;
    return refuse(
      "unmapped-member",
      `${qualified(from, culprit)} has no counterpart in ${to.enumName}. Add an override, or use tryMap`,
    );
  };
  const reverse = (...values: unknown[]): object => {
    if (values.length) refuse("invalid-argument", "reverse takes no value. Write reverse().map(value)");
    const clash = bitwise ? findBitClash(from, to, bits) : findClash(pairs);
    if (clash) {
      const [first, second] = clash.map((value) => qualified(from, value));
      refuse(
        "many-to-one",
        `${first} and ${second} both map to ${qualified(to, tryMap(clash[0])!)}, so the mapping has no reverse. ` +
          `Map ${to.enumName} to ${from.enumName} with a second mapEnum`,
      );
    }
    return createMapping(
      to,
      from,
      pairs.map(([source, target]) => [target, source]),
    );
  };
  return Object.freeze({ map: (value: Value) => tryMap(value) ?? fail(value), tryMap, reverse });
};

/**
 * Converts the values of one enum to those of another: by override, by exact name, by name ignoring case and
 * separators, then by synonym. Between two flags enums, bit by bit.
 */
export function mapEnum<
  From extends AnyHelpers,
  To extends AnyHelpers,
  const O extends MapOptions<From, To> = NoMeta,
>(
  from: From,
  to: To & Complete<From, To, O>,
  options?: O & NoTypos<From, O>,
): EnumMapping<Pairs<From, To, O>>;
export function mapEnum(
  source: AnyHelpers,
  target: AnyHelpers,
  options: { overrides?: object; synonyms?: boolean | Groups } = {},
): unknown {
  const from = untyped("mapEnum", source);
  const to = untyped("mapEnum", target);
  checkOptions("mapEnum", options, { overrides: RECORD, synonyms: GROUPS });
  const { overrides = {}, synonyms } = options;
  const values = isFlags(from) && isFlags(to) ? ownBits(from) : from.values;
  return createMapping(
    from,
    to,
    findPairs(from, to, values, overrides, synonyms === true ? SYNONYMS : synonyms || []),
  );
}
