import type { Helpers, Value } from "../../runtime/spec.ts";
import { BUILT_IN_FORMS } from "../support/check.ts";
import { refuse } from "../support/refuse.ts";
import { isFlags } from "../support/untyped.ts";

export type Stored = string | number | boolean;

/** `format`, but a value or meta data keeps its type. `undefined` if a member lacks the meta key. */
export const storedForm = (helpers: Helpers, value: Value, by: string): Stored | undefined => {
  if (by == "value" && isFlags(helpers)) return helpers.add(0, value as number);
  // JSON and most columns have one zero, and so has an enum.
  if (by == "value") return value === 0 ? 0 : value;
  const text = helpers.format(value, { by });
  return text === undefined || isFlags(helpers) || BUILT_IN_FORMS.includes(by)
    ? text
    : helpers.member(value)!.meta[by];
};

/** Passes on the stored form of `value`, unless it is infinite: JSON would write that as `null`, without a word. */
export const finite = <T>(helpers: Helpers, value: Value, stored: T): T =>
  typeof stored == "number" && !Number.isFinite(stored)
    ? refuse(
        "invalid-value",
        `${helpers.enumName}.${helpers.nameOf(value)} is ${stored}, which JSON cannot hold. Store its text or its name`,
      )
    : stored;
