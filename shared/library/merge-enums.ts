import { defaultText } from "../runtime/forms.ts";
import type { Helpers } from "../runtime/spec.ts";
import { check, STRING } from "./support/check.ts";
import { refuse, show } from "./support/refuse.ts";
import { fromRows, rowsOf } from "./support/rows.ts";
import type { Row } from "./support/rows.ts";
import { isFlags, untyped } from "./support/untyped.ts";
import type { EnumHelpers, FlagsHelpers } from "./types/helpers.ts";
import type { AnyFlags, AnyHelpers, CombinedMeta, MetaOf } from "./types/infer.ts";

type Members<H> = H extends AnyHelpers ? H["byName"] : never;
type AllMembers<U> = [U] extends [unknown]
  ? { readonly [K in U extends unknown ? keyof U : never]: U extends unknown ? U[K & keyof U] : never }
  : never;

type Merged<H extends AnyHelpers> = [H] extends [AnyFlags]
  ? FlagsHelpers<AllMembers<Members<H>>, CombinedMeta<MetaOf<H>>>
  : EnumHelpers<AllMembers<Members<H>>, CombinedMeta<MetaOf<H>>>;

/** All that a member holds for itself alone, worded for a message. */
const claimsOf = (helpers: Helpers, row: Row): [kind: string, claim: string | number][] => {
  const { name, value, spec, index } = row;
  const spellings = [spec.texts?.[index] ?? defaultText(name, value), ...(spec.aliases?.[index] ?? [])];
  const bits = isFlags(helpers)
    ? Array.from({ length: 53 }, (_, bit) => bit).filter((bit) => helpers.has(value as number, 2 ** bit))
    : [];
  return [
    ["name", name],
    ["value", value],
    ...spellings.map((text): [string, string] => ["text", text]),
    ...bits.map((bit): [string, number] => ["bit", bit]),
  ];
};

/** The runtime finds some of these clashes too, but cannot say which enums they come from. */
const checkClashes = (name: string, parts: Helpers[]): void => {
  const owners = new Map<string, [part: number, member: string]>();
  parts.forEach((helpers, part) => {
    for (const row of rowsOf(helpers)) {
      const member = `${helpers.enumName}.${row.name}`;
      for (const [kind, claim] of claimsOf(helpers, row)) {
        const key = `${kind} ${typeof claim} ${claim}`;
        const [ownerPart, owner] = owners.get(key) ?? [part, member];
        if (ownerPart != part) {
          refuse("merge-clash", `In ${name}, ${owner} and ${member} both have the ${kind} ${show(claim)}`);
        }
        owners.set(key, [part, owner]);
      }
    }
  });
};

/** Helpers over the members of several enums, in order. Throws if two of them share a name, value or text. */
export function mergeEnums<Parts extends readonly [AnyHelpers, ...AnyHelpers[]]>(
  name: string,
  ...helpers: Parts
): Merged<Parts[number]>;
export function mergeEnums(name: string, ...sources: AnyHelpers[]): unknown {
  check("The first argument of mergeEnums", name, STRING);
  const parts = sources.map((source) => untyped("mergeEnums", source));
  if (!parts.length) refuse("invalid-argument", `mergeEnums needs helpers to merge into ${name}`);
  const flags = parts.find(isFlags);
  const plain = parts.find((part) => !isFlags(part));
  if (flags && plain) {
    refuse("merge-clash", `In ${name}, ${flags.enumName} is a flags enum and ${plain.enumName} is not`);
  }
  checkClashes(name, parts);

  return fromRows(name, parts, parts.flatMap(rowsOf));
}
