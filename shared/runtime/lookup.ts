import type { Hash } from "./spec.ts";

export type Entry<T> = readonly [key: unknown, item: T];

/** Gives the item whose key is the input. */
export type Lookup<T> = (input: unknown) => T | undefined;

/**
 * The entries are read on first use, so a lookup that is never used costs little. Of equal keys the last wins.
 * A Map reads the whole of a string that it has not seen before, where a generated hash reads a few characters.
 */
export const createLookup = <T>(entries: () => Iterable<Entry<T>>, slotOf?: Hash): Lookup<T> => {
  let map: Map<unknown, T> | undefined;
  let slots: (Entry<T> | undefined)[] | undefined;
  if (!slotOf) return (input) => (map ??= new Map(entries())).get(input);
  return (input) => {
    if (!slots) {
      slots = [];
      for (const entry of entries()) slots[slotOf(entry[0])] = entry;
    }
    const entry = slots[slotOf(input)];
    return entry && entry[0] === input ? entry[1] : undefined;
  };
};
