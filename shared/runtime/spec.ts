import type { EnumParseError } from "./error.ts";

export type Value = string | number;
export type MetaData = Readonly<Record<string, string | number | boolean>>;

/** Data for some of the names, by their index: an array, or an object where most have none. */
export type Column<T> = Readonly<Record<number, T | undefined>>;

/**
 * A perfect hash. `slotOf` takes any input to a place in `indexes`, which names the only member that the input can stand
 * for, and `matches` tells whether it does. That test is generated too, since in shared code the engine would see every
 * enum's types in it.
 */
export type Hash = readonly [
  indexes: readonly number[],
  slotOf: (input: unknown) => number,
  matches: (member: Member, input: unknown) => boolean,
  /**
   * Set on a `textHash` that also serves calls with options. Its keys are ASCII, each has one slot in any case, and no
   * alias has a capital. The values are all strings or all numbers, so no two are written alike.
   */
  servesOptions?: 1,
];

/**
 * What generated code passes to the runtime. Published packages contain it, so it is a stored format: a field may be
 * added, but none may be removed or change its meaning.
 */
export interface Spec<V = Value> {
  /** The format version. The plugins also know their own output by it. */
  enumsmith: 1;
  name: string;
  names: readonly string[];
  /** One for each name. */
  values: readonly V[];
  /** Default: a string member's value, a numeric member's name. */
  texts?: Column<string>;
  /** Default: the name. */
  labels?: Column<string>;
  /** What `format` once wrote, and may be stored. It parses as a text, unless it is a text or an alias now. */
  formerTexts?: Column<string | readonly string[]>;
  /** The same for labels. */
  formerLabels?: Column<string | readonly string[]>;
  descriptions?: Column<string>;
  aliases?: Column<readonly string[]>;
  meta?: Column<MetaData>;
  deprecated?: Column<boolean>;
  /** The index of the default member. */
  default?: number;
  ignoreCase?: boolean;
  /** `is`, specialised to these values. */
  is?: (value: unknown) => boolean;
  /** Makes a bounds-checked reader for a table that has each value's entry at `value - base`. */
  lookup?: (table: Member[]) => (value: unknown) => Member | undefined;
  /** Default: 0. */
  base?: number;
  /** Finds a value. Its indexes count the distinct values. */
  valueHash?: Hash;
  /** Finds a text, an alias or a name. Its indexes count the names. */
  textHash?: Hash;
}

/** A spec whose `null` values are still to be read from the enum. */
export interface PartialSpec extends Spec<Value | null> {
  /** A member without an entry in `texts` is written as its value, even a numeric one. */
  textIsValue?: boolean;
}

export interface Member {
  readonly name: string;
  readonly value: Value;
  readonly text: string;
  readonly label: string;
  readonly description: string | undefined;
  readonly deprecated: boolean;
  readonly meta: MetaData;
}

export interface FormatOptions {
  readonly by?: string;
}

export interface ParseOptions {
  readonly by?: string | readonly string[];
  readonly ignoreCase?: boolean;
}

/** The helpers object without the types of any one enum. */
export interface Helpers {
  enumName: string;
  names: readonly string[];
  values: readonly Value[];
  count: number;
  members: readonly Member[];
  byName: Readonly<Record<string, Value>>;
  defaultValue: Value | undefined;
  is: (input: unknown) => boolean;
  isName: (input: unknown) => boolean;
  nameOf: (value: unknown) => string | undefined;
  label: (value: unknown) => string | undefined;
  member: (value: unknown) => Member | undefined;
  format: (value: unknown, options?: FormatOptions) => string | undefined;
  parse: (input: unknown, options?: ParseOptions) => Value;
  tryParse: (input: unknown, options?: ParseOptions) => Value | undefined;
  [SPEC]: () => Spec;
  /** Absent if the helpers come from an earlier release of the runtime. */
  [EXPLAINER]?: Explainer;
}

/** The message and the details of an `EnumParseError`. They are far cheaper than the error, which records a stack. */
export type Failure = ConstructorParameters<typeof EnumParseError>;

/** For input that does not parse. `culprit` is the part of it that failed, which only a list of flags has. */
export type Explain = (input: unknown, culprit: unknown) => Failure;

/** Does once the work that all failures with these options have in common. */
export type Explainer = (options?: ParseOptions) => Explain;

// The keys of what the helpers keep for the library. They are registered, so that one copy of the library can read the
// helpers that another copy's runtime made.
export const SPEC: unique symbol = /* @__PURE__ */ Symbol.for("enumsmith");
export const EXPLAINER: unique symbol = /* @__PURE__ */ Symbol.for("EnumParseError");
