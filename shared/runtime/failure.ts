import { EnumParseError } from "./error.ts";
import { fold } from "./forms.ts";

/** Messages and suggestions look at no more of a text than this. */
const SHOWN_LENGTH = 48;
const SHOWN_TEXTS = 10;

/** Never converts an object, which could throw or be huge. */
const show = (input: unknown): unknown =>
  typeof input == "string"
    ? JSON.stringify(input.slice(0, SHOWN_LENGTH)) + (input[SHOWN_LENGTH] ? "…" : "")
    : typeof input == "number" || input == null
      ? input
      : typeof input;

const letters = (text: string): string[] => [...fold(text.slice(0, SHOWN_LENGTH))];

/** The text with the least Levenshtein distance, which must be small for the input's length. */
const nearest = (input: string, texts: readonly string[]): string | undefined => {
  const typed = letters(input);
  let best: string | undefined;
  let least = Math.min(typed.length, 2 + typed.length / 4);
  for (const text of texts) {
    let row = typed.map((_, column) => column + 1);
    letters(text).forEach((letter, line) => {
      let left = line + 1;
      row = row.map(
        (above, column) =>
          (left = Math.min(above + 1, left + 1, (row[column - 1] ?? line) + +(letter != typed[column]))),
      );
    });
    const distance = row.pop()!;
    if (distance < least) [least, best] = [distance, text];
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
  const suggestion = typeof culprit == "string" && !clash ? nearest(culprit, expected) : undefined;
  throw new EnumParseError(
    `Invalid ${enumName}: ${show(input)}. ${
      clash
        ? "It fits both " + clash
        : "Expected " +
          expected.slice(0, SHOWN_TEXTS).map(show).join(", ") +
          (expected.length > SHOWN_TEXTS ? ", …" : "")
    }.${suggestion ? ` Did you mean ${show(suggestion)}?` : ""}`,
    { enumName, input, expected, suggestion },
  );
};
