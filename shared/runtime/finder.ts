import { fold, formsIn, isString, LONGEST_INPUT, spell, table } from "./forms.ts";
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

/** `Find` with its options read. Their object goes no further, so the engine need not make it. */
type Search = (input: string, by: unknown, ignoresCase: boolean) => Match | undefined;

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
  const lookUp = (key: string, by: unknown, ignoresCase?: boolean): Match | undefined => {
    for (const form of formsIn(by)) {
      const match =
        isString(form) &&
        ((ignoresCase ? folded : exact)[form] ??= new Map(entriesOfForm(form, ignoresCase))).get(key);
      if (match) return match;
    }
  };
  const search: Search = (input, by, ignoresCase) =>
    lookUp(input, by) ?? (ignoresCase ? lookUp(fold(input), by, true) : undefined);
  let defaultIndex: Index | undefined;
  const searchDefault = (input: unknown): Match | undefined =>
    (defaultIndex ??= new Map(["name", "text"].flatMap((form) => entriesOfForm(form)))).get(input);

  // The searches through the hash are separate functions, since the engine inlines only small ones.
  const [findDefault, , slots] = spec.textHash ? hashed(spec.textHash, rows) : [searchDefault];
  const [, slotOf, matches, servesOptions] = spec.textHash ?? [];
  const lowerKeys: string[] = [];

  /** No two values share a name, a text or a value, and an exact match wins. So a member that has one is the answer. */
  const findByForm: Search = (input, by, ignoresCase) => {
    const row = slots![slotOf!(input)];
    const isSpelling =
      isString(by) &&
      (by == "name"
        ? row.name === input
        : by == "text"
          ? row.text === input
          : by == "value" && row.value === input);
    return isSpelling ? row : search(input, by, ignoresCase);
  };

  const findCaseless: Search = (input, by, ignoresCase) => {
    const key = input.toLowerCase();
    const slot = slotOf!(key);
    const row = slots![slot];
    const lowerKey = (lowerKeys[slot] ??= (slotOf!(row.text) == slot ? row.text : row.name).toLowerCase());
    // `matches` knows the aliases.
    if (lowerKey == key || matches!(row, key)) return row;
    // Some letters fold to ASCII that are not, such as `ß`.
    return /[^ -~]/.test(input) ? search(input, by, ignoresCase) : undefined;
  };

  return (input, options) => {
    const by = options?.by;
    const ignoresCase = (options?.ignoreCase ?? spec.ignoreCase) === true;
    if (!by && !ignoresCase) return findDefault(input);
    if (!isString(input) || input.length > LONGEST_INPUT) {
      // The first test spares a number the making and searching of a list.
      return by === "value" || formsIn(by).includes("value") ? member(input) : undefined;
    }
    if (!servesOptions) return search(input, by, ignoresCase);
    return by ? findByForm(input, by, ignoresCase) : findCaseless(input, by, ignoresCase);
  };
};
