import { DEFAULT_FORMS, fold, isString, LONGEST_INPUT, spell, table } from "./forms.ts";
import type { Member, ParseOptions, Spec, Value } from "./spec.ts";

/** What one spelling stands for. */
export interface Match {
  /** `undefined` if the spelling fits two different values. */
  value: Value | undefined;
  /** The member's name, or both names. */
  name: string;
}

export type Find = (input: unknown, options?: ParseOptions) => Match | undefined;

type Index = Record<string, Match | undefined>;

/** `rows` has a member for every name, canonical or not. Indexes are built on first use. */
export const createFinder = (
  spec: Spec,
  rows: readonly Member[],
  member: (value: unknown) => Member | undefined,
): Find => {
  const exact = table<Index>();
  const folded = table<Index>();
  let usual: Index | undefined;

  const build = (by: ParseOptions["by"], folds?: boolean): Index => {
    const index = table<Match | undefined>();
    /** Adds one form. The forms that come later in the order of priority are added first, and so overwritten. */
    const add = (spellings: (row: Member, i: number) => readonly string[] | string | undefined): void => {
      const form = table<Match>();
      rows.map((row, i) =>
        [spellings(row, i) ?? []].flat().map((spelling) => {
          const match = form[(spelling = folds ? fold(spelling) : spelling)] ?? row;
          index[spelling] = form[spelling] =
            (match.value ?? row.value) === row.value
              ? match
              : { value: undefined, name: `${match.name} and ${row.name}` };
        }),
      );
    };
    for (const form of [by ?? DEFAULT_FORMS].flat().reverse()) {
      if (form == "label") add((_, i) => spec.formerLabels?.[i]);
      if (form == "text") add((_, i) => spec.formerTexts?.[i]);
      if (form == "text") add((_, i) => spec.aliases?.[i]);
      add((row) => spell(row, form));
    }
    return index;
  };

  return (input, options) => {
    const by = options?.by as string;
    if (!isString(input) || input.length > LONGEST_INPUT)
      return by && [by].flat().includes("value") ? member(input) : undefined;
    return (
      (by ? (exact[by] ??= build(by)) : (usual ??= build(by)))[input] ??
      ((options?.ignoreCase ?? spec.ignoreCase)
        ? (folded[by ?? ""] ??= build(by, true))[fold(input)]
        : undefined)
    );
  };
};
