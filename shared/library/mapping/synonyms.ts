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

const MINUS_SIGN = /^-(\d|infinity$)/;
const LEADING_DIGITS = /^[-_ .\d]*/;
const SEPARATORS = /[-_ .]+/g;

/**
 * A name without its case and separators. Other signs stay, so that `C++` is not `C`. A number at the start keeps its
 * minus sign, and a gap between its digits, so that `-1` is not `1` and `1.5` is not `15`.
 */
export const loose = (name: string): string => {
  const lower = name.toLowerCase();
  const digits = LEADING_DIGITS.exec(lower)![0];
  const number = digits.split(SEPARATORS).filter(Boolean).join(".");
  return (MINUS_SIGN.test(lower) ? "-" : "") + number + lower.slice(digits.length).replace(SEPARATORS, "");
};

// `loose`, for types.

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Separator = "-" | "_" | " " | ".";

type Without<S, Char extends Separator> = S extends `${infer Head}${Char}${infer Tail}`
  ? Without<`${Head}${Tail}`, Char>
  : S;

type Joined<S> = Without<Without<Without<Without<S, "-">, "_">, " ">, ".">;

/** Moves the digits at the start of `S` to `Done`, with `Gap` where separators stood between them. */
type Unsigned<S, Done extends string = "", Gap extends string = ""> = S extends `${infer Char}${infer Rest}`
  ? Char extends Digit
    ? Unsigned<Rest, `${Done}${Gap}${Char}`>
    : Char extends Separator
      ? Unsigned<Rest, Done, Done extends "" ? "" : ".">
      : `${Done}${Joined<S> & string}`
  : `${Done}${S & string}`;

type Signed<S> = S extends `-${Digit}${string}` | "-infinity" ? `-${Unsigned<S>}` : Unsigned<S>;

export type Loose<N extends string> = Signed<Lowercase<N>>;
