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
type Index = Map<unknown, Match>;

/** `rows` has a member for every name, canonical or not. Indexes are built on first use. */
export const createFinder = (spec: Spec, rows: readonly Member[], member: Lookup): Find => {
  /** Forms and columns go from the lowest priority to the highest, since the last of equal keys wins. */
  const indexOf = (forms: string[], ignoresCase?: boolean): Index =>
    new Map(
      forms
        .flatMap((form): Spellings[] => [
          form == "label" ? spec.formerLabels : [],
          form == "text" ? spec.formerTexts : [],
          form == "text" ? spec.aliases : [],
          rows.map((row) => spell(row, form)),
        ])
        .flatMap((column) => {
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
          return Array.from(index);
        }),
    );

  const exact = table<Index>();
  const folded = table<Index>();
  /** An exact match in any of the forms wins over one that ignores case. */
  const search = (key: string, by: unknown, ignoresCase: boolean, indexes = exact): Match | undefined => {
    for (const form of formsIn(by)) {
      if (isString(form)) {
        const index = (indexes[form] ??= indexOf([form], indexes == folded));
        const match = index.get(key);
        if (match) return match;
        // A form that no member has may come from a request, so nothing is kept for it.
        if (!index.size) delete indexes[form];
      }
    }
    if (ignoresCase) return search(fold(key), by, false, folded);
  };
  let defaultIndex: Index | undefined;
  let textIndex: Index | undefined;
  const searchDefault = (input: unknown): Match | undefined =>
    (defaultIndex ??= indexOf(["name", "text"])).get(input);

  // The searches through the hash are separate functions, since the engine inlines only small ones.
  const [findDefault, , slots] = spec.textHash ? hashed(spec.textHash, rows) : [searchDefault];
  const [, slotOf, matches, servesOptions] = spec.textHash ?? [];
  // Read once, since specs have many shapes, which makes the engine slow to find a field. It is a boolean because
  // `undefined` here makes a plain `tryParse` a tenth slower in Chromium.
  const ignoreCase = spec.ignoreCase === true;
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
    const slot = slotOf!(input);
    const row = slots![slot];
    // A name that leads to another slot may be the text of another member.
    const lowerKey = (lowerKeys[slot] ??= (slotOf!(row.name) == slot ? row.name : row.text).toLowerCase());
    // Comparing is much cheaper than converting, and most input is in lower case already.
    const key = lowerKey == input ? lowerKey : input.toLowerCase();
    if (lowerKey == key) return row;
    // Some letters fold to ASCII that are not, such as `ß`, and those lead to the wrong slot.
    if (/[^ -~]/.test(input)) return search(input, by, ignoresCase);
    // `matches` knows the aliases.
    return matches!(row, key) ? row : undefined;
  };

  return (input, options) => {
    const by = options?.by;
    const ignoresCase = (options?.ignoreCase ?? ignoreCase) === true;
    if (!by && !ignoresCase) return findDefault(input);
    // The usual way to validate a request, which should cost little more than its Map.
    if (!servesOptions && by === "text" && !ignoresCase) return (textIndex ??= indexOf([by])).get(input);
    if (!isString(input) || input.length > LONGEST_INPUT) {
      // The first test spares a number the making and searching of a list.
      return by === "value" || formsIn(by).includes("value") ? member(input) : undefined;
    }
    if (servesOptions) return by ? findByForm(input, by, ignoresCase) : findCaseless(input, by, ignoresCase);
    return search(input, by, ignoresCase);
  };
};
