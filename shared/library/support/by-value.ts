import type { Helpers, Value } from "../../runtime/spec.ts";
import { refuse, show } from "./refuse.ts";

/** Turns entries keyed by name into entries keyed by value. Names that share a value must agree. */
export const keyByValue = <T>(helpers: Helpers, entries: [string, T][], noun: string): Map<Value, T> => {
  const { enumName, byName } = helpers;
  const table = new Map<Value, T>();
  for (const [name, entry] of entries) {
    if (!helpers.isName(name)) {
      refuse("unknown-member", `The ${noun} ${show(name)} is for no member of ${enumName}`);
    }
    const value = byName[name];
    if (table.has(value) && !Object.is(table.get(value), entry)) {
      const [first] = entries.find(([other]) => byName[other] === value)!;
      refuse(
        "shared-value",
        `${enumName}.${first} and ${enumName}.${name} are one value with two ${noun}s. Keep one of them`,
      );
    }
    table.set(value, entry);
  }
  return table;
};
