import type { Helpers, Value } from "../../runtime/spec.ts";
import { refuse, show } from "./refuse.ts";

/** Turns entries keyed by name into entries keyed by value. Names that share a value must agree. */
export const keyByValue = <T>(helpers: Helpers, entries: [string, T][], noun: string): Map<Value, T> => {
  const { enumName, byName, names } = helpers;
  const table = new Map<Value, T>();
  for (const [name, entry] of entries) {
    if (!helpers.isName(name)) {
      refuse(
        "unknown-member",
        `The ${noun} ${show(name)} is not for a member of ${enumName}. The members are ${names.join(", ")}`,
      );
    }
    const value = byName[name];
    if (table.has(value) && !Object.is(table.get(value), entry)) {
      const [first] = entries.find(([other]) => byName[other] === value)!;
      refuse(
        "shared-value",
        `${enumName}.${first} and ${enumName}.${name} have the same value but different ${noun}s. Keep one of them`,
      );
    }
    table.set(value, entry);
  }
  return table;
};
