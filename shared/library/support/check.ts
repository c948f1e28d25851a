import { SPEC } from "../../runtime/spec.ts";
import type { Helpers } from "../../runtime/spec.ts";
import { refuse, show } from "./refuse.ts";

/** What an option must be, in words, and the test for that. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value == "object" && value != null && !(Symbol.iterator in value);

export const BOOLEAN: Rule = ["true or false", (value) => typeof value == "boolean"];
export const FUNCTION: Rule = ["a function", (value) => typeof value == "function"];
export const RECORD: Rule = ["an object", isRecord];
export const STRING: Rule = ["a string", (value) => typeof value == "string"];

export const oneOf = (allowed: readonly unknown[]): Rule => [
  `one of ${allowed.map(show).join(", ")}`,
  (value) => allowed.includes(value),
];

export const oneOrMore = ([expected, test]: Rule): Rule => [
  `${expected}, or a list of those`,
  (value) => (Array.isArray(value) ? value.length > 0 && value.every(test) : test(value)),
];

export const BUILT_IN_FORMS: readonly string[] = ["text", "name", "label", "value"];

/** A built-in form, or a meta key that some member has. */
export const formOf = (helpers: Helpers): Rule => {
  const keys = Object.values(helpers[SPEC]().meta ?? {}).flatMap((meta) => Object.keys(meta ?? {}));
  return oneOf([...new Set([...BUILT_IN_FORMS, ...keys])]);
};

export const check = (what: string, value: unknown, [expected, test]: Rule): void => {
  if (!test(value)) refuse("invalid-option", `${what} must be ${expected}, not ${show(value)}`);
};

/** An option that is `undefined` counts as absent. */
export const checkOptions = (owner: string, options: unknown, rules: Record<string, Rule>): void => {
  check(`The options of ${owner}`, options, RECORD);
  for (const [key, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(rules, key)) {
      refuse("unknown-option", `${owner} has no option ${show(key)}. Use ${Object.keys(rules).join(", ")}`);
    }
    if (value !== undefined) check(`The option ${key} of ${owner}`, value, rules[key]);
  }
};
