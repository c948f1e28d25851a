import { afterPrefix } from "../../core/text/name-styles.ts";
import { refuse, show } from "../support/refuse.ts";
import type { HelpersConfig } from "../types/config.ts";

export type Entry = [key: string, value: unknown];

const isValue = (value: unknown): boolean => typeof value == "string" || typeof value == "number";

/** The entries of the enum that a list of literals stands for. A literal that is repeated is one member. */
export const entriesOfList = (list: readonly unknown[]): Entry[] => {
  const members = new Map<string, unknown>();
  for (const value of list) {
    if (!isValue(value)) {
      refuse(
        "invalid-value",
        `helpersFor takes a list of strings and numbers, and ${show(value)} is neither`,
      );
    }
    const name = `${value}`;
    if (members.has(name) && typeof members.get(name) != typeof value) {
      refuse("duplicate-name", `${name} and ${show(name)} would both be named ${name}. Keep one`);
    }
    members.set(name, value);
  }
  return [...members];
};

/** The keys that are neither a numeric enum's reverse mapping, nor what a namespace merged in and is no value. */
const memberKeys = (object: Map<unknown, unknown>, entries: Entry[]): string[] => {
  const isReverse = ([key, name]: Entry): boolean =>
    typeof object.get(name) == "number" && `${object.get(name)}` == key;
  // Only a compiled enum tells a merged `true` from a broken member, which has a reverse mapping and is refused at load.
  const isCompiled = entries.some(isReverse);
  const isMerged = ([key, value]: Entry): boolean =>
    Object(value) === value || (isCompiled && !isValue(value) && object.get(String(value)) !== key);
  const keys = entries.filter((entry) => !isMerged(entry) && !isReverse(entry)).map(([key]) => key);
  if (entries.length && !keys.length) {
    const [[key, value]] = entries;
    refuse("invalid-value", `helpersFor found no member: ${key} is ${show(value)}, not a string or a number`);
  }
  if (!object.has("__proto__") && entries.some(([key, value]) => value === "__proto__" && `${+key}` == key)) {
    refuse("invalid-value", "An enum object cannot hold a member named __proto__. Rename it");
  }
  return keys;
};

/** The keys that a config does not account for: members that the enum has gained since `names` was written. */
const gainedKeys = (object: Map<unknown, unknown>, keys: string[], stated: Set<unknown>): string[] => {
  /** Whether `key` and its value name each other, as after a compiler took an imported string for a number. */
  const isMirrored = (key: string): boolean => object.get(key) !== key && object.get(object.get(key)) === key;
  const gained = keys.filter((key) => !stated.has(key) && !(isMirrored(key) && stated.has(object.get(key))));
  const unclear = gained.find(isMirrored);
  if (unclear !== undefined) {
    refuse(
      "unlisted-member",
      `Either of ${show(unclear)} and ${show(object.get(unclear))} may be a reverse mapping. Add the member to names`,
    );
  }
  return gained;
};

/** The names of the members that are not excluded, in order. */
export const memberNames = (entries: Entry[], isList: boolean, config: HelpersConfig): string[] => {
  const { name: enumName = "Enum", names, prefix, members = {} } = config;
  const object = new Map<unknown, unknown>(entries);
  const excluded = new Set(Object.keys(members).filter((key) => members[key]?.exclude));
  const keys = isList ? entries.map(([key]) => key) : memberKeys(object, entries);
  const all = new Set(
    names ? [...names, ...gainedKeys(object, keys, new Set([...names, ...excluded]))] : keys,
  );
  for (const key of [...(names ?? []), ...Object.keys(members)]) {
    // Beside `names`, an excluded key may be missing: a namespace further down the file has not merged it in yet.
    const isKnown = excluded.has(key) ? names || object.has(key) : all.has(key) && object.has(key);
    if (!isKnown) refuse("unknown-member", `${enumName} has no member ${show(key)} to configure`);
  }
  if (prefix && keys.length && !keys.some((key) => afterPrefix(key, prefix, 0))) {
    refuse("invalid-option", `No name in ${enumName} starts with the prefix ${show(prefix)}`);
  }
  return [...all].filter((key) => !excluded.has(key));
};
