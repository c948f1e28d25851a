import { EnumParseError } from "./error.ts";
import { fold, isString } from "./forms.ts";

/** Messages and suggestions look at no more of a text than this. */
const SHOWN_LENGTH = 48;
const SHOWN_TEXTS = 10;

/** Never converts an object, which could throw or be huge. */
export const show = (input: unknown): unknown =>
  isString(input)
    ? JSON.stringify(input.slice(0, SHOWN_LENGTH)) + (input[SHOWN_LENGTH] ? "…" : "")
    : typeof input == "number" || input == null
      ? input
      : typeof input;

const letters = (text: string): string[] => [...fold(text.slice(0, SHOWN_LENGTH))];

/** The text with the least Levenshtein distance, which must be small for the input's length. */
const nearest = (typed: string[], texts: readonly string[]): string | undefined => {
  let best: string | undefined;
  let least = Math.min(typed.length, 2 + typed.length / 4);
  for (const text of texts) {
    let row = typed.map((_, column) => column + 1);
    let distance = least;
    letters(text).map((letter, line) => {
      distance = line + 1;
      row = row.map(
        (above, column) =>
          (distance = Math.min(
            above + 1,
            distance + 1,
            (row[column - 1] ?? line) + +(letter != typed[column]),
          )),
      );
    });
    if (distance < least) {
      least = distance;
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
  const suggestion = isString(culprit) && !clash ? nearest(letters(culprit), expected) : undefined;
  const reason = clash
    ? "It fits both " + clash
    : "Expected " +
      expected.slice(0, SHOWN_TEXTS).map(show).join(", ") +
      (expected[SHOWN_TEXTS] ? ", …" : "");
  throw new EnumParseError(
    `Invalid ${enumName}: ${show(input)}. ${reason}.${suggestion ? ` Did you mean ${show(suggestion)}?` : ""}`,
    { enumName, input, expected, suggestion },
  );
};
