import type {
  AnyFlags,
  AnyHelpers,
  At,
  EntryAt,
  Inherited,
  KeyNames,
  MemberValueOf,
  NameOf,
  NoOtherKeys,
  Remaining,
  ValueAt,
  ValueOf,
} from "./infer.ts";
import type { Groups, Loose, SYNONYMS } from "../mapping/synonyms.ts";
import type { NoMeta } from "./helpers.ts";

// The rules of mapping/pairs.ts, followed by the type checker so that it can name a member that has no counterpart.

type Pair = readonly [from: unknown, to: unknown];

type Image<P extends Pair, V> = P extends unknown
  ? V extends P[0]
    ? P[1]
    : P[0] extends V
      ? P[1]
      : never
  : never;

type Swapped<P extends Pair> = P extends unknown ? [P[1], P[0]] : never;

/** What `mapEnum` returns. `P` is a union of `[from, to]` types. */
export interface EnumMapping<P extends Pair> {
  /** The counterpart of a value. Throws if it has none. */
  readonly map: <V extends P[0]>(value: V) => Image<P, V>;
  /** The counterpart of a value, or `undefined`. Never throws. */
  readonly tryMap: (value: unknown) => P[1] | undefined;
  /** The mapping in the other direction. Throws if two values have one counterpart. */
  readonly reverse: () => EnumMapping<Swapped<P>>;
}

export interface MapOptions<From extends AnyHelpers, To extends AnyHelpers> {
  /** The counterparts of some names. `null` says that a member has none. */
  readonly overrides?: { readonly [N in NameOf<From>]?: ValueOf<To> | null | Inherited<N> };
  /** `true` for the built-in groups of equivalent names, or your own groups. */
  readonly synonyms?: boolean | Groups;
}

type OverridesOf<O> = O extends { readonly overrides: infer Overrides } ? Overrides : NoMeta;

type GroupOf<O> = O extends { readonly synonyms: infer S }
  ? S extends Groups
    ? S[number]
    : [S] extends [true]
      ? (typeof SYNONYMS)[number]
      : never
  : never;

type Equivalents<Group, Key> = Group extends readonly string[]
  ? Key extends Loose<Group[number]>
    ? Loose<Group[number]>
    : never
  : never;

type LooseIndex<H extends AnyHelpers> = { [N in NameOf<H> as Loose<N> & string]: ValueAt<H, N> };

type Or<First, Second> = [First] extends [never] ? Second : First;

type Guess<N extends string, To extends AnyHelpers, O> = Or<
  At<LooseIndex<To>, Loose<N>>,
  string extends GroupOf<O>[number]
    ? MemberValueOf<To>
    : At<LooseIndex<To>, Equivalents<GroupOf<O>, Loose<N>>>
>;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? never : true) : never;

/** A guess that fits several values is no counterpart, unless the groups are only known at run time. */
type Unambiguous<T, O> = string extends GroupOf<O>[number] ? T : [IsUnion<T>] extends [never] ? T : never;

type Counterpart<N extends string, To extends AnyHelpers, O> =
  N extends KeyNames<OverridesOf<O>>
    ? Exclude<EntryAt<OverridesOf<O>, N>, undefined>
    : N extends NameOf<To>
      ? ValueAt<To, N>
      : Unambiguous<Guess<N, To, O>, O>;

type Settled<N, To extends AnyHelpers, O> = N extends string
  ? [Counterpart<N, To, O>] extends [never]
    ? never
    : N
  : never;

// prettier-ignore
type Bit =
  | 0x1 | 0x2 | 0x4 | 0x8 | 0x10 | 0x20 | 0x40 | 0x80 | 0x100 | 0x200 | 0x400 | 0x800 | 0x1000 | 0x2000 | 0x4000
  | 0x8000 | 0x10000 | 0x20000 | 0x40000 | 0x80000 | 0x100000 | 0x200000 | 0x400000 | 0x800000 | 0x1000000
  | 0x2000000 | 0x4000000 | 0x8000000 | 0x10000000 | 0x20000000 | 0x40000000 | 0x80000000 | -0x80000000
  | 0x100000000 | 0x200000000 | 0x400000000 | 0x800000000 | 0x1000000000 | 0x2000000000 | 0x4000000000
  | 0x8000000000 | 0x10000000000 | 0x20000000000 | 0x40000000000 | 0x80000000000 | 0x100000000000
  | 0x200000000000 | 0x400000000000 | 0x800000000000 | 0x1000000000000 | 0x2000000000000 | 0x4000000000000
  | 0x8000000000000 | 0x10000000000000;

type SingleBits<H extends AnyHelpers, N> = N extends string
  ? `${ValueAt<H, N> & number}` extends `${Bit}`
    ? N
    : never
  : never;

type Unsettled<From extends AnyHelpers, To extends AnyHelpers, O> =
  string extends NameOf<To> ? never : Remaining<From, Settled<NameOf<From>, To, O>>;

type Unmapped<From extends AnyHelpers, To extends AnyHelpers, O> = From | To extends AnyFlags
  ? SingleBits<From, Unsettled<From, To, O>>
  : Unsettled<From, To, O>;

/** `To`, if every member of `From` has one counterpart in it. Otherwise a type that names those without. */
export type Complete<From extends AnyHelpers, To extends AnyHelpers, O> = [Unmapped<From, To, O>] extends [
  never,
]
  ? unknown
  : { readonly "needs an override for": Unmapped<From, To, O> };

export type NoTypos<From extends AnyHelpers, O> = NoOtherKeys<O, "overrides" | "synonyms"> & {
  readonly overrides?: NoOtherKeys<OverridesOf<O>, NameOf<From>>;
};

type PairOf<From, To> = [To] extends [never] ? never : [From, To];

type MemberPairs<From extends AnyHelpers, To extends AnyHelpers, O, N = NameOf<From>> = N extends string
  ? PairOf<ValueAt<From, N>, Exclude<Counterpart<N, To, O>, null>>
  : never;

export type Pairs<From extends AnyHelpers, To extends AnyHelpers, O> = From | To extends AnyFlags
  ? [ValueOf<From>, ValueOf<To>]
  : string extends NameOf<From> | NameOf<To>
    ? [ValueOf<From>, ValueOf<To>]
    : MemberPairs<From, To, O>;
