import { EnumParseError } from "../../runtime/error.ts";
import type { Helpers } from "../../runtime/spec.ts";

const SHOWN_LENGTH = 48;

/** What an object is, as in "Object", "Array" or "Date". It holds across realms, as a prototype does not. */
export const tagOf = (input: unknown): string | undefined => {
  try {
    return Object.prototype.toString.call(input).slice("[object ".length, -1);
  } catch {
    // A proxy that is revoked, or whose traps throw, is nothing that could be used.
    return undefined;
  }
};

/** Never converts an object, which could throw or be huge. */
export const show = (input: unknown): string => {
  if (typeof input == "string") {
    return JSON.stringify(input.slice(0, SHOWN_LENGTH)) + (input.length > SHOWN_LENGTH ? "…" : "");
  }
  if (input == null || typeof input == "number" || typeof input == "boolean") return String(input);
  if (typeof input != "object") return `a ${typeof input}`;
  const tag = tagOf(input) ?? "Object";
  return tag == "Array"
    ? "an array"
    : tag == "Object"
      ? "an object"
      : `an object (${tag.slice(0, SHOWN_LENGTH)})`;
};

/** For a mistake in the program, as opposed to bad data. */
export const refuse = (code: string, problem: string): never => {
  throw new TypeError(`enumsmith(${code}): ${problem}.`);
};

/** For data that should have been a value of the enum. */
export const rejectValue = ({ enumName, values }: Helpers, input: unknown): never => {
  throw new EnumParseError(`Invalid ${enumName}: ${show(input)} is not the value of a member.`, {
    enumName,
    input,
    expected: values.map(String),
    suggestion: undefined,
  });
};
