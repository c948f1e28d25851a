import { loadEnum, loadFlags } from "../runtime/load.ts";
import type { Helpers } from "../runtime/spec.ts";
import { isRecord } from "./support/check.ts";
import { checkConfig, specFor } from "./support/config-spec.ts";
import type { Configured, HelpersConfig, NoTypos } from "./types/config.ts";
import { refuse, show } from "./support/refuse.ts";
import type { EnumHelpers } from "./types/helpers.ts";

type Entry = [key: string, value: unknown];

interface Cached {
  /** What the object held, since one that is built from data may change. */
  entries: Entry[];
  byConfig: Map<string, Helpers>;
}

const cache = /* @__PURE__ */ new WeakMap<object, Cached>();

const cachedFor = (source: object): Cached => {
  const entries = Object.entries(source);
  const cached = cache.get(source);
  const unchanged =
    cached?.entries.length == entries.length &&
    cached.entries.every(([key, value], i) => key == entries[i][0] && Object.is(value, entries[i][1]));
  if (!unchanged) cache.set(source, { entries, byConfig: new Map() });
  return cache.get(source)!;
};

/** Leaves out a numeric enum's reverse mapping, and the functions and objects of a merged namespace. */
const memberNames = (entries: Entry[]): string[] => {
  const values = new Map<unknown, unknown>(entries);
  const isMember = ([key, value]: Entry): boolean => {
    const forward = values.get(value);
    return Object(value) !== value && !(typeof forward == "number" && `${forward}` == key);
  };
  const names = entries.filter(isMember).map(([key]) => key);
  if (entries.length && !names.length) {
    const [[key, value]] = entries;
    refuse("invalid-value", `helpersFor found no member: ${key} is ${show(value)}, not a string or a number`);
  }
  if (!values.has("__proto__") && entries.some(([key, value]) => value === "__proto__" && `${+key}` == key)) {
    refuse("invalid-value", "An enum object cannot hold a member named __proto__. Rename it");
  }
  return names;
};

/** Helpers made at run time, for an enum that you cannot annotate or an object built from data. Cached. */
export function helpersFor<const E extends object>(source: E): EnumHelpers<E>;
/** Helpers made at run time. `config` says what the annotations would. Cached by the content of `config`. */
export function helpersFor<const E extends object, const C extends HelpersConfig<E>>(
  source: E,
  config: C & NoTypos<E, C>,
): Configured<E, C>;
export function helpersFor(source: object, config: HelpersConfig = {}): unknown {
  if (!isRecord(source)) {
    refuse("invalid-argument", `helpersFor takes an enum or an object of its members, not ${show(source)}`);
  }
  checkConfig(config);
  const { entries, byConfig } = cachedFor(source);
  const key = JSON.stringify(config);
  if (!byConfig.has(key)) {
    byConfig.set(key, (config.flags ? loadFlags : loadEnum)(source, specFor(memberNames(entries), config)));
  }
  return byConfig.get(key);
}
