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
  // In what may be a hand-written object, `undefined` or `true` is more likely a mistake, and is refused at load.
  const isCompiled = entries.some(isReverse);
  const mayBeMember = (value: unknown): boolean => (isCompiled ? isValue(value) : Object(value) !== value);
  const keys = entries.filter((entry) => mayBeMember(entry[1]) && !isReverse(entry)).map(([key]) => key);
  if (entries.length && !keys.length) {
    const [[key, value]] = entries;
    refuse("invalid-value", `helpersFor found no member: ${key} is ${show(value)}, not a string or a number`);
  }
  if (!object.has("__proto__") && entries.some(([key, value]) => value === "__proto__" && `${+key}` == key)) {
    refuse("invalid-value", "An enum object cannot hold a member named __proto__. Rename it");
  }
  return keys;
};

/** `names`, and then any members that the enum has gained since they were written. */
const afterNames = (object: Map<unknown, unknown>, keys: string[], names: readonly string[]): string[] => {
  const listed = new Set<unknown>(names);
  /** Whether `key` and its value name each other, as after a compiler took an imported string for a number. */
  const isMirrored = (key: string): boolean => object.get(key) !== key && object.get(object.get(key)) === key;
  const gained = keys.filter((key) => !listed.has(key) && !(isMirrored(key) && listed.has(object.get(key))));
  const unclear = gained.find(isMirrored);
  if (unclear !== undefined) {
    refuse(
      "unlisted-member",
      `Either of ${show(unclear)} and ${show(object.get(unclear))} may be a reverse mapping. Add the member to names`,
    );
  }
  return [...new Set([...names, ...gained])];
};

/** The names of the members that are not excluded, in order. */
export const memberNames = (entries: Entry[], isList: boolean, config: HelpersConfig): string[] => {
  const { name: enumName = "Enum", names, members = {} } = config;
  const object = new Map<unknown, unknown>(entries);
  const isExcluded = (key: string): boolean => Object.hasOwn(members, key) && !!members[key]?.exclude;
  const keys = isList ? entries.map(([key]) => key) : memberKeys(object, entries);
  const all = names
    ? afterNames(
        object,
        keys.filter((key) => !isExcluded(key)),
        names,
      )
    : keys;
  const known = new Set(all);
  for (const key of [...(names ?? []), ...Object.keys(members)]) {
    // Beside `names`, an excluded key may be missing: a namespace further down the file has not merged it in yet.
    const isKnown = isExcluded(key) ? names || object.has(key) : known.has(key) && object.has(key);
    if (!isKnown) refuse("unknown-member", `${enumName} has no member ${show(key)} to configure`);
  }
  return all.filter((key) => !isExcluded(key));
};
