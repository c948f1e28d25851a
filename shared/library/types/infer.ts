import type { Form, Single } from "./helpers.ts";

/** Any helpers object, plain or flags, generated or made by `helpersFor`. */
export interface AnyHelpers {
  readonly enumName: string;
  readonly names: readonly string[];
  readonly values: readonly (string | number)[];
  readonly members: readonly { readonly meta: object }[];
  readonly byName: object;
  readonly is: (input: unknown) => boolean;
  readonly label: (value: unknown) => string | undefined;
  readonly parse: (input: unknown) => string | number;
}

export interface AnyFlags {
  readonly all: number;
}

export type NameOf<H extends AnyHelpers> = H["names"][number];

export type MemberValueOf<H extends AnyHelpers> = H["values"][number];

/** For flags this includes unions of members. */
export type ValueOf<H extends AnyHelpers> = ReturnType<H["parse"]>;

export type MetaOf<H extends AnyHelpers> = H["members"][number]["meta"];

export type FormOf<H extends AnyHelpers> = Form<MetaOf<H>>;

/** Avoids `keyof Index`, which the checker works out anew each time, in steps for every member. */
export type At<Index, Key> = Key extends string
  ? Index extends Record<Key, infer V extends string | number>
    ? V
    : never
  : never;

/** The values of the names `N`. */
export type ValueAt<H extends AnyHelpers, N> =
  string extends NameOf<H> ? MemberValueOf<H> : At<H["byName"], N>;

/** The keys of an object as names: `{ 404: x }` has the key `404` and the name `"404"`. */
export type KeyNames<T> = `${Extract<keyof T, string | number>}`;

/** The entries of `T` under the names `N`, whether their keys are written as strings or as numbers. */
export type EntryAt<T, N> = {
  [K in keyof T]-?: `${K & (string | number)}` extends N ? T[K] : never;
}[keyof T];

/** Whether the type of a list says which values it holds: it is a tuple, and each item is a single value. */
export type IsExactList<A extends readonly unknown[]> = [Single<A["length"]>] extends [never]
  ? false
  : true extends { [I in keyof A]: [Single<A[I]>] extends [never] ? true : false }[number]
    ? false
    : true;

/** Drops `string` and `number`, which say nothing about whether two names share a value. */
type Exact<V> = V extends unknown
  ? `${V & (string | number)}` extends infer T
    ? ExactAs<V, T>
    : never
  : never;
type ExactAs<V, Text> = string extends Text ? never : `${number}` extends Text ? never : V;

/** The names that are not in `Done`, and do not share a value with one that is. */
export type Remaining<H extends AnyHelpers, Done, N = Exclude<NameOf<H>, Done>> =
  string extends NameOf<H> ? never : Uncovered<H, N, Exact<ValueAt<H, Done>>>;

type Uncovered<H extends AnyHelpers, N, Covered> = N extends string
  ? [Exact<ValueAt<H, N>>] extends [never]
    ? N
    : ValueAt<H, N> extends Covered
      ? never
      : N
  : never;

/** An inferred type parameter escapes the check for excess properties, so this makes each of them an error. */
export type NoOtherKeys<T, Allowed> = {
  readonly [K in keyof T as `${K & (string | number)}` extends Allowed ? never : K]: UnknownKey<K>;
};

interface UnknownKey<K> {
  readonly unknownKey: K;
}

type AllKeys<U> = U extends unknown ? keyof U : never;
type AnyAt<U, K> = U extends unknown ? (K extends keyof U ? U[K] : never) : never;

type SharedKeys<U, K = AllKeys<U>> = K extends PropertyKey
  ? [U] extends [Record<K, unknown>]
    ? K
    : never
  : never;

/** The keys of the combined type. A mapped type over this one takes over which of them are optional. */
type MetaKeys<U> = Record<SharedKeys<U>, unknown> & Partial<Record<AllKeys<U>, unknown>>;

/** One meta type for a union of them. A key that some of them lack is optional. */
export type CombinedMeta<U, Keys = MetaKeys<U>> = [U] extends [unknown]
  ? { [K in keyof Keys]: Exclude<AnyAt<U, K>, undefined> }
  : never;

/** What an object with no entry for a member named `constructor` or `toString` has under that name. */
export type Inherited<N> = N extends keyof typeof Object.prototype ? (typeof Object.prototype)[N] : never;
