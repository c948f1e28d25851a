import type { Name, Single } from "./helpers.ts";
import type { At, KeyNames } from "./infer.ts";

/** The object that has the members: the enum itself, or the `byName` of helpers. */
type MembersOf<Source> = Source extends { readonly isName: unknown; readonly byName: infer M extends object }
  ? M
  : Source;

type KeyName<K> = `${K & (string | number)}`;

// The context of an entry. A `const` type parameter would keep its literals too, but make what is nested read-only.

/**
 * `X`, except to a generic call in the table, to which the type parameter `T` is still `never`. i18next's `t()` infers
 * its result from its context, and must find only `string` there.
 */
type Unseen<T, X> = T extends unknown ? X : never;

/** The fields of the items that the call's result is expected to have. */
type Fields<Expected> = Expected extends object
  ? { [F in keyof Expected as Exclude<F, "value">]: Expected[F] }
  : never;

/** Any object. The first half is only context: it keeps `false` and `type: "item"` from widening, and types callbacks. */
export type Context<T, Expected> =
  | {
      readonly [name: string]:
        string | Unseen<T, false | Record<string, string | Unseen<T, string>> | Fields<Expected>>;
    }
  | object;

// The checks of a table.

type Entry = string | object | null | false;

/** What is an object but no set of fields, such as a list, a `Map` or a React element, and fields with a `value`. */
type NoFields =
  | ((...args: never) => unknown)
  | readonly unknown[]
  | { readonly [Symbol.toStringTag]: string }
  | { readonly type: unknown; readonly props: unknown; readonly key: unknown }
  | { readonly value: unknown };

type IsAny<T> = 0 extends 1 & T ? true : false;

type IsEntry<E> = IsAny<E> extends true ? true : E extends NoFields ? false : E extends Entry ? true : false;

/** The keys of `T` that are no name, or have no entry. */
type WrongKeys<T, Names> = {
  [K in keyof T]-?: KeyName<K> extends Names
    ? false extends IsEntry<T[K]>
      ? KeyName<K>
      : never
    : KeyName<K>;
}[keyof T];

interface UnknownMember<N> {
  readonly unknownMember: N;
}

interface LabelOrFieldsWithoutValue<N> {
  readonly entryFor: N;
}

/** What a table with mistakes is held against. Before there is a table, it is what the editor completes. */
type Table<Names extends string, Wrong extends string, Expected> = {
  readonly [N in Names | Wrong]: [Names] extends [never]
    ? string
    : N extends Names
      ? N extends Wrong
        ? LabelOrFieldsWithoutValue<N>
        : Entry | Fields<Expected>
      : UnknownMember<N>;
};

/** A forgotten `toString` would be inherited, so it counts as a wrong entry. */
type Mistaken<Names extends string, Missing, Wrong, Expected> = [Missing | Wrong] extends [never]
  ? never
  : Table<Names, Extract<Wrong, string> | Extract<Missing, keyof typeof Object.prototype>, Expected>;

type Missing<T, Names> = string extends Names ? never : Exclude<Names, KeyNames<T>>;

/** `T` if it is a right table, and otherwise a type whose errors name the members. */
export type Checked<
  Source,
  T,
  Expected,
  Names extends string = Unseen<T, Name<MembersOf<Source>> & string>,
> = [Mistaken<Names, Missing<T, Names>, WrongKeys<T, Names>, Expected>] extends [never]
  ? T
  : Mistaken<Names, Missing<T, Names>, WrongKeys<T, Names>, Expected>;

// The result.

/** A label that was written out is any string, so that another can take its place. A branded one stays. */
type Label<L> = L extends string ? ([Single<L>] extends [never] ? L : string) : L;

/** The fields that the entry `E` gives, or `never` if it leaves its member out. */
type Shape<E> =
  IsAny<E> extends true
    ? { label: E }
    : E extends string
      ? { label: Label<E> }
      : E extends object
        ? { -readonly [F in keyof E]: F extends "label" ? Label<E[F]> : E[F] }
        : never;

/** Each entry that may be listed, as its value and its fields. `keyof M` takes a step for every member, so it is asked once. */
type Row<M, T> = string extends keyof M
  ? { [K in keyof T]-?: RowOf<M[keyof M], Shape<T[K]>> }[keyof T]
  : { [K in keyof T]-?: RowOf<At<M, KeyName<K>>, Shape<T[K]>> }[keyof T];
type RowOf<V, S> = S extends unknown ? [value: V, shape: S] : never;
type AnyRow = [value: unknown, shape: unknown];

type AnyKey<S> = S extends unknown ? keyof S : never;

/** As in an array literal, a field that only other items have can be read, and is `undefined`. */
type Item<V, S, Keys extends PropertyKey> = Flat<
  { value: V } & S & { [F in Exclude<Keys, keyof S>]?: never }
>;

type Flat<T> = [{ [K in keyof T]: T[K] }][0];

type Identical<A, B> = (<U>() => U extends A ? 1 : 2) extends <U>() => U extends B ? 1 : 2 ? true : false;

/** The type of the field `F` in each shape. Arrays of one type are one type, so this is a union only if they differ. */
type Each<S, F> = S extends unknown ? (F extends keyof S ? S[F][] : "absent") : never;

/** Has `false` unless the shapes `S` are alike. Comparing them with each other would take quadratic time. */
type Alike<S, F = AnyKey<S>> = F extends keyof S ? Identical<Each<S, F>, S[F][]> : false;

type Merged<S, Keys extends keyof S = keyof S> = { [F in Keys]: S[F] };

type Apart<R extends AnyRow, Keys extends PropertyKey> = R extends unknown ? Item<R[0], R[1], Keys> : never;

/** Rows that are alike become one type, so that an item with any of their values can be added. */
type Group<R extends AnyRow, Keys extends PropertyKey> = [R] extends [never]
  ? never
  : false extends Alike<R[1]>
    ? Apart<R, Keys>
    : Item<R[0], Merged<R[1]>, Keys>;

type LabelOnly<R extends AnyRow, Wanted> = R extends unknown
  ? (keyof R[1] extends "label" ? true : false) extends Wanted
    ? R
    : never
  : never;

type Items<R extends AnyRow, Keys extends PropertyKey = AnyKey<R[1]>> = [
  Group<LabelOnly<R, true>, Keys> | Group<LabelOnly<R, false>, Keys>,
][0];

/** What `choices` returns. The first branch is never taken: it is where `Expected` is inferred from the call's context. */
export type Choices<Source, T, Expected> = [T] extends [never]
  ? Expected[]
  : Items<Extract<Row<MembersOf<Source>, T>, AnyRow>>[];
