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

/** The Levenshtein distance. A row holds the distance from the letters read so far to each prefix of `to`. */
const distance = (from: string[], to: string[]): number => {
  let above = [...to.keys(), to.length];
  for (const letter of from) {
    const row = [above[0] + 1];
    for (const i of to.keys())
      row[i + 1] = Math.min(row[i] + 1, above[i + 1] + 1, above[i] + (letter == to[i] ? 0 : 1));
    above = row;
  }
  return above[to.length];
};

/** The nearest of the texts, if it is near for the length of what was typed. */
const nearest = (typed: string[], texts: readonly string[]): string | undefined => {
  let best: string | undefined;
  let least = Math.min(typed.length, 2 + typed.length / 4);
  for (const text of texts) {
    const edits = distance(letters(text), typed);
    if (edits < least) {
      least = edits;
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
  const listed =
    expected.slice(0, SHOWN_TEXTS).map(show).join(", ") + (expected.length > SHOWN_TEXTS ? ", …" : "");
  const reason = clash ? "It fits both " + clash : "Expected " + listed;
  const hint = suggestion ? ` Did you mean ${show(suggestion)}?` : "";
  throw new EnumParseError(`Invalid ${enumName}: ${show(input)}. ${reason}.${hint}`, {
    enumName,
    input,
    expected,
    suggestion,
  });
};
