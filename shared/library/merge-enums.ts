import { loadEnum, loadFlags } from "../runtime/load.ts";
import { SPEC } from "../runtime/spec.ts";
import type { Column, Helpers, Spec } from "../runtime/spec.ts";
import { check, STRING } from "./support/check.ts";
import type { AnyFlags, AnyHelpers, CombinedMeta, MetaOf } from "./types/infer.ts";
import { refuse, show } from "./support/refuse.ts";
import type { EnumHelpers, FlagsHelpers } from "./types/helpers.ts";
import { isFlags, untyped } from "./support/untyped.ts";

type Members<H> = H extends AnyHelpers ? H["byName"] : never;
type AllMembers<U> = [U] extends [unknown]
  ? { readonly [K in U extends unknown ? keyof U : never]: U extends unknown ? U[K & keyof U] : never }
  : never;

type Merged<H extends AnyHelpers> = [H] extends [AnyFlags]
  ? FlagsHelpers<AllMembers<Members<H>>, CombinedMeta<MetaOf<H>>>
  : EnumHelpers<AllMembers<Members<H>>, CombinedMeta<MetaOf<H>>>;

/** All that a member holds for itself alone, worded for a message. */
const claimsOf = (helpers: Helpers, spec: Spec, index: number): [kind: string, claim: string | number][] => {
  const [name, value] = [spec.names[index], spec.values[index]];
  const spellings = [
    spec.texts?.[index] ?? (typeof value == "string" ? value : name),
    ...(spec.aliases?.[index] ?? []),
  ];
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
    const spec = helpers[SPEC]();
    spec.names.forEach((memberName, index) => {
      const member = `${helpers.enumName}.${memberName}`;
      for (const [kind, claim] of claimsOf(helpers, spec, index)) {
        const key = `${kind} ${typeof claim} ${claim}`;
        const [ownerPart, owner] = owners.get(key) ?? [part, member];
        if (ownerPart != part) {
          refuse("merge-clash", `In ${name}, ${owner} and ${member} both have the ${kind} ${show(claim)}`);
        }
        owners.set(key, [part, owner]);
      }
    });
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

  const specs = parts.map((part) => part[SPEC]());
  const join = <T>(pick: (spec: Spec) => Column<T> | undefined): (T | undefined)[] =>
    specs.flatMap((spec) => spec.names.map((_, i) => pick(spec)?.[i]));
  const values = specs.flatMap((spec) => spec.values);
  const defaultValue = parts.find((part) => part.defaultValue !== undefined)?.defaultValue;
  return (flags ? loadFlags : loadEnum)(
    {},
    {
      enumsmith: 1,
      name,
      names: specs.flatMap((spec) => spec.names),
      values,
      texts: join((spec) => spec.texts),
      labels: join((spec) => spec.labels),
      descriptions: join((spec) => spec.descriptions),
      aliases: join((spec) => spec.aliases),
      meta: join((spec) => spec.meta),
      deprecated: join((spec) => spec.deprecated),
      default: defaultValue === undefined ? undefined : values.indexOf(defaultValue),
      ignoreCase: specs.every((spec) => spec.ignoreCase),
    },
  );
}
