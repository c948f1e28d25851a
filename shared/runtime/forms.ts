import type { Member, Value } from "./spec.ts";

/** Longer input is not read, which bounds the work that it can cause. No text form is longer. */
export const LONGEST_INPUT = 2 ** 20;

export const DEFAULT_FORMS: readonly string[] = ["text", "name"];

export const isString = (input: unknown): input is string => typeof input == "string";

/** Finds a string that it has seen before faster than a Map does, and has no inherited keys. */
export const table = <T>(): Record<string, T> => Object.create(null);

/** The text of a member that has no entry in `texts`. */
export const defaultText = (name: string, value: Value): string => (isString(value) ? value : name);

/** How a member is written in the form `by`; `undefined` if that is a meta key which it lacks. */
export const spell = (member: Member, by: string): string | undefined => {
  const form: unknown = (
    by == "name" || by == "text" || by == "label" || by == "value" ? member : member.meta
  )[by as never];
  // Meta data is a plain object, so that React can serialise it, and it inherits methods such as `toString`.
  return typeof form == "function" ? undefined : form?.toString();
};

/** Lower case first unites `ẞ` with `ß`; upper case then unites `ß` with `ss`, and both sigmas. */
export const fold = (text: string): string => text.toLowerCase().toUpperCase();
