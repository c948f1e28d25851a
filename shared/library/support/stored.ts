import type { Helpers, Value } from "../../runtime/spec.ts";
import { BUILT_IN_FORMS } from "./check.ts";
import { isFlags } from "./untyped.ts";

export type Stored = string | number | boolean;

/** `format`, but a value or meta data keeps its type. `undefined` if a member lacks the meta key. */
export const storedForm = (helpers: Helpers, value: Value, by: string): Stored | undefined => {
  if (by == "value") return isFlags(helpers) ? helpers.add(0, value as number) : value;
  const text = helpers.format(value, { by });
  return text === undefined || isFlags(helpers) || BUILT_IN_FORMS.includes(by)
    ? text
    : helpers.member(value)!.meta[by];
};
