import type { CombinedMeta, EntryAt, Inherited, IsExactList, KeyNames, NoOtherKeys } from "./infer.ts";
import type {
  ByLiteral,
  EnumHelpers,
  FlagsHelpers,
  IsReverse,
  LabelStyle,
  Name,
  NoMeta,
  TextStyle,
  Value,
} from "./helpers.ts";

/** What the tags of one member would say. */
export interface MemberConfig {
  readonly label?: string;
  readonly description?: string;
  readonly text?: string;
  /** More spellings that parse. */
  readonly alias?: string | readonly string[];
  readonly meta?: Readonly<Record<string, string | number | boolean>>;
  readonly default?: boolean;
  readonly exclude?: boolean;
  readonly deprecated?: boolean;
}

/** What the annotations of the enum `E` would say. */
export interface HelpersConfig<E = Record<string, string | number>> {
  /** The `enumName`, which messages and translation keys use. Default: `"Enum"`. */
  readonly name?: string;
  /** Whether the enum is a bit set. */
  readonly flags?: boolean;
  /** Each member's text form. Default: a string member's value, a numeric member's name. */
  readonly text?: TextStyle;
  /** The label of a member that is given none. Default: `"name"`. */
  readonly labels?: LabelStyle;
  /** Dropped from each name before a text or label style applies. */
  readonly prefix?: string;
  /** Whether parsing ignores case by default. */
  readonly ignoreCase?: boolean;
  /** The only members of the helpers that their type has. */
  readonly only?: readonly (keyof FlagsHelpers<unknown>)[];
  /** The members' names in order, where the object's keys do not tell them. */
  readonly names?: readonly string[];
  readonly members?: { readonly [N in Key<E>]?: MemberConfig | Inherited<N> };
}

/** A member's name, or any other key, such as one that a namespace merged in, so that it can be excluded. */
type Key<E> = Name<E> | (keyof E & string) | ReverseName<E>;

/** The keys that an object has as reverse mappings. */
type ReverseName<E> = {
  [K in keyof E]-?: IsReverse<E, K> extends true ? `${K & (string | number)}` : never;
}[keyof E];

/** The enum object that a list of literals stands for. If the list's type does not say which it holds, neither does this. */
export type Listed<A> = unknown extends A
  ? A
  : A extends readonly unknown[]
    ? IsExactList<A> extends true
      ? ByLiteral<A[number]>
      : Record<string, A[number]>
    : never;

type MembersOf<C> = C extends { readonly members: infer M } ? M : NoMeta;

/** Makes a misspelt option, member or tag an error. */
export type NoTypos<E, C, M = MembersOf<C>> = NoOtherKeys<C, keyof HelpersConfig> & {
  readonly names?: C extends { readonly names: readonly string[] }
    ? readonly (Name<E> | ReverseName<E>)[]
    : unknown;
  readonly members?: NoOtherKeys<M, Key<E>> & {
    readonly [N in keyof M]: NoOtherKeys<M[N], keyof MemberConfig>;
  };
};

/** The names whose config is sure to have `Tag`. */
type Tagged<M, Tag extends string> = {
  [N in keyof M]-?: M[N] extends Record<Tag, true> ? N : never;
}[keyof M];

/** A name such as `404` may be a number in one type and a string in the other. */
type KeysNamed<E, Keys> = {
  [K in keyof E]-?: `${K & (string | number)}` extends `${Keys & (string | number)}` ? K : never;
}[keyof E];

type Kept<E, M, Out = Tagged<M, "exclude">> = [Out] extends [never]
  ? E
  : Omit<E, KeysNamed<E, Out | ReverseName<E>>>;

type Widen<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

type MetaIn<Member> = Member extends { readonly meta: infer Meta }
  ? { [K in keyof Meta]: Widen<Meta[K]> }
  : NoMeta;

/** The meta type of each of the names `N`, as a union. */
type EachMeta<M, N> = string extends keyof M
  ? MetaIn<M[keyof M]>
  : MetaIn<EntryAt<M, N>> | ([N] extends [KeyNames<M>] ? never : NoMeta);

type Whole<C, K, Meta = CombinedMeta<EachMeta<MembersOf<C>, Name<K>>>> = C extends { readonly flags: true }
  ? FlagsHelpers<K, Meta>
  : EnumHelpers<K, Meta>;

type WithDefault<H, C, K> = [Tagged<MembersOf<C>, "default">] extends [never]
  ? H
  : H & { readonly defaultValue: Value<K> };

type Narrowed<H, C> = C extends { readonly only: readonly (infer Key)[] } ? Pick<H, Key & keyof H> : H;

/** The helpers that the config `C` makes of the enum `E`. */
export type Configured<E, C, K = Kept<E, MembersOf<C>>> = Narrowed<WithDefault<Whole<C, K>, C, K>, C>;
