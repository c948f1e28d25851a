// `[T][0]` is `T` without the name of its alias, which a user's declaration files would otherwise have to import.

/** The member names of an enum object, less any functions that a namespace merged in. */
export type Name<E> = [{ [K in keyof E]-?: E[K] extends string | number ? NameOfKey<K> : never }[keyof E]][0];

/** An object may have the key `404`; the `number` key is a numeric enum's reverse mapping. */
type NameOfKey<K> = K extends string ? K : number extends K ? never : K extends number ? `${K}` : never;

/** The member values of an enum object. */
export type Value<E> = Extract<ByName<E>[keyof ByName<E>], string | number>;

type ByName<E> = { readonly [K in keyof E as E[K] extends string | number ? NameOfKey<K> : never]: E[K] };

/** The meta data of an enum without `@meta`. */
export type NoMeta = [Record<never, never>][0];

/** A way to write a member: one of the built-in forms, or a meta key. */
export type Form<Meta = NoMeta> = ["text" | "name" | "label" | "value" | (keyof Meta & string)][0];

export interface FormatOptions<Meta = NoMeta> {
  /** Default: `"text"`. */
  readonly by?: Form<Meta>;
}

export interface ParseOptions<Meta = NoMeta> {
  /** The forms to accept, in order of priority. `"text"` includes aliases. Default: `["text", "name"]`. */
  readonly by?: Form<Meta> | readonly Form<Meta>[];
  /** Default: what the annotation says. An exact match wins. */
  readonly ignoreCase?: boolean;
}

/** One distinct value of an enum, under its canonical name. */
export interface EnumMember<E, Meta = NoMeta> {
  readonly name: Name<E>;
  readonly value: Value<E>;
  readonly text: string;
  readonly label: string;
  readonly description: string | undefined;
  readonly deprecated: boolean;
  readonly meta: Readonly<Meta>;
}

/** TypeScript lets any `number` stand for a numeric enum, so assignability cannot tell them apart. */
type IsNumber<T> = (<U>() => U extends T ? 1 : 2) extends <U>() => U extends number ? 1 : 2 ? true : false;

/** `undefined`, unless the type `T` proves that a value is in `V`. */
type Missing<T, V> = T extends V ? (IsNumber<T> extends true ? undefined : never) : undefined;

/** `undefined` if some member lacks the meta key `By`. */
type MissingForm<By, Meta> = By extends keyof Meta ? Extract<Meta[By], undefined> : never;

/** What plain and flags helpers share. `V` is what `is` accepts and `parse` returns. */
export interface CommonHelpers<E, Meta, V> {
  /** The enum's name in the source. */
  readonly enumName: string;
  /** Every name, in declaration order. */
  readonly names: readonly Name<E>[];
  /** The distinct values, in declaration order. */
  readonly values: readonly Value<E>[];
  /** The number of distinct values. */
  readonly count: number;
  /** One entry for each distinct value. */
  readonly members: readonly EnumMember<E, Meta>[];
  /** Name to value, with no prototype. */
  readonly byName: ByName<E>;
  /** The value of the `@default` member. */
  readonly defaultValue: Value<E> | undefined;
  /** Whether the input is a value of the enum. Nothing is coerced. */
  readonly is: (input: unknown) => input is V;
  /** Whether the input is the name of a member. */
  readonly isName: (input: unknown) => input is Name<E>;
  /** The text form, or the form `by`; `String(value)` for a non-member. */
  readonly format: {
    <By extends Form<Meta> = "text">(
      value: unknown,
      options: { readonly by?: By } | undefined,
    ): string | MissingForm<By, Meta>;
    (value: unknown): string;
  };
  /** The value that the input stands for. Throws `EnumParseError` if there is not exactly one. */
  readonly parse: { (input: unknown, options?: ParseOptions<Meta>): V; (input: unknown): V };
  /** The value that the input stands for, or `undefined`. Never throws. */
  readonly tryParse: {
    (input: unknown, options?: ParseOptions<Meta>): V | undefined;
    (input: unknown): V | undefined;
  };
}

/** The helpers that `@enumHelpers` generates. `E` is `typeof TheEnum`, and `Meta` is the type of its `@meta` data. */
export interface EnumHelpers<E, Meta = NoMeta> extends CommonHelpers<E, Meta, Value<E>> {
  /** The canonical name: the first one that is not deprecated. */
  readonly nameOf: <const T>(value: T) => Name<E> | Missing<T, Value<E>>;
  /** The label, for people. */
  readonly label: <const T>(value: T) => string | Missing<T, Value<E>>;
  /** Everything that is known about the value. */
  readonly member: <const T>(value: T) => EnumMember<E, Meta> | Missing<T, Value<E>>;
}

/** A union of flags. An enum's type allows one; the literal types of an `as const` object do not. */
export type Flags<E> = number extends Value<E> ? Value<E> : number;

/** The helpers that `@enumHelpers flags` generates. */
export interface FlagsHelpers<E, Meta = NoMeta> extends CommonHelpers<E, Meta, Flags<E>> {
  /** The canonical name of the member that has exactly this value. */
  readonly nameOf: (value: unknown) => Name<E> | undefined;
  /** The labels of the members that make up the value; `undefined` if it has unknown bits. */
  readonly label: <const T>(value: T) => string | Missing<T, Value<E>>;
  /** The member that has exactly this value. */
  readonly member: (value: unknown) => EnumMember<E, Meta> | undefined;
  /** The union of all members. */
  readonly all: Flags<E>;
  /** Whether `value` has every bit of `flags`. */
  readonly has: (value: Flags<E>, flags: Flags<E>) => boolean;
  /** Whether `value` has some bit of `flags`. */
  readonly hasAny: (value: Flags<E>, flags: Flags<E>) => boolean;
  readonly add: (value: Flags<E>, flags: Flags<E>) => Flags<E>;
  readonly remove: (value: Flags<E>, flags: Flags<E>) => Flags<E>;
  readonly toggle: (value: Flags<E>, flags: Flags<E>) => Flags<E>;
  /** The single-bit members in `value`, ascending. */
  readonly split: (value: Flags<E>) => Value<E>[];
}

export type TextStyle =
  "name" | "value" | "label" | "kebab" | "snake" | "constant" | "camel" | "pascal" | "lower" | "upper";

export type LabelStyle = "name" | "sentence" | "title";

/** Project defaults, the same in every host. An annotation overrides them. */
export interface PluginOptions {
  /** Each member's text form. Default: a string member's value, a numeric member's name. */
  readonly text?: TextStyle;
  /** The label of a member without `@label`. Default: `"name"`. */
  readonly labels?: LabelStyle;
  /** Whether parsing ignores case by default. */
  readonly ignoreCase?: boolean;
  /** Whether a member's doc prose becomes its description. */
  readonly descriptions?: boolean;
}
