import { isRecord } from "./support/check.ts";
import { refuse } from "./support/refuse.ts";
import type { Checked, Choices, Context } from "./types/choices.ts";

type Members = Record<string, unknown>;

/** Not a numeric enum's reverse mapping, a function that a namespace merged in, or what every object inherits. */
const isMember = (members: Members, name: string): boolean => {
  const value = members[name];
  if (typeof value != "string") return typeof value == "number";
  return typeof members[value] != "number" || `${members[value]}` != name;
};

/**
 * A new list of `{ value, label }` for a dropdown, in the order of `table`, which needs a key for every name.
 *
 * A string is the label. An object's fields are copied after `value`. `null` and `false` leave the member out.
 *
 * @param source An enum, an `as const` object, or helpers.
 */
export function choices<Source extends object, T extends Context<T, Expected>, Expected = never>(
  source: Source,
  table: Checked<Source, T, Expected>,
): Choices<Source, T, Expected>;
export function choices(source: unknown, table: unknown): unknown {
  if (!isRecord(source) || !isRecord(table)) {
    return refuse(
      "invalid-argument",
      "choices takes an enum or its helpers, and an object with a key for each member",
    );
  }
  const { byName, isName, names } = source;
  const members = isName && isRecord(byName) ? byName : source;
  // An object lists integer keys first and ascending, however they were written. Only helpers know another order.
  if (members != source && names && `${names}` != `${Object.keys(members)}`) {
    refuse(
      "invalid-argument",
      `choices cannot keep the integer names of ${source.enumName} in order. Use the options function`,
    );
  }
  return Object.entries(table).flatMap(([name, entry]) => {
    if (!isMember(members, name)) {
      const known = Object.keys(members).filter((key) => isMember(members, key));
      refuse("unknown-member", `choices: "${name}" is not a member. The members are ${known.join(", ")}`);
    }
    if (entry === null || entry === false) return [];
    // A translation can be missing, whatever its type says.
    const fields = typeof entry == "string" || entry === undefined ? { label: entry } : entry;
    // A React element is an object too, but was meant as the label.
    return isRecord(fields) && !("value" in fields || fields.$$typeof)
      ? { value: members[name], ...fields }
      : refuse(
          "invalid-argument",
          `choices: "${name}" must be a string, null, false, or an object without a value property`,
        );
  });
}
