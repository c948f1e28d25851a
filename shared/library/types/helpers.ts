// `[T][0]` is `T` without the name of its alias, which a user's declaration files would otherwise have to import.

/** The member names of an enum object, less any functions that a namespace merged in. */
export type Name<E> = [{ [K in keyof E]-?: NameAt<E, K> }[keyof E]][0];

type NameAt<E, K extends keyof E> = E[K] extends string | number
  ? IsReverse<E, K> extends true
    ? never
    : NameOfKey<K>
  : never;

/** Whether the key `K` is like the `0` of `{ Slow: 0, 0: "Slow" }`, as tools write an erasable enum. */
export type IsReverse<E, K extends keyof E, Text = `${K & (string | number)}`> = Text extends `${number}`
  ? E extends Record<E[K] & string, infer N extends number>
    ? [Text, `${N}`] extends [`${N}`, Text]
      ? true
      : false
    : false
  : false;

/** An object may have the key `404`; the `number` key is a numeric enum's reverse mapping. */
type NameOfKey<K> = K extends string ? K : number extends K ? never : K extends number ? `${K}` : never;

/** The member values of an enum object. */
export type Value<E> = [Extract<ByName<E>[keyof ByName<E>], string | number>][0];

type ByName<E> = { readonly [K in keyof E as NameAt<E, K>]: E[K] };

/** The enum object that a union of literals stands for. */
export type ByLiteral<T> = [T] extends [unknown]
  ? { readonly [V in Extract<T, string | number> as `${V}`]: V }
  : never;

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

/** `V`, if that type is a single value: not `string`, `number` or a union. */
export type Single<V, Whole = V> = V extends unknown ? ([Whole] extends [V] ? Literal<V> : never) : never;

type Literal<V> = V extends string
  ? NoMeta extends Record<V, 0>
    ? never
    : V
  : IsNumber<V> extends true
    ? never
    : V;

/** `Then` if the type `E` has some member for certain. An empty enum has none, and neither has a `Record<string, V>`. */
type IfNamed<E, Then, Else> = NoMeta extends ByName<E> ? Else : Then;

/** The values that `E` has for certain. An object without `as const` says only that they are strings or numbers. */
type Certain<E> = unknown extends E
  ? Value<E>
  : IfNamed<E, { [N in keyof ByName<E>]: Single<ByName<E>[N]> }[keyof ByName<E>], never>;

/**
 * Marks what a guard has found in `E`, where the type alone does not tell. A plain guard for `string` would remove all
 * strings from its false branch. The key is optional, so that any string can still be assigned to a marked one.
 */
type FoundIn<E> = [{ readonly "~foundIn"?: E }][0];

/** `undefined`, unless the type `T` proves that a value is a member of `E`. */
type Missing<T, E> =
  T extends Certain<E>
    ? IsNumber<T> extends true
      ? undefined
      : never
    : ["~foundIn", T] extends [keyof T, FoundIn<E>]
      ? never
      : undefined;

/** `Then` if every value of the type `V` is a member of `E`. */
type IfAll<V, E, Then, Else> = [Missing<V, E>] extends [never] ? Then : Else;

/** Literals that are marked would still all leave the false branch, so these are not narrowed. */
type LiteralsStay = <T extends string | number>(
  input: T & (T extends Literal<T> ? unknown : never),
) => boolean;

/**
 * Not empty where that is certain, as Drizzle and zod ask. The second tuple adds nothing that can be used, since the
 * union is still read-only, but without it `values as Status[]` would not be a valid cast.
 */
type List<E, T> = IfNamed<E, readonly [T, ...T[]] | (readonly [T, ...T[]] & T[]), readonly T[]>;

/** `undefined` if some member lacks the meta key `By`. */
type MissingForm<By, Meta> = By extends keyof Meta ? Extract<Meta[By], undefined> : never;

/** What plain and flags helpers share. `V` is what `is` accepts and `parse` returns. */
export interface CommonHelpers<E, Meta, V> {
  /** The enum's name in the source. */
  readonly enumName: string;
  /** Every name, in declaration order. */
  readonly names: List<E, Name<E>>;
  /** The distinct values, in declaration order. */
  readonly values: List<E, Value<E>>;
  /** The number of distinct values. */
  readonly count: number;
  /** One entry for each distinct value. */
  readonly members: readonly EnumMember<E, Meta>[];
  /** Name to value, with no prototype. */
  readonly byName: ByName<E>;
  /** The value of the `@default` member. */
  readonly defaultValue: Value<E> | undefined;
  /** Whether the input is a value of the enum. Nothing is coerced. */
  readonly is: IfAll<V, E, unknown, LiteralsStay> &
    ((input: unknown) => input is V & IfAll<V, E, unknown, FoundIn<E>>);
  /** Whether the input is the name of a member. */
  readonly isName: IfNamed<E, unknown, LiteralsStay> &
    ((input: unknown) => input is Name<E> & IfNamed<E, unknown, FoundIn<Name<E>[]>>);
  // An editor shows the property's comment in a list of completions, and the overload's on a call.
  /** The text form, or the form `by`; `String(value)` for a non-member. */
  readonly format: {
    /** The value in the form `by`, by default its text form; `String(value)` for a non-member. */
    <By extends Form<Meta> = "text">(
      value: unknown,
      // `By` alone would be completed as its default.
      options: { readonly by?: By | Form<Meta> } | undefined,
    ): string | MissingForm<By, Meta>;
    /** The text form; `String(value)` for a non-member. */
    (value: unknown): string;
  };
  /** The value that the input stands for. Throws `EnumParseError` if there is not exactly one. */
  readonly parse: {
    /** The value that the input stands for. Throws `EnumParseError` if there is not exactly one. */
    (input: unknown, options?: ParseOptions<Meta>): V;
    /** The value that the input stands for. Throws `EnumParseError` if there is not exactly one. */
    (input: unknown): V;
  };
  /** The value that the input stands for, or `undefined`. Never throws. */
  readonly tryParse: {
    /** The value that the input stands for, or `undefined`. Never throws. */
    (input: unknown, options?: ParseOptions<Meta>): V | undefined;
    /** The value that the input stands for, or `undefined`. Never throws. */
    (input: unknown): V | undefined;
  };
}

/** The helpers that `@enumHelpers` generates. `E` is `typeof TheEnum`, and `Meta` is the type of its `@meta` data. */
export interface EnumHelpers<E, Meta = NoMeta> extends CommonHelpers<E, Meta, Value<E>> {
  /** The canonical name: the first one that is not deprecated. */
  readonly nameOf: <const T>(value: T) => Name<E> | Missing<T, E>;
  /** The label, for people. */
  readonly label: <const T>(value: T) => string | Missing<T, E>;
  /** Everything that is known about the value. */
  readonly member: <const T>(value: T) => EnumMember<E, Meta> | Missing<T, E>;
}

/** The helpers of a union of literals, or of an `as const` array of them. A member's name is its value as a string. */
export type UnionHelpers<T extends string | number, Meta = NoMeta> = EnumHelpers<ByLiteral<T>, Meta>;

/** A union of flags. An enum's type allows one; the literal types of an `as const` object do not. */
export type Flags<E> = number extends Value<E> ? Value<E> : number;

/** The helpers that `@enumHelpers flags` generates. */
export interface FlagsHelpers<E, Meta = NoMeta> extends CommonHelpers<E, Meta, Flags<E>> {
  /** The canonical name of the member that has exactly this value. */
  readonly nameOf: (value: unknown) => Name<E> | undefined;
  /** The labels of the members that make up the value; `undefined` if it has unknown bits. */
  readonly label: <const T>(value: T) => string | Missing<T, E>;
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
