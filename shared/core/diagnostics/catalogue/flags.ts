import { excerpt, quote } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function invalidFlag(name: string, value: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} is ${value}, which is not a set of bits.`,
    "Use an integer from -(2 ** 31) up to 2 ** 53 - 1, or mark it @exclude.",
  );
}

export function wrappedFlag(name: string, value: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} wraps to ${value}, since bitwise operators keep 32 bits.`,
    "Write wide flags as 2 ** n, and join them with +.",
  );
}

export function mixedSigns(name: string, other: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} and ${other} give bit 31 different signs.`,
    "Add >>> 0 to the negative one.",
  );
}

export function invalidFlagText(name: string, text: string): Problem {
  return error(
    "invalid-flag-text",
    `${quote(text)} cannot stand for ${excerpt(name)} in a list of flags.`,
    'Use a text that has no "," or "|", has no space at either end, and is not "0".',
  );
}

export function unnamedBits(name: string): Problem {
  return warning(
    "unnamed-bits",
    `${excerpt(name)} has bits that are no flag, so what is left when a flag is removed from it is not a valid value.`,
    "Use the helpers' all instead, and mark it @exclude.",
  );
}
