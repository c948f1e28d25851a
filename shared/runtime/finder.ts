import { fold, spell } from "./forms.ts";
import type { Member, ParseOptions, Spec, Value } from "./spec.ts";

/** What one spelling stands for. */
export interface Match {
  /** `undefined` if the spelling fits two different values. */
  value: Value | undefined;
  /** The member's name, or both names. */
  name: string;
  /** The position of its form in the order of priority. */
  rank: number;
}

export type Find = (input: unknown, options?: ParseOptions) => Match | undefined;

type Index = Map<unknown, Match> & { longest: number };

export const DEFAULT_FORMS: readonly string[] = ["text", "name"];

/** `rows` has a member for every name, canonical or not. Indexes are built on first use. */
export const createFinder = (spec: Spec, rows: readonly Member[]): Find => {
  const indexes = new Map<string, Index>();
  let usual: Index | undefined;

  const indexFor = (by: string | readonly string[], folded?: boolean): Index => {
    const key = [folded, by].join();
    if (!indexes.has(key)) {
      const index: Index = Object.assign(new Map(), { longest: 0 });
      const add = (spelling: Value | undefined, { name, value }: Member, rank: number): void => {
        if (typeof spelling == "string") {
          if (folded) spelling = fold(spelling);
          index.longest = Math.max(index.longest, spelling.length);
        }
        const match = index.get(spelling);
        if (!match) {
          if (spelling != null) index.set(spelling, { name, value, rank });
        } else if (match.rank == rank && (match.value ?? value) !== value) {
          match.value = undefined;
          match.name += " and " + name;
        }
      };
      [by].flat().forEach((form, rank) => {
        for (const row of rows) {
          add(spell(row, form), row, rank);
          if (form == "value") add(row.value, row, rank);
        }
        if (form == "text")
          rows.forEach((row, i) => spec.aliases?.[i]?.forEach((alias) => add(alias, row, rank + 0.5)));
      });
      indexes.set(key, index);
    }
    return indexes.get(key)!;
  };

  return (input, options) => {
    const by = options?.by;
    const match = (by ? indexFor(by) : (usual ??= indexFor(DEFAULT_FORMS))).get(input);
    if (match || typeof input != "string" || !(options?.ignoreCase ?? spec.ignoreCase)) return match;
    const index = indexFor(by ?? DEFAULT_FORMS, true);
    // Folding never shortens a text, so longer input cannot match.
    return input.length > index.longest ? undefined : index.get(fold(input));
  };
};
