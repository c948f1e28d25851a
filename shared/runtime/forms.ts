import type { Member, Value } from "./spec.ts";

/** Longer input is not read, which bounds the work that it can cause. No text form is longer. */
export const LONGEST_INPUT = 2 ** 20;

export const isString = (input: unknown): input is string => typeof input == "string";

/** An object without inherited keys. */
export const table = <T>(): Record<string, T> => Object.create(null);

/** The text of a member that has no entry in `texts`. */
export const defaultText = (name: string, value: Value): string => (isString(value) ? value : name);

/** `String(input)`, also for an object that cannot be converted. */
export const stringOf = (input: unknown): string => {
  try {
    return String(input);
  } catch {
    return typeof input;
  }
};

/** The forms that a call asks to parse, in order of priority. A caller without types may put anything here. */
export const formsIn = (by: unknown): readonly unknown[] =>
  Array.isArray(by) ? by : by ? [by] : ["text", "name"];

/** How a member is written in the form `by`; `undefined` if it has no such form. */
export const spell = (member: Member, by: unknown): string | undefined => {
  if (isString(by)) {
    // By name, since the engine is slow with a key that varies.
    const form: unknown =
      by == "name"
        ? member.name
        : by == "text"
          ? member.text
          : by == "label"
            ? member.label
            : by == "value"
              ? member.value
              : member.meta[by];
    // Meta data is a plain object, so that React can serialise it. What any object has, such as `toString`, is no form.
    return form === {}[by as never] ? undefined : `${form}`;
  }
};

/** Lower case first unites `ẞ` with `ß`; upper case then unites `ß` with `ss`, and both sigmas. */
export const fold = (text: string): string => text.toLowerCase().toUpperCase();
