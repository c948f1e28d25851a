import { excerpt, quote } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function invalidFlag(name: string, value: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} is ${value}, which is not a valid flag value.`,
    "Use an integer from -(2 ** 31) to 2 ** 53 - 1, or mark the member @exclude.",
  );
}

export function wrappedFlag(name: string, value: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} overflows to ${value}, because bitwise operators keep only 32 bits.`,
    "Write larger flags as 2 ** n, and combine them with +.",
  );
}

export function mixedSigns(name: string, other: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} and ${other} both set bit 31, but one is positive and the other is negative.`,
    "Add >>> 0 to the negative one to make it positive.",
  );
}

export function invalidFlagText(name: string, text: string): Problem {
  return error(
    "invalid-flag-text",
    `${quote(text)} cannot be a text or alias of ${excerpt(name)}, because it would be misread in a list of flags.`,
    'Use a text that has no "," or "|", has no space at either end, and is not "0".',
  );
}

export function unnamedBits(name: string): Problem {
  return warning(
    "unnamed-bits",
    `${excerpt(name)} sets bits that no member defines, so removing a flag from it gives an invalid value.`,
    'Define it as the other flags combined with |, or mark it @exclude and use the "all" helper instead.',
  );
}
