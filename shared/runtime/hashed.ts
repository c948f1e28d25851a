import type { Hash, Member } from "./spec.ts";

/** Gives the member that the input stands for. */
export type Lookup = (input: unknown) => Member | undefined;

/**
 * A Map reads the whole of a string that it has not seen before, where a generated hash reads a few characters.
 * The second function tells whether the first would find a member, and is faster since it does not branch on that.
 */
export const hashed = (
  [indexes, slotOf, matches]: Hash,
  members: readonly Member[],
): [get: Lookup, has: (input: unknown) => boolean, slots: readonly Member[]] => {
  const slots = indexes.map((index) => members[index]);
  return [
    (input) => {
      const candidate = slots[slotOf(input)];
      return matches(candidate, input) ? candidate : undefined;
    },
    (input) => matches(slots[slotOf(input)], input),
    slots,
  ];
};
