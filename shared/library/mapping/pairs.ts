import type { Helpers, Value } from "../../runtime/spec.ts";
import { keyByValue } from "../support/by-value.ts";
import { refuse, show } from "../support/refuse.ts";
import { loose } from "./synonyms.ts";
import type { Groups } from "./synonyms.ts";

export type Pair<T = Value> = readonly [from: T, to: T];

export const qualified = (helpers: Helpers, value: Value): string =>
  `${helpers.enumName}.${helpers.nameOf(value) ?? helpers.format(value)}`;

const groupBy = <K>(names: readonly string[], keyOf: (name: string) => K): Map<K, string[]> => {
  const groups = new Map<K, string[]>();
  for (const name of names) groups.set(keyOf(name), [...(groups.get(keyOf(name)) ?? []), name]);
  return groups;
};

/** Finds the counterparts of `values`, which are values of `from`. A value that has none is left out. */
export const findPairs = (
  from: Helpers,
  to: Helpers,
  values: readonly Value[],
  overrides: object,
  synonyms: Groups,
): Pair[] => {
  const given = Object.entries(overrides).filter(([, target]) => target !== undefined);
  const overridden = keyByValue<Value | null>(from, given, "override");
  for (const [value, target] of Array.from(overridden)) {
    const name = qualified(from, value);
    if (target !== null && !to.is(target)) {
      refuse(
        "invalid-override",
        `The override for ${name} must be a value of ${to.enumName}, not ${show(target)}`,
      );
    }
    if (!values.includes(value)) {
      refuse(
        "invalid-override",
        `Flags map bit by bit, and ${name} has no bit of its own. Remove its override`,
      );
    }
  }

  const namesOf = groupBy(from.names, (name) => from.byName[name]);
  const looseTargets = groupBy(to.names, loose);
  const groups = synonyms.map((group) => group.map(loose));
  const steps: ((name: string) => string[])[] = [
    (name) => (to.isName(name) ? [name] : []),
    (name) => looseTargets.get(loose(name)) ?? [],
    (name) =>
      groups
        .filter((group) => group.includes(loose(name)))
        .flatMap((group) => group.flatMap((synonym) => looseTargets.get(synonym) ?? [])),
  ];
  const byName = (value: Value): Value | undefined => {
    for (const step of steps) {
      const [first, ...others] = namesOf.get(value)!.flatMap(step);
      if (first === undefined) continue;
      const rival = others.find((name) => to.byName[name] !== to.byName[first]);
      if (rival === undefined) return to.byName[first];
      refuse(
        "ambiguous-mapping",
        `${qualified(from, value)} matches both ${to.enumName}.${first} and ${to.enumName}.${rival}. Add an override`,
      );
    }
  };

  return values.flatMap((value): Pair[] => {
    const target = overridden.has(value) ? overridden.get(value) : byName(value);
    return target == null ? [] : [[value, to.member(target)?.value ?? target]];
  });
};
