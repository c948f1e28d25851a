import {
  difference,
  has,
  hasAny,
  isBits,
  isSingleBit,
  symmetricDifference,
  union,
  unsigned,
} from "./bits.ts";
import type { Operator } from "./bits.ts";
import { createHelpers } from "./enum.ts";
import { refuse, show } from "./failure.ts";
import { flagFormatters, flagParsers } from "./flag-lists.ts";
import type { Declared, Parts } from "./flag-lists.ts";
import type { Helpers, Member, Spec } from "./spec.ts";

export interface FlagOperations {
  all: number;
  has: (value: number, flags: number) => boolean;
  hasAny: (value: number, flags: number) => boolean;
  add: (value: number, flags: number) => number;
  remove: (value: number, flags: number) => number;
  toggle: (value: number, flags: number) => number;
  split: (value: number) => number[];
}

/** Helpers for a bit set whose values were known and checked at build time. */
export const defineFlags = (spec: Spec): Helpers & FlagOperations =>
  createHelpers(spec, ({ values, member: plainMember }, find, explainer) => {
    const descending = [...(values as number[])].sort((a, b) => unsigned(b) - unsigned(a));
    const isSigned = descending.some((flag) => flag < 0);

    const declared: Declared = (input) => {
      if (!isBits(input) || input >= 2 ** 32) return input;
      return isSigned ? input | 0 : input >>> 0;
    };
    const member = (value: unknown): Member | undefined => plainMember(declared(value));

    const parts: Parts = (value) => {
      const whole = member(value);
      if (whole) return [whole];
      const found: Member[] = [];
      let covered = 0;
      for (const flag of descending) {
        if (has(value, flag) && !has(covered, flag)) {
          covered = union(covered, flag);
          found.unshift(member(flag)!);
        }
      }
      return has(covered, value) ? found : undefined;
    };
    const is = spec.is ?? ((input: unknown) => !!parts(input));

    /** Any result for other input could be stored, and would grant too much or revoke too little. */
    const checked = (input: unknown): number =>
      isBits(input) ? input : refuse(spec, "invalid-argument", `${show(input)} is not a set of bits`);
    const operation =
      (operator: Operator): Operator =>
      (value, flags) =>
        declared(operator(checked(value), checked(flags)));

    return {
      is,
      member,
      nameOf: (value) => member(value)?.name,
      ...flagFormatters(is, declared, parts),
      ...flagParsers(is, declared, member, find, explainer),
      all: declared(descending.reduce(union, 0)),
      has,
      hasAny,
      add: operation(union),
      remove: operation(difference),
      toggle: operation(symmetricDifference),
      split: (value) => {
        checked(value);
        return descending.filter((flag) => isSingleBit(flag) && has(value, flag)).reverse();
      },
    } satisfies Partial<Helpers> & FlagOperations;
  }) as Helpers & FlagOperations;
