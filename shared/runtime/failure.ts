import { EnumParseError } from "./error.ts";
import { fold, isString } from "./forms.ts";
import { nearest } from "./nearest.ts";
import type { Explain, Failure, Spec } from "./spec.ts";

/** Messages and suggestions look at no more of a text than this. */
const SHOWN_LENGTH = 48;
const SHOWN_TEXTS = 10;

/** For a message. Never converts an object, which could throw or be huge. */
export const show = (input: unknown): unknown => {
  if (isString(input))
    return JSON.stringify(input.slice(0, SHOWN_LENGTH)) + (input.length > SHOWN_LENGTH ? "…" : "");
  return typeof input == "number" || input == null ? input : typeof input;
};

const letters = (text: string): string[] => Array.from(fold(text.slice(0, SHOWN_LENGTH)));

/** `findClash` names the members that a culprit fits, if there are several. */
export const createExplainer = (
  enumName: string,
  expected: readonly string[],
  findClash: (culprit: unknown) => string | undefined,
): Explain => {
  const list =
    expected.slice(0, SHOWN_TEXTS).map(show).join(", ") + (expected.length > SHOWN_TEXTS ? ", …" : "");
  let texts: string[][] | undefined;
  return (input, culprit) => {
    const clash = findClash(culprit);
    const suggestion =
      clash || !isString(culprit)
        ? undefined
        : expected[nearest(letters(culprit), (texts ??= expected.map(letters)))!];
    return [
      `Invalid ${enumName}: ${show(input)}. ${clash ? "It fits both " + clash : "Expected " + list}.` +
        (suggestion ? ` Did you mean ${show(suggestion)}?` : ""),
      { enumName, input, expected, suggestion },
    ];
  };
};

export const fail = (failure: Failure): never => {
  throw new EnumParseError(...failure);
};

/** For a mistake in the program, as opposed to bad data. */
export const refuse = (spec: Spec<unknown>, code: string, problem: string): never => {
  throw new TypeError(`enumsmith(${code}): In ${spec.name}, ${problem}.`);
};
