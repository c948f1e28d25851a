import { afterPrefix } from "../../core/text/name-styles.ts";
import { refuse, show } from "../support/refuse.ts";
import type { HelpersConfig } from "../types/config.ts";

/** The keys of a source with their values. Any value can be looked up, to follow a reverse mapping. */
export type Content = Map<string, unknown> & { get(key: unknown): unknown };

const isValue = (value: unknown): boolean => typeof value == "string" || typeof value == "number";

/** The enum that a list of literals stands for. A literal that is repeated is one member. */
export const contentOfList = (list: readonly unknown[]): Content => {
  const content = new Map();
  for (const value of list) {
    if (!isValue(value)) {
      refuse("invalid-value", `The list has ${show(value)}, not a string or a number`);
    }
    const name = `${value}`;
    if (content.has(name) && typeof content.get(name) != typeof value) {
      refuse("duplicate-name", `${name} and ${show(name)} would both be named ${name}. Keep one`);
    }
    content.set(name, value);
  }
  return content;
};

/** The keys that are neither a numeric enum's reverse mapping, nor what a namespace merged in and is no value. */
const memberKeys = (content: Content): string[] => {
  const all = Array.from(content.keys());
  const isReverse = (key: string): boolean => {
    const value = content.get(content.get(key));
    return typeof value == "number" && `${value}` == key;
  };
  // Only a compiled enum tells a merged `true` from a broken member, which has a reverse mapping and is refused at load.
  const isCompiled = all.some(isReverse);
  const keys = all.filter((key) => {
    const value = content.get(key);
    if (value === "__proto__" && `${+key}` == key && !content.has(value)) {
      refuse("invalid-value", "An enum object cannot hold a member named __proto__. Rename it");
    }
    if (isValue(value)) return !isReverse(key);
    return Object(value) !== value && (!isCompiled || content.get(String(value)) === key);
  });
  if (all.length && !keys.length) {
    refuse(
      "invalid-value",
      `helpersFor found no member: ${all[0]} is ${show(content.get(all[0]))}, not a string or a number`,
    );
  }
  return keys;
};

/** The names of the members that are not excluded, in order. */
export const memberNames = (content: Content, isList: boolean, config: HelpersConfig): string[] => {
  const { name = "Enum", names, prefix, members = {} } = config;
  const keys = isList ? Array.from(content.keys()) : memberKeys(content);
  const listed = new Set<unknown>(names);
  const isExcluded = (key: unknown): boolean | undefined => members[key as string]?.exclude;
  const all = new Set(names);
  for (const key of keys) {
    const value = content.get(key);
    // A key and its value name each other after a compiler took an imported string for a number.
    const isMirrored = names && value !== key && content.get(value) === key;
    if (!isMirrored) all.add(key);
    else if (![key, value].some((one) => listed.has(one) || isExcluded(one))) {
      refuse(
        "unlisted-member",
        `Either ${show(key)} or ${show(value)} is a reverse mapping. Add the other to the option names`,
      );
    }
  }
  for (const key of [...(names ?? []), ...Object.keys(members)]) {
    // Beside `names`, an excluded key may be missing: a namespace further down the file has not merged it in yet.
    const isKnown = isExcluded(key) ? names || content.has(key) : all.has(key) && content.has(key);
    if (!isKnown) refuse("unknown-member", `${name} has no member ${show(key)} to configure`);
  }
  if (prefix && keys.length && !keys.some((key) => afterPrefix(key, prefix, 0))) {
    refuse("invalid-option", `No name in ${name} starts with the prefix ${show(prefix)}`);
  }
  return Array.from(all).filter((key) => !isExcluded(key));
};
