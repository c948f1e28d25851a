import { fold, formsOf, isString, LONGEST_INPUT, spell, table } from "./forms.ts";
import { hashed } from "./hashed.ts";
import type { Lookup } from "./hashed.ts";
import type { Column, Member, ParseOptions, Spec, Value } from "./spec.ts";

/** What one spelling stands for. */
export interface Match {
  /** Absent if the spelling fits two different values. */
  value?: Value;
  /** The member's name, or both names. */
  name: string;
}

export type Find = (input: unknown, options?: ParseOptions) => Match | undefined;

type Spellings = Column<string | readonly string[]> | undefined;
type Entry = [spelling: unknown, match: Match];
type Index = Map<unknown, Match>;

/** `rows` has a member for every name, canonical or not. Indexes are built on first use. */
export const createFinder = (spec: Spec, rows: readonly Member[], member: Lookup): Find => {
  const entriesOfColumn = (column: Spellings, ignoresCase?: boolean): Entry[] => {
    const index: Index = new Map();
    rows.forEach((row, i) => {
      for (const spelling of [column?.[i] ?? []].flat()) {
        const key = ignoresCase ? fold(spelling) : spelling;
        const match = index.get(key) ?? row;
        // A clash has no value, and keeps its first two names.
        const keepsMatch = (match.value ?? row.value) === row.value;
        index.set(key, keepsMatch ? match : { name: match.name + " and " + row.name });
      }
    });
    return [...index];
  };

  /** From the lowest priority to the highest, since the last of equal keys wins. */
  const entriesOfForm = (form: string, ignoresCase?: boolean): Entry[] =>
    [
      form == "label" ? spec.formerLabels : [],
      form == "text" ? spec.formerTexts : [],
      form == "text" ? spec.aliases : [],
      rows.map((row) => spell(row, form)),
    ].flatMap((column) => entriesOfColumn(column, ignoresCase));

  const exact = table<Index>();
  const folded = table<Index>();
  const search = (key: string, options?: ParseOptions, ignoresCase?: boolean): Match | undefined => {
    for (const form of formsOf(options)) {
      const match =
        isString(form) &&
        ((ignoresCase ? folded : exact)[form] ??= new Map(entriesOfForm(form, ignoresCase))).get(key);
      if (match) return match;
    }
  };
  let defaultIndex: Index | undefined;
  const searchDefault = (input: unknown): Match | undefined =>
    (defaultIndex ??= new Map(["name", "text"].flatMap((form) => entriesOfForm(form)))).get(input);
  const [findDefault] = spec.textHash ? hashed(spec.textHash, rows) : [searchDefault];

  return (input, options) => {
    const ignoresCase = (options?.ignoreCase ?? spec.ignoreCase) === true;
    if (!ignoresCase && !options?.by) return findDefault(input);
    if (!isString(input) || input.length > LONGEST_INPUT) {
      return formsOf(options).includes("value") ? member(input) : undefined;
    }
    return search(input, options) ?? (ignoresCase ? search(fold(input), options, true) : undefined);
  };
};
