import { createExplainer, fail } from "./failure.ts";
import { createFinder } from "./finder.ts";
import type { Find } from "./finder.ts";
import { defaultText, formsIn, isString, spell, stringOf, table } from "./forms.ts";
import { hashed } from "./hashed.ts";
import { EXPLAINER, SPEC } from "./spec.ts";
import type { Explainer, Helpers, Member, Spec, Value } from "./spec.ts";

/** Gives helpers that replace or join the plain ones, so it has to read those that it needs at once. */
export type Extension = (plain: Helpers, find: Find, explainer: Explainer) => Partial<Helpers>;

/** One for all the members that have no meta data. */
const NO_META = {};

export const createHelpers = (spec: Spec, extend?: Extension): Helpers => {
  /** A member for every name, canonical or not. */
  const rows: Member[] = spec.names.map((name, i) =>
    Object.freeze({
      name,
      value: spec.values[i],
      text: spec.texts?.[i] ?? defaultText(name, spec.values[i]),
      label: spec.labels?.[i] ?? name,
      description: spec.descriptions?.[i],
      deprecated: !!spec.deprecated?.[i],
      meta: Object.freeze(spec.meta?.[i] ?? NO_META),
    }),
  );
  // Private and not frozen: indexing a frozen array is several times slower.
  const slots: Member[] = [];
  const byName = table<Value>();
  const byValue = new Map<unknown, Member>();
  for (const row of rows) {
    const current = byValue.get(row.value);
    const isCanonical = !current || (current.deprecated && !row.deprecated);
    if (isCanonical) {
      byValue.set(row.value, row);
      if (spec.lookup) slots[(row.value as number) - (spec.base ?? 0)] = row;
    }
    byName[row.name] = row.value;
  }
  const members = Array.from(byValue.values());
  const [member, has] = spec.valueHash
    ? hashed(spec.valueHash, members)
    : [spec.lookup?.(slots) ?? ((value: unknown) => byValue.get(value))];
  const find = createFinder(spec, rows, member);
  const explainer: Explainer = (options) =>
    createExplainer(
      spec.name,
      members.flatMap((row) => spell(row, formsIn(options?.by)[0]) ?? []),
      (culprit) => find(culprit, options)?.name,
    );

  const helpers: Helpers = {
    enumName: spec.name,
    names: Object.freeze(spec.names),
    values: Object.freeze(members.map((row) => row.value)),
    count: members.length,
    members: Object.freeze(members),
    byName: Object.freeze(byName),
    defaultValue: spec.values[spec.default!],
    is: spec.is ?? has ?? ((value) => !!member(value)),
    isName: (input) => isString(input) && input in byName,
    nameOf: (value) => member(value)?.name,
    label: (value) => member(value)?.label,
    member,
    format: (value, options) => {
      // Unless texts are given, a string is its own text, whether or not it is a member.
      const row = (!isString(value) || options || spec.texts) && member(value);
      if (!row) return stringOf(value);
      return options?.by ? spell(row, options.by) : row.text;
    },
    parse: (input, options) => find(input, options)?.value ?? fail(explainer(options)(input, input)),
    tryParse: (input, options) => {
      try {
        return find(input, options)?.value;
      } catch {
        // Reading the options can throw, through a getter or a proxy.
        return undefined;
      }
    },
    [SPEC]: () => spec,
    [EXPLAINER]: explainer,
  };
  return Object.freeze(Object.assign(helpers, extend?.(helpers, find, explainer)));
};

/** Helpers for an enum whose values were known and checked at build time. */
export const defineEnum: (spec: Spec) => Helpers = createHelpers;
