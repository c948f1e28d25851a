import type { Pair } from "./pairs.ts";
import type { Flags } from "../support/untyped.ts";

const union = (flags: Flags, values: number[]): number => values.reduce((a, b) => flags.add(a, b), 0);

/** The members that are not just a union of others: single bits, as a rule. */
export const ownBits = (flags: Flags): number[] => {
  const values = flags.values as number[];
  const inside = (value: number): number[] =>
    values.filter((part) => part != value && flags.has(value, part));
  return values.filter((value) => union(flags, inside(value)) != value);
};

/** The union of the counterparts of the bits of `value`; `undefined` if a bit has none. */
export const mapBits = (from: Flags, to: Flags, pairs: Pair<number>[], value: number): number | undefined => {
  let [covered, result] = [0, 0];
  for (const [source, target] of pairs) {
    if (from.has(value, source)) [covered, result] = [from.add(covered, source), to.add(result, target)];
  }
  return from.has(covered, value) ? result : undefined;
};

/** Two values that map to the same one, if there are any: some flags with and without one that adds nothing. */
export const findBitClash = (from: Flags, to: Flags, pairs: Pair<number>[]): Pair<number> | undefined => {
  for (const [source, target] of pairs) {
    const rivals = pairs.filter(([other, image]) => !from.has(other, source) && to.hasAny(image, target));
    const rest = union(
      from,
      rivals.map(([other]) => other),
    );
    const both = from.add(rest, source);
    if (both != rest && mapBits(from, to, pairs, rest) === mapBits(from, to, pairs, both))
      return [rest, both];
  }
};
