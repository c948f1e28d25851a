import { fail } from "./failure.ts";
import { createFinder } from "./finder.ts";
import type { Find } from "./finder.ts";
import { DEFAULT_FORMS, defaultText, isString, spell, table } from "./forms.ts";
import { SPEC } from "./spec.ts";
import type { Helpers, Member, ParseOptions, Spec, Value } from "./spec.ts";

/** Throws for `input`, of which `culprit` is the part that is not one member. */
export type Reject = (input: unknown, options: ParseOptions | undefined, culprit: unknown) => never;

/** Gives helpers that replace or join the plain ones, so it has to read those that it needs at once. */
export type Extension = (plain: Helpers, find: Find, reject: Reject) => Partial<Helpers>;

export const createHelpers = (spec: Spec, extend?: Extension): Helpers => {
  const { freeze } = Object;
  const noMeta = freeze({});
  const byName = table<Value>();
  const byValue = new Map<unknown, Member>();
  // Private and not frozen: indexing a frozen array is several times slower.
  const slots: Record<Value, Member> = spec.lookup ? ([] as never) : table();
  const rows = spec.names.map((name, i) => {
    const value = (byName[name] = spec.values[i]);
    const row: Member = freeze({
      name,
      value,
      text: spec.texts?.[i] ?? defaultText(name, value),
      label: spec.labels?.[i] ?? name,
      description: spec.descriptions?.[i],
      deprecated: !!spec.deprecated?.[i],
      meta: freeze(spec.meta?.[i]) ?? noMeta,
    });
    // The first name of a value is canonical, unless it is deprecated and this one is not.
    if (!byValue.has(value) || byValue.get(value)!.deprecated > row.deprecated) {
      byValue.set(value, row);
      if (spec.lookup || isString(value)) slots[spec.base ? (value as number) - spec.base : value] = row;
    }
    return row;
  });
  const members = [...byValue.values()];
  const member =
    spec.lookup?.(slots as never) ??
    ((value: unknown) => (isString(value) ? slots[value] : byValue.get(value)));
  const find = createFinder(spec, rows, member);
  const reject: Reject = (input, options, culprit) => {
    const expected = members.flatMap((row) => spell(row, [options?.by ?? DEFAULT_FORMS].flat()[0]) ?? []);
    return fail(spec.name, input, expected, culprit, find(culprit, options)?.name);
  };

  const helpers: Helpers = {
    enumName: spec.name,
    names: freeze(spec.names),
    values: freeze(members.map((row) => row.value)),
    count: members.length,
    members: freeze(members),
    byName: freeze(byName),
    defaultValue: spec.values[spec.default!],
    is: spec.is ?? ((value) => !!member(value)),
    isName: (input) => isString(input) && input in byName,
    nameOf: (value) => member(value)?.name,
    label: (value) => member(value)?.label,
    member,
    format: (value, options) => {
      const row = member(value);
      return row ? (options?.by ? spell(row, options.by) : row.text) : String(value);
    },
    parse: (input, options) => find(input, options)?.value ?? reject(input, options, input),
    tryParse: (input, options) => find(input, options)?.value,
    [SPEC]: () => spec,
  };
  return freeze(Object.assign(helpers, extend?.(helpers, find, reject)));
};

/** Helpers for an enum whose values were known and checked at build time. */
export const defineEnum: (spec: Spec) => Helpers = createHelpers;
