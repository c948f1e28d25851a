import { EnumParseError } from "./error.ts";
import { fold, isString } from "./forms.ts";

/** Messages and suggestions look at no more of a text than this. */
const SHOWN_LENGTH = 48;
const SHOWN_TEXTS = 10;

/** For a message. Never converts an object, which could throw or be huge. */
export const show = (input: unknown): unknown => {
  if (isString(input))
    return JSON.stringify(input.slice(0, SHOWN_LENGTH)) + (input.length > SHOWN_LENGTH ? "…" : "");
  return typeof input == "number" || input == null ? input : typeof input;
};

const letters = (text: string): string[] => [...fold(text.slice(0, SHOWN_LENGTH))];

/** The text with the least Levenshtein distance, which must be small for the length of what was typed. */
const nearest = (typed: string[], texts: readonly string[]): string | undefined => {
  let best: string | undefined;
  let least = Math.min(typed.length, 2 + typed.length / 4);
  for (const text of texts) {
    // From the letters of the text that are read so far, to each prefix of what was typed.
    let distances = [...typed.keys(), typed.length];
    for (const letter of letters(text)) {
      let distance: number;
      distances = distances.map((before, i) => {
        distance = i
          ? Math.min(distance + 1, before + 1, distances[i - 1] + (letter == typed[i - 1] ? 0 : 1))
          : before + 1;
        return distance;
      });
    }
    if (distances[typed.length] < least) {
      least = distances[typed.length];
      best = text;
    }
  }
  return best;
};

/** `culprit` is the part of the input that failed, and `clash` names the members that it fits, if several. */
export const fail = (
  enumName: string,
  input: unknown,
  expected: readonly string[],
  culprit: unknown,
  clash?: string,
): never => {
  const suggestion = clash || !isString(culprit) ? undefined : nearest(letters(culprit), expected);
  const reason = clash
    ? "It fits both " + clash
    : "Expected " +
      expected.slice(0, SHOWN_TEXTS).map(show).join(", ") +
      (expected.length > SHOWN_TEXTS ? ", …" : "");
  throw new EnumParseError(
    `Invalid ${enumName}: ${show(input)}. ${reason}.${suggestion ? ` Did you mean ${show(suggestion)}?` : ""}`,
    { enumName, input, expected, suggestion },
  );
};
