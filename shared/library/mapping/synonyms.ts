/** The groups of `synonyms: true`. The types of `mapEnum` read them too. */
export const SYNONYMS = [
  ["None", "Unknown", "Default", "NotSet"],
  ["Active", "Enabled", "On", "Running"],
  ["Inactive", "Disabled", "Off", "Stopped"],
  ["Deleted", "Removed", "Archived"],
  ["Pending", "InProgress", "Processing"],
  ["Completed", "Done", "Finished"],
] as const;

export type Groups = readonly (readonly string[])[];

/** A name without its case and separators. Other signs stay, so that `C++` is not `C`. */
export const loose = (name: string): string => name.toLowerCase().replace(/[-_ .]/g, "");

type Without<S, Separator extends string> = S extends `${infer Head}${Separator}${infer Tail}`
  ? Without<`${Head}${Tail}`, Separator>
  : S;

/** `loose`, for types. */
export type Loose<N extends string> = Without<Without<Without<Without<Lowercase<N>, "-">, "_">, " ">, ".">;
