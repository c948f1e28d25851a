import { loadEnum, loadFlags } from "../runtime/load.ts";
import type { Helpers } from "../runtime/spec.ts";
import { checkConfig } from "./config/check.ts";
import { contentOfList, memberNames } from "./config/members.ts";
import type { Content } from "./config/members.ts";
import { specFor } from "./config/spec.ts";
import { check, isRecord, oneOf, oneOrMore } from "./support/check.ts";
import { refuse, show } from "./support/refuse.ts";
import type { Configured, HelpersConfig, Listed, NoTypos } from "./types/config.ts";
import type { EnumHelpers } from "./types/helpers.ts";

/** What a source held, since one that is built from data may change, and its helpers by their config. */
type Cached = [held: unknown[], byConfig: Map<string, Helpers>];

const cache = /* @__PURE__ */ new WeakMap<object, Cached>();

const cachedFor = (source: object, content: Content): Map<string, Helpers> => {
  const held = Array.from(content).flat();
  const [before] = cache.get(source) ?? [];
  const isSame = before?.length == held.length && before.every((item, i) => Object.is(item, held[i]));
  if (!isSame) cache.set(source, [held, new Map()]);
  return cache.get(source)![1];
};

const create = (content: Content, isList: boolean, config: HelpersConfig): Helpers => {
  if (isList && config.flags)
    refuse("invalid-option", "The option flags takes an enum or an object, not a list");
  const spec = specFor(memberNames(content, isList, config), config);
  const helpers = (config.flags ? loadFlags : loadEnum)(Object.fromEntries(content), spec);
  // `only` narrows the type alone: the runtime is loaded already, so there is nothing left to save.
  if (config.only)
    check("The option only of helpersFor", config.only, oneOrMore(oneOf(Object.keys(helpers))));
  return helpers;
};

// `A` is any object, since `typeof helpersFor<typeof Status>` has to fit every overload.
type Literals<A> = A & readonly (string | number)[];

// For a wrong config, TypeScript lists the errors of each overload that takes two arguments, which buries the member at
// fault. So the overload for the other kind of source asks for a third. It goes by `L`, the length that is inferred from
// a list, since a condition on a generic source would stay open and refuse the call.

/** Explicit type arguments leave `L` unknown. The index then goes by the constraint of a generic `A`. */
type IfList<A, L> = [L] extends [number]
  ? []
  : { list: []; other: [never] }[A extends readonly unknown[] ? "list" : "other"];

/** Only a list of a fixed length has names to get wrong. */
type UnlessTuple<E, L> = number extends L ? [] : [E] extends [readonly (string | number)[]] ? [never] : [];

/** Nothing has this type. Beside it, `Whole` keeps a source that is a union from being split between it and `E`. */
type ListOfLength<L> = { readonly length: L; join(): string } & { readonly none: never };

/** Helpers made at run time, for a list of strings or numbers. A member's name is its value as a string. Cached. */
export function helpersFor<const A extends object>(source: Literals<A>): EnumHelpers<Listed<A>>;
/** Helpers made at run time, for an enum that you cannot annotate or an object built from data. Cached. */
export function helpersFor<const E extends object>(source: E): EnumHelpers<E>;
/** Helpers made at run time. `config` says what the annotations would. Cached by the content of `config`. */
export function helpersFor<const A extends object, const C extends HelpersConfig<Listed<A>>, L = unknown>(
  source: Literals<A> & { readonly length: L },
  config: C & NoTypos<Listed<A>, C>,
  ...none: IfList<A, L>
): Configured<Listed<A>, C>;
/** Helpers made at run time. `config` says what the annotations would. Cached by the content of `config`. */
export function helpersFor<
  const E extends object,
  const C extends HelpersConfig<E>,
  L = unknown,
  Whole extends object = never,
>(
  source: E | Whole | ListOfLength<L>,
  config: C & NoTypos<E, C>,
  ...none: UnlessTuple<E, L>
): Configured<E, C>;
export function helpersFor(source: object, given: object = {}): unknown {
  const isList = Array.isArray(source);
  if (!isList && !isRecord(source)) {
    refuse(
      "invalid-argument",
      `helpersFor takes an enum, an object or a list of its members, not ${show(source)}`,
    );
  }
  const config = checkConfig(given);
  const content = isList ? contentOfList(source) : new Map(Object.entries(source));
  const byConfig = cachedFor(source, content);
  const key = JSON.stringify(config);
  if (!byConfig.has(key)) byConfig.set(key, create(content, isList, config));
  return byConfig.get(key);
}
