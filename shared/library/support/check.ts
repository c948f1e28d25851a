import { formsIn } from "../../runtime/forms.ts";
import { SPEC } from "../../runtime/spec.ts";
import type { Helpers, ParseOptions } from "../../runtime/spec.ts";
import { refuse, show, tagOf } from "./refuse.ts";

/** What an option must be, in words, and the test for that. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

/** An object whose content is its keys. A `Map`, a `Date` or a promise has none, and would pass for an empty one. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  ["Object", "Module"].includes(tagOf(value)!) && !(Symbol.iterator in (value as object));

/** `every` alone would skip the holes of an array. */
export const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && Array.from(value).every(test);

export const BOOLEAN: Rule = ["true or false", (value) => typeof value == "boolean"];
export const FUNCTION: Rule = ["a function", (value) => typeof value == "function"];
export const RECORD: Rule = ["an object", isRecord];
export const STRING: Rule = ["a string", (value) => typeof value == "string"];
export const STRINGS: Rule = ["a list of strings", (value) => isListOf(value, STRING[1])];

export const oneOf = (allowed: readonly unknown[]): Rule => [
  `one of ${allowed.map(show).join(", ")}`,
  (value) => allowed.includes(value),
];

export const oneOrMore = ([expected, test]: Rule): Rule => [
  `${expected}, or a list of those`,
  (value) => (isListOf(value, test) ? value.length > 0 : test(value)),
];

export const BUILT_IN_FORMS: readonly string[] = ["text", "name", "label", "value"];

/** A built-in form, or a meta key that some member has. */
export const formOf = (helpers: Helpers): Rule => {
  const keys = Object.values(helpers[SPEC]().meta ?? {}).flatMap((meta) => Object.keys(meta ?? {}));
  return oneOf(Array.from(new Set([...BUILT_IN_FORMS, ...keys])));
};

/** Whether the input may be a number in one of these forms: a value or a meta key. */
export const takesNumbers = (helpers: Helpers, options: ParseOptions | undefined): boolean => {
  const [, isForm] = formOf(helpers);
  return formsIn(options?.by).some(
    (by) => by === "value" || (isForm(by) && !BUILT_IN_FORMS.includes(by as string)),
  );
};

export const check = (what: string, value: unknown, [expected, test]: Rule): void => {
  if (!test(value)) refuse("invalid-option", `${what} must be ${expected}, not ${show(value)}`);
};

/** Gives a copy of the options, with those that they inherit. One that is `undefined` counts as absent. */
export const checkOptions = (owner: string, options: unknown, rules: Record<string, Rule>): object => {
  check(`The options of ${owner}`, options, RECORD);
  const known = Object.keys(rules);
  for (const key of Object.keys(options as object)) {
    if (!known.includes(key)) {
      refuse("unknown-option", `${owner} has no option ${show(key)}. Use ${known.join(", ")}`);
    }
  }
  const copy: Record<string, unknown> = {};
  for (const [key, rule] of Object.entries(rules)) {
    const value = (options as Record<string, unknown>)[key];
    copy[key] = value;
    if (value !== undefined) check(`The option ${key} of ${owner}`, value, rule);
  }
  return copy;
};
