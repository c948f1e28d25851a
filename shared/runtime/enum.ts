import { fail } from "./failure.ts";
import { createFinder, DEFAULT_FORMS } from "./finder.ts";
import type { Find } from "./finder.ts";
import { spell } from "./forms.ts";
import { SPEC } from "./spec.ts";
import type { Helpers, Member, ParseOptions, Spec, Value } from "./spec.ts";

/** Throws for `input`, of which `culprit` is the part that is not one member. */
export type Reject = (input: unknown, options: ParseOptions | undefined, culprit: unknown) => never;

/** Replaces and adds helpers before they are frozen. */
export type Extension = (helpers: Helpers, find: Find, reject: Reject) => object;

export const createHelpers = (spec: Spec, extend?: Extension): Helpers => {
  const { freeze } = Object;
  const byName: Record<string, Value> = Object.create(null);
  const byValue = new Map<unknown, Member>();
  const rows = spec.names.map((name, i) => {
    const value = (byName[name] = spec.values[i]);
    const row: Member = freeze({
      name,
      value,
      text: spec.texts?.[i] ?? (typeof value == "string" ? value : name),
      label: spec.labels?.[i] ?? name,
      description: spec.descriptions?.[i],
      deprecated: !!spec.deprecated?.[i],
      meta: freeze(spec.meta?.[i] ?? {}),
    });
    const earlier = byValue.get(value);
    if (!earlier || earlier.deprecated > row.deprecated) byValue.set(value, row);
    return row;
  });
  const members = [...byValue.values()];

  const reader = <T>(pick: (member: Member) => T): ((value: unknown) => T | undefined) => {
    if (!spec.lookup) {
      return (value) => {
        const member = byValue.get(value);
        return member && pick(member);
      };
    }
    // Private and not frozen: indexing a frozen array is several times slower.
    const table: T[] = [];
    for (const member of members) table[(member.value as number) - (spec.base ?? 0)] = pick(member);
    return spec.lookup(table);
  };

  const text = reader((member) => member.text);
  const member = reader((member) => member);
  const find = createFinder(spec, rows);
  const reject: Reject = (input, options, culprit) => {
    const [form] = [options?.by ?? DEFAULT_FORMS].flat();
    const expected = members.flatMap((member) => spell(member, form) ?? []);
    return fail(spec.name, input, expected, culprit, find(culprit, options)?.name);
  };

  const helpers: Helpers = {
    enumName: spec.name,
    names: freeze(spec.names),
    values: freeze(members.map((member) => member.value)),
    count: members.length,
    members: freeze(members),
    byName: freeze(byName),
    defaultValue: spec.values[spec.default!],
    is: spec.is ?? ((input) => !!member(input)),
    isName: (input) => typeof input == "string" && input in byName,
    nameOf: reader((member) => member.name),
    label: reader((member) => member.label),
    member,
    format: (value, options) =>
      options?.by && member(value) ? spell(member(value)!, options.by) : (text(value) ?? String(value)),
    parse: (input, options) => find(input, options)?.value ?? reject(input, options, input),
    tryParse: (input, options) => find(input, options)?.value,
    [SPEC]: () => spec,
  };
  return freeze(extend ? { ...helpers, ...extend(helpers, find, reject) } : helpers);
};

/** Helpers for an enum whose values were known and checked at build time. */
export const defineEnum = (spec: Spec): Helpers => createHelpers(spec);
