import type { CombinedMeta, EntryAt, Inherited, NoOtherKeys } from "./infer.ts";
import type { EnumHelpers, FlagsHelpers, LabelStyle, Name, NoMeta, TextStyle } from "./helpers.ts";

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
  /** Whether parsing ignores case by default. */
  readonly ignoreCase?: boolean;
  readonly members?: { readonly [N in Name<E>]?: MemberConfig | Inherited<N> };
}

type MembersOf<C> = C extends { readonly members: infer M } ? M : NoMeta;

/** Makes a misspelt option, member or tag an error. */
export type NoTypos<E, C, M = MembersOf<C>> = NoOtherKeys<C, keyof HelpersConfig> & {
  readonly members?: NoOtherKeys<M, Name<E>> & {
    readonly [N in keyof M]: NoOtherKeys<M[N], keyof MemberConfig>;
  };
};

type Excluded<M> = { [N in keyof M]-?: M[N] extends { readonly exclude: true } ? N : never }[keyof M];

type Kept<E, M> = [Excluded<M>] extends [never] ? E : Omit<E, Excluded<M>>;

type Widen<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

type MetaIn<Member> = [Member] extends [never]
  ? NoMeta
  : Member extends { readonly meta: infer Meta }
    ? { [K in keyof Meta]: Widen<Meta[K]> }
    : NoMeta;

type EachMeta<M, N> = N extends string ? MetaIn<string extends keyof M ? M[keyof M] : EntryAt<M, N>> : never;

/** The helpers that the config `C` makes of the enum `E`. */
export type Configured<E, C, K = Kept<E, MembersOf<C>>> = C extends { readonly flags: true }
  ? FlagsHelpers<K, CombinedMeta<EachMeta<MembersOf<C>, Name<K>>>>
  : EnumHelpers<K, CombinedMeta<EachMeta<MembersOf<C>, Name<K>>>>;
